test('advice', executable('test-advice', 'test-advice.c', dependencies: test_support),
  env: test_env,
  protocol: 'tap',
  suite: 'model',
)

benchmark('advice',
  executable('bench-advice', 'bench-advice.c', dependencies: bench_support),
  timeout: 600,
)
