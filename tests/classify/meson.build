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

foreach name : ['rank9', 'descriptions']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), 'peer.c', 'rank9-peer.c', dependencies: forms),
    env: test_env,
    protocol: 'tap',
    suite: 'model',
    timeout: 600,
  )
endforeach

benchmark('rank9',
  executable('bench-rank9', 'bench-rank9.c', 'peer.c', 'rank9-peer.c', dependencies: [forms, bench_support]),
  timeout: 300,
)
