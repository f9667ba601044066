model_sources += files(
  'defect.c',
  'diagonal.c',
  'excess-primes.c',
  'flag.c',
  'hidden-primes.c',
  'lattice.c',
  'matching.c',
  'meeting.c',
  'pool.c',
  'simplify.c',
  'walk.c',
)
