model_sources += files('file.c', 'scenes.c', 'tour.c', 'work.c', 'work-reader.c', 'work-writer.c')
