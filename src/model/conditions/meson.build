model_sources += files(
  'conditions.c',
  'consequences.c',
  'expansion.c',
  'factors.c',
  'summary.c',
)
