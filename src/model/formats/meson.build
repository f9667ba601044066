model_sources += files(
  'describe.c',
  'form-text.c',
  'greek.c',
  'inline-tex.c',
  'json-writer.c',
  'markup.c',
  'math-text.c',
  'replacement.c',
  'sink.c',
  'table.c',
  'text-writer.c',
  'value-text.c',
)
