test('simplify',
  executable('test-simplify', 'test-simplify.c', 'disguise.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  timeout: 120,
)

benchmark('simplify',
  executable('bench-simplify', 'bench-simplify.c', 'disguise.c', dependencies: bench_support),
  timeout: 900,
)
