test('steps', executable('test-steps', 'test-steps.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
)
