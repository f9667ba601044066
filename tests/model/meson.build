foreach name : ['family', 'interface', 'isometry', 'kernel', 'paper', 'presentation', 'rank']
  test(name, executable('test-' + name, 'test-@0@.c'.format(name),
      name == 'paper' ? ['paper-algorithms.c'] : [], dependencies: test_support),
    env: test_env,
    protocol: 'tap',
    suite: 'model',
  )
endforeach

foreach name : ['rank', 'apply', 'growth']
  benchmark(name, executable('bench-' + name, 'bench-@0@.c'.format(name), dependencies: bench_support),
    timeout: 300,
  )
endforeach
