bench_support = declare_dependency(
  link_with: static_library('bench', 'bench.c', dependencies: test_support),
  dependencies: test_support,
  include_directories: '.',
)

benchmark('window', with_display,
  args: executable('bench-window', 'bench-window.c', dependencies: [bench_support, app]),
  env: {'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data'},
  timeout: 600,
)
