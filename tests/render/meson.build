foreach name : ['colouring', 'fit', 'slides']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', 'recorder.c', dependencies: [test_support, render]),
    protocol: 'tap',
    suite: 'render',
    timeout: 120,
  )
endforeach
