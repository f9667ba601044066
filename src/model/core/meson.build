model_sources += files(
  'base.c',
  'construction.c',
  'examples.c',
  'family.c',
  'index.c',
  'isometry.c',
  'linear.c',
  'matrix.c',
  'presets.c',
  'rank.c',
)
