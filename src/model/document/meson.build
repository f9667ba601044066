model_sources += files('work.c')
