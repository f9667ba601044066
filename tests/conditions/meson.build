test('conditions',
  executable('test-conditions', 'test-conditions.c', dependencies: test_support),
  protocol: 'tap',
  suite: 'model',
)

benchmark('conditions',
  executable('bench-conditions', 'bench-conditions.c', dependencies: bench_support),
  timeout: 300,
)
