model_sources += files('complete.c', 'critical.c', 'hints.c', 'prune.c', 'sketch.c')
