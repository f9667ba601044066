model_sources += files(
  'centroid.c',
  'exponential.c',
  'facts.c',
  'invariants.c',
  'monomial.c',
  'operators.c',
  'self-isometry.c',
  'stabiliser.c',
)
