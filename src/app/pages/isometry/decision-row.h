/* One field's answer as a row of a GtkGrid: a sign, a sentence and the reason. */
#pragma once

#include "model/find-q/find-q.h"

#include <gtk/gtk.h>

typedef struct {
  GtkImage *sign;
  GtkLabel *sentence;
  GtkLabel *reason;
} QdDecisionRow;

QdDecisionRow qd_decision_row_add(GtkGrid *grid, int row);
void qd_decision_row_wait(const QdDecisionRow *row, QdField field);
void qd_decision_row_show(const QdDecisionRow *row, const QdDecision *decision);
