model_sources += files(
  'faults.c',
  'pairing.c',
  'recognise.c',
  'salamon.c',
  'statements.c',
  'structure.c',
  'tables.c',
)
