test('conditions',
  executable('test-conditions', 'test-conditions.c', dependencies: test_support),
  protocol: 'tap',
  suite: 'model',
)
