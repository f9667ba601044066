# It sees the first release's header alone, and runs on the present library.
test('released-library',
  executable('test-released-library', 'test-released-library.c',
    include_directories: '1.0.0',
    link_with: libquadrille,
    dependencies: [dependency('gio-2.0'), dependency('gmp')],
  ),
  env: test_env,
  protocol: 'tap',
  suite: 'promises',
)

test('released-commands', find_program('python3'),
  args: files('test_released_commands.py', '1.0.0/answers.jsonl'),
  depends: cli,
  env: {'QUADRILLE_CLI': cli.full_path()},
  protocol: 'tap',
  suite: 'promises',
  timeout: 300,
)
