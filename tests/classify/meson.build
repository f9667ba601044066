test('classify',
  executable('test-classify', 'test-classify.c', 'peer.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  timeout: 120,
)

benchmark('classify',
  executable('bench-classify', 'bench-classify.c', 'peer.c', dependencies: bench_support),
  timeout: 300,
)
