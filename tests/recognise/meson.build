test('recognise',
  executable('test-recognise', 'test-recognise.c', 'hidden.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
)

benchmark('recognise',
  executable('bench-recognise', 'bench-recognise.c', 'hidden.c', dependencies: bench_support),
  timeout: 600,
)
