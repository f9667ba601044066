model_sources += files(
  'complete.c',
  'critical.c',
  'hints.c',
  'minimal.c',
  'prune.c',
  'sketch.c',
)
