cli = executable('quadrille-cli',
  files(
    'arguments.c',
    'help.c',
    'inputs.c',
    'isometry.c',
    'main.c',
    'matrices.c',
  ),
  dependencies: [model, dependency('gio-unix-2.0', include_type: 'system')],
  install: true,
  install_rpath: program_rpath,
)
