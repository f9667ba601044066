test('cli',
  executable('test-cli', 'test-cli.c', 'program.c', dependencies: [gio, json_glib]),
  depends: cli,
  env: {'QUADRILLE_CLI': cli.full_path(), 'LC_ALL': 'C.UTF-8'},
  protocol: 'tap',
  suite: 'cli',
)
