test('document', executable('test-document', 'test-document.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  workdir: meson.current_source_dir(),
)
