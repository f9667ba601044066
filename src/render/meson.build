pangocairo = dependency('pangocairo', include_type: 'system')

librender = static_library('render',
  'diagram-drawing.c',
  'diagram-figure.c',
  'diagram-layout.c',
  'export.c',
  'painter.c',
  'palette.c',
  'picture.c',
  'table-drawing.c',
  'table-picture.c',
  'typesetter.c',
  dependencies: [model, pangocairo, libm],
)
render = declare_dependency(link_with: librender, dependencies: [model, pangocairo, libm])
