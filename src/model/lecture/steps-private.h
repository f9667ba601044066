/* What the walks build their steps with. */
#pragma once

#include "model/lecture/steps.h"

QdStep *qd_step_new(int number, int count);
/* Takes the table. No cell has a role yet. */
void qd_figure_init(QdFigure *figure, QdTable *table);
/* Gives a role to a rectangle of cells, edges included. It may be empty. */
void qd_figure_mark(QdFigure *figure, QdRole role, int top, int left, int bottom, int right);
void qd_figure_mark_cell(QdFigure *figure, QdRole role, int row, int column);
