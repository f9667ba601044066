model_sources += files(
  'constants.c',
  'constructive.c',
  'free-tables.c',
  'labels.c',
  'lift.c',
  'named-table.c',
  'splitting.c',
  'structure.c',
  'tables.c',
)
