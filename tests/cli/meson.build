foreach name : ['algebra', 'classify-command', 'cli', 'export-command', 'find-q-command', 'full-rank']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', 'program.c', dependencies: [gio, json_glib]),
    depends: cli,
    env: {'QUADRILLE_CLI': cli.full_path(), 'LC_ALL': 'C.UTF-8'},
    protocol: 'tap',
    suite: 'cli',
  )
endforeach
