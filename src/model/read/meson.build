model_sources += files(
  'decode.c',
  'family.c',
  'json.c',
  'lexer.c',
  'matrix.c',
  'number.c',
  'reading.c',
  'trivector.c',
)
