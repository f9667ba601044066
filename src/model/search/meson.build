model_sources += files(
  'query.c',
  'sample.c',
  'search.c',
  'shapes.c',
  'support.c',
  'walk.c',
  'witness.c',
)
