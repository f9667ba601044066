bench_support = declare_dependency(
  link_with: static_library('bench', 'bench.c', dependencies: test_support),
  dependencies: test_support,
  include_directories: '.',
)
