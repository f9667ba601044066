model_sources += files(
  'complete.c',
  'critical.c',
  'form-hints.c',
  'hints.c',
  'minimal.c',
  'prune.c',
  'sketch.c',
)
