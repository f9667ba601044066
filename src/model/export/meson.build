model_sources += files(
  'code.c',
  'csv.c',
  'format.c',
  'latex-math.c',
  'latex.c',
  'write.c',
)
