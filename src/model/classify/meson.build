model_sources += files(
  'census.c',
  'classes.c',
  'classify.c',
  'covariant.c',
  'tables.c',
  'trace-form.c',
)
