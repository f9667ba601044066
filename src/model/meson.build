model_sources = []
subdir('core')
subdir('document')
subdir('formats')
subdir('read')
subdir('invariants')
subdir('classify')
subdir('lecture')
subdir('export')
subdir('recognise')
subdir('algebra')
subdir('conditions')
subdir('advice')
subdir('search')

libquadrille = shared_library('quadrille', model_sources,
  dependencies: [gio, json_glib, gmp, flint, libm],
  include_directories: source_includes,
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  install: true,
)
install_headers('quadrille.h')

model = declare_dependency(
  link_with: libquadrille,
  dependencies: [gio, gmp],
  include_directories: source_includes,
)
