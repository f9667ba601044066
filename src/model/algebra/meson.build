model_sources += files(
  'constants.c',
  'constructive.c',
  'free-tables.c',
  'labels.c',
  'lift.c',
  'splitting.c',
  'structure.c',
  'tables.c',
)
