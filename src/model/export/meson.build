model_sources += files(
  'cells.c',
  'code.c',
  'coefficients.c',
  'csv.c',
  'format.c',
  'json.c',
  'latex-math.c',
  'latex.c',
  'paper.c',
  'write.c',
)
