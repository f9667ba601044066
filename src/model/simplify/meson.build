model_sources += files(
  'diagonal.c',
  'lattice.c',
  'matching.c',
  'pool.c',
  'simplify.c',
  'subspace.c',
  'walk.c',
)
