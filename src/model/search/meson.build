model_sources += files(
  'enumeration.c',
  'query.c',
  'sample.c',
  'search.c',
  'shapes.c',
  'support.c',
  'witness.c',
)
