model_sources += files('file.c', 'scan.c', 'work.c', 'work-reader.c', 'work-writer.c')
