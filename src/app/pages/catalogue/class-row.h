/* One class or type of the catalogue: its diagram, brackets and invariants. */
#pragma once

#include "model/classify/classes.h"
#include "model/core/progress.h"

#include <gtk/gtk.h>

typedef struct QdClassEntry QdClassEntry;

/* This computes, and so belongs on a worker thread. */
QdClassEntry *qd_class_entry_new(QdClassification listed, QdProgress *progress, GError **error);
void qd_class_entry_free(QdClassEntry *entry);

#define QD_TYPE_CLASS_ROW (qd_class_row_get_type())
G_DECLARE_FINAL_TYPE(QdClassRow, qd_class_row, QD, CLASS_ROW, GtkListBoxRow)

const QdFamily *qd_class_row_family(QdClassRow *self);
/* Takes the entry. */
GtkWidget *qd_class_row_new(QdClassEntry *entry);
