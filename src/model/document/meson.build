model_sources += files(
  'file.c',
  'scene-options.c',
  'scenes.c',
  'shown.c',
  'tour.c',
  'work-reader.c',
  'work-writer.c',
  'work.c',
)
