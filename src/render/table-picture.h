/* A whole table as a picture file. */
#pragma once

#include "model/formats/table.h"
#include "render/picture.h"

/* Every matrix of the window has fewer. */
#define QD_PICTURE_MAX_CELLS 50000

/* Does not flush. A table that is too large fails before any output. */
gboolean qd_table_write_picture(QdSink *sink, const QdTable *table, const QdColouring *colouring,
                                QdFormat format, GError **error);
