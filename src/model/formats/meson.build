model_sources += files(
  'describe.c',
  'json-writer.c',
  'math-text.c',
  'sink.c',
  'table.c',
  'text-writer.c',
)
