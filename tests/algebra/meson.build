foreach name : ['algebra', 'free-algebra']
  test(name, executable('test-' + name, 'test-' + name + '.c', 'cells.c', dependencies: [test_support, flint]),
    env: test_env,
    protocol: 'tap',
    suite: 'model',
  )
endforeach

benchmark('algebra',
  executable('bench-algebra', 'bench-algebra.c', dependencies: bench_support),
  timeout: 600,
)
