pangocairo = dependency('pangocairo', include_type: 'system')

librender = static_library('render',
  'painter.c',
  'palette.c',
  'table-drawing.c',
  'typesetter.c',
  dependencies: [model, pangocairo, libm],
)
render = declare_dependency(link_with: librender, dependencies: [model, pangocairo, libm])
