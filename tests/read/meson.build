test('read', executable('test-read', 'test-read.c', dependencies: model),
  protocol: 'tap',
  suite: 'read',
)
test('check', executable('test-check', 'test-check.c', dependencies: test_support),
  protocol: 'tap',
  suite: 'read',
)
benchmark('read', executable('bench-read', 'bench-read.c', dependencies: bench_support),
  timeout: 300,
)
