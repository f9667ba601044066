foreach name : ['colouring', 'fit']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: [test_support, render]),
    protocol: 'tap',
    suite: 'render',
    timeout: 120,
  )
endforeach
