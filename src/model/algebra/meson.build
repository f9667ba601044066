model_sources += files(
  'constructive.c',
  'free-tables.c',
  'labels.c',
  'lift.c',
  'named-table.c',
  'sparse.c',
  'splitting.c',
  'structure.c',
  'tables.c',
)
