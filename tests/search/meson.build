test('search', executable('test-search', 'test-search.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  timeout: 120,
)

benchmark('search',
  executable('bench-search', 'bench-search.c', dependencies: bench_support),
  timeout: 900,
)
