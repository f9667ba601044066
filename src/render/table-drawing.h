/* A table drawn as a matrix, in type or as a pattern. */
#pragma once

#include "model/lecture/steps.h"
#include "render/table-geometry.h"

typedef enum {
  QD_MARK_NONE = 0,
  QD_MARK_LIT = 1 << 0,    /* A heavy outline: what the user points at. */
  QD_MARK_WRONG = 1 << 1,  /* Red and underlined. */
  QD_MARK_CURSOR = 1 << 2, /* Where the keyboard is. */
  QD_MARK_HIDDEN = 1 << 3, /* A dot in place of the entry. */
  QD_MARK_SOURCE = 1 << 4, /* On grey: what a step reads. */
  QD_MARK_RESULT = 1 << 5, /* In the accent colour, and outlined: what a step writes. */
} QdMarks;

static inline QdMarks
qd_marks_of_role(QdRole role)
{
  static const QdMarks marks[] = {[QD_ROLE_NONE] = QD_MARK_NONE,
                                  [QD_ROLE_HIDDEN] = QD_MARK_HIDDEN,
                                  [QD_ROLE_SOURCE] = QD_MARK_SOURCE,
                                  [QD_ROLE_RESULT] = QD_MARK_RESULT};
  return marks[role];
}

typedef QdMarks (*QdMarkFunc)(const QdTable *table, int row, int column, gpointer data);

typedef struct {
  gboolean coloured; /* Whether a parameter that is on has its colour behind it. */
  QdMarkFunc marks;  /* May be NULL. */
  gpointer data;
} QdTableStyle;

/* Draws what lies in `visible`. Labels that would be scrolled out stay at its edges. */
void qd_table_draw(QdPainter *painter, const QdTableGeometry *geometry, const QdTableStyle *style,
                   QdRect visible);
