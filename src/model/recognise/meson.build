model_sources += files(
  'faults.c',
  'given-algebra.c',
  'pairing.c',
  'recognise.c',
  'salamon.c',
  'statements.c',
  'tables.c',
)
