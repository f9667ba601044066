model_sources += files(
  'conditions.c',
  'consequences.c',
  'expansion.c',
  'factors.c',
  'polynomial-text.c',
  'summary.c',
)
