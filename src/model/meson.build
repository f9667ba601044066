model_sources = []
# A folder includes only from those above it, which ./dev check enforces.
subdir('core')
subdir('values')
subdir('formats')
subdir('read')
subdir('algebra')
subdir('export')
subdir('lecture')
subdir('recognise')
subdir('document')
subdir('conditions')
subdir('advice')
subdir('search')
subdir('simplify')
subdir('classify')
subdir('invariants')
subdir('find-q')

public_symbols = files('public-symbols.txt')
version_script = configure_file(
  input: 'quadrille.map.in',
  output: 'quadrille.map',
  configuration: {'PUBLIC': '; '.join(fs.read(public_symbols[0]).split())},
)

libquadrille = shared_library('quadrille', model_sources,
  dependencies: [gio, gmp, flint, calcium, libm],
  include_directories: source_includes,
  # GCC mistakes the sizes of FLINT's arrays of one element; FLINT is built without these too.
  c_args: cc.get_supported_arguments('-Wno-stringop-overflow', '-Wno-stringop-overread'),
  gnu_symbol_visibility: 'hidden',
  link_args: '-Wl,--version-script=' + meson.current_build_dir() / 'quadrille.map',
  link_depends: version_script,
  version: meson.project_version(),
  soversion: 1,
  install: true,
)
public_header = files('quadrille.h')
install_headers(public_header)
# Flags in place of the target, so that users need no headers of FLINT.
import('pkgconfig').generate(
  name: 'quadrille',
  description: 'Exact computation with quadratic 2-step nilpotent Lie algebras',
  version: meson.project_version(),
  libraries: ['-L${libdir}', '-lquadrille'],
  requires: ['gio-2.0 >= 2.74', 'gmp'],
)

model = declare_dependency(
  link_with: libquadrille,
  dependencies: [gio, gmp],
  include_directories: source_includes,
)
