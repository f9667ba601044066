test('find-q', executable('test-find-q', 'test-find-q.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  timeout: 300,
)

test('ranks-7-and-9',
  executable('test-ranks-7-and-9', 'test-ranks-7-and-9.c', 'pairs.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  timeout: 600,
)

benchmark('find-q',
  executable('bench-find-q', 'bench-find-q.c', 'pairs.c', dependencies: bench_support),
  timeout: 900,
)
