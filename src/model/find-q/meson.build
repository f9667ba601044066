model_sources += files(
  'decision.c',
  'differences.c',
  'illustration.c',
  'ladder.c',
  'normal-form.c',
  'numeric.c',
  'squares.c',
  'time-limit.c',
)
