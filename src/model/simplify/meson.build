model_sources += files(
  'defect.c',
  'diagonal.c',
  'flag.c',
  'lattice.c',
  'local-search.c',
  'matching.c',
  'meeting.c',
  'minimise-by-rank.c',
  'minimise-by-stabiliser.c',
  'pool.c',
  'simplify.c',
)
