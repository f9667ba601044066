/* The parts of qd_table_draw(). Each draws for some cells of one band. */
#pragma once

#include "render/table-drawing.h"

/* A square for a positive entry and a bar for a negative one, so that no sign rests on colour. */
void qd_table_draw_pattern(QdPainter *painter, const QdTableGeometry *geometry,
                           const QdTableStyle *style, QdCellRange range);
void qd_table_draw_labels(QdPainter *painter, const QdTableGeometry *geometry, QdCellRange range,
                          QdRect visible);
