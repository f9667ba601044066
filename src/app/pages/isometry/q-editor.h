/* Q, as a matrix of entries. Pasting a whole matrix into any of them replaces Q. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_Q_EDITOR (qd_q_editor_get_type())
G_DECLARE_FINAL_TYPE(QdQEditor, qd_q_editor, QD, Q_EDITOR, QdView)

/* Marks the 2×2 minor in these rows and columns; pairs of zeros mark nothing. */
void qd_q_editor_show_minor(QdQEditor *self, QdPair rows, QdPair columns);
