export_tests = {}
foreach name : ['diagram', 'export', 'systems']
  program = executable('test-' + name, 'test-' + name + '.c', 'exported.c',
    dependencies: [test_support, render],
  )
  test(name, program, protocol: 'tap', suite: 'export', timeout: 120)
  export_tests += {name: program}
endforeach

# Sage is too large to ask of everyone who runs the tests.
run_target('test-sage', command: [export_tests['systems'], '-m', 'thorough', '-p', '/systems/sage'])
