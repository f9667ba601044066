model_sources += files('construction-steps.c', 'elimination-steps.c', 'minor-steps.c', 'steps.c')
