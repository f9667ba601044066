forms = declare_dependency(
  link_with: static_library('test-forms', 'forms.c', dependencies: test_support),
  include_directories: '.',
  dependencies: test_support,
)

foreach name : ['value-text', 'forms', 'strata']
  test(name, executable('test-' + name, 'test-@0@.c'.format(name), dependencies: forms),
    env: test_env,
    protocol: 'tap',
    suite: 'model',
    timeout: 300,
  )
endforeach

benchmark('values',
  executable('bench-values', 'bench-values.c', dependencies: [forms, bench_support]),
  timeout: 900,
)
