test_support = declare_dependency(
  link_with: static_library('test-support', 'oracles.c', 'values.c', dependencies: model),
  include_directories: '.',
  dependencies: model,
)

test_env = environment({
  'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
  'G_DEBUG': 'gc-friendly',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
})
