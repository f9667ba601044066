model_sources += files('file.c', 'scan.c', 'scenes.c', 'tour.c', 'work.c', 'work-reader.c', 'work-writer.c')
