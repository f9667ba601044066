model_sources += files(
  'census.c',
  'classes.c',
  'classify.c',
  'covariant.c',
  'reduced.c',
  'tables.c',
  'trace-form.c',
)
