test('invariants', executable('test-invariants', 'test-invariants.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
)

benchmark('invariants',
  executable('bench-invariants', 'bench-invariants.c', dependencies: bench_support),
  timeout: 600,
)
