model_sources += files(
  'diagonal.c',
  'lattice.c',
  'matching.c',
  'meeting.c',
  'pool.c',
  'simplify.c',
  'subspace.c',
  'walk.c',
)
