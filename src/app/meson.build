toolkit = declare_dependency(
  dependencies: [
    dependency('gtk4', version: '>= 4.8', include_type: 'system'),
    dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  ],
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  ],
)

# All but main(), so that tests and benchmarks can run the real window.
libapp = static_library('app',
  'appearance.c',
  'application.c',
  'pages/isometry/isometry-page.c',
  'pages/isometry/q-actions.c',
  'pages/isometry/q-editor.c',
  'pages/matrices-page.c',
  'sidebar/parameter-block.c',
  'sidebar/parameter-cell.c',
  'sidebar/parameter-grid.c',
  'sidebar/sidebar.c',
  'state/document.c',
  'state/preferences.c',
  'state/runner.c',
  'state/selection.c',
  'widgets/canvas.c',
  'widgets/matrix-card.c',
  'widgets/matrix-view.c',
  'widgets/number-entry.c',
  'widgets/text-dialog.c',
  'widgets/verdict.c',
  'widgets/view.c',
  'widgets/wrap-box.c',
  'window/family-actions.c',
  'window/rank-status.c',
  'window/window.c',
  dependencies: [render, toolkit],
)
app = declare_dependency(link_with: libapp, sources: resources, dependencies: [render, toolkit])

quadrille = executable('quadrille', 'main.c',
  dependencies: app,
  install: true,
  install_rpath: program_rpath,
)
