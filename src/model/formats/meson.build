model_sources += files(
  'describe.c',
  'math-text.c',
  'table.c',
)
