test('recognise',
  executable('test-recognise', 'test-recognise.c', 'hidden.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
)
test('notations',
  executable('test-notations', 'test-notations.c', dependencies: [test_support, render]),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
  timeout: 120,
)

benchmark('recognise',
  executable('bench-recognise', 'bench-recognise.c', 'hidden.c', dependencies: bench_support),
  timeout: 600,
)
