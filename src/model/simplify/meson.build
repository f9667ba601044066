model_sources += files(
  'diagonal.c',
  'lattice.c',
  'matching.c',
  'pool.c',
  'simplify.c',
  'walk.c',
)
