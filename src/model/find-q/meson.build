model_sources += files(
  'countdown.c',
  'decision.c',
  'differences.c',
  'illustration.c',
  'ladder.c',
  'normal-form.c',
  'numeric.c',
  'rank7.c',
  'rank9.c',
  'small-q.c',
  'squares.c',
)
