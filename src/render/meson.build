pangocairo = dependency('pangocairo', include_type: 'system')

librender = static_library('render',
  'colouring.c',
  'diagram-drawing.c',
  'diagram-figure.c',
  'diagram-layout.c',
  'export.c',
  'formula-drawing.c',
  'grid-drawing.c',
  'grid-layout.c',
  'painter.c',
  'palette.c',
  'picture.c',
  'table-drawing.c',
  'table-fit.c',
  'table-geometry.c',
  'table-labels.c',
  'table-pattern.c',
  'table-picture.c',
  'typesetter.c',
  dependencies: [model, pangocairo, libm],
)
render = declare_dependency(link_with: librender, dependencies: [model, pangocairo, libm])
