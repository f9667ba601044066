model_sources += files('file.c', 'scan.c', 'scenes.c', 'work.c', 'work-reader.c', 'work-writer.c')
