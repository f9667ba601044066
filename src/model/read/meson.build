model_sources += files(
  'check.c',
  'decode.c',
  'family.c',
  'json.c',
  'lexer.c',
  'matrix-list.c',
  'matrix.c',
  'number.c',
  'reading.c',
  'trivector.c',
)
