test('symbols', find_program('test-symbols.sh'),
  args: [libquadrille, public_symbols, public_header],
  protocol: 'tap',
  suite: 'install',
)

sanitizers = get_option('b_sanitize')
test('installed', find_program('test-installed.sh'),
  args: [meson.project_build_root(), files('../../docs/library.md')],
  depends: [quadrille, cli, cli_manual, desktop_files, translations],
  env: {
    'APP_ID': app_id,
    'CC': ' '.join(cc.cmd_array()),
    'EXAMPLE_FLAGS': sanitizers == 'none' ? '' : '-fsanitize=' + sanitizers,
    'BINDIR': prefix / get_option('bindir'),
    'DATADIR': prefix / datadir,
    'LIBDIR': prefix / get_option('libdir'),
    'MANDIR': prefix / get_option('mandir'),
  },
  protocol: 'tap',
  suite: 'install',
)
