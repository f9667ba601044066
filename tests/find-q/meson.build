test('find-q', executable('test-find-q', 'test-find-q.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
)
