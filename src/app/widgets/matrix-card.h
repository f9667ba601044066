/* A matrix under its name and a caption, for a QdFitBox. Where its table shows
 * the document's family, it is linked: its cells light up with the selection, and a click toggles
 * their parameter. A builder's child goes at the end of its heading. */
#pragma once

#include "app/widgets/matrix-view.h"
#include "app/widgets/view.h"

#define QD_TYPE_MATRIX_CARD (qd_matrix_card_get_type())
G_DECLARE_FINAL_TYPE(QdMatrixCard, qd_matrix_card, QD, MATRIX_CARD, QdView)

/* Takes the table, which may be NULL while it is not known. */
void qd_matrix_card_show(QdMatrixCard *self, QdTable *table);
void qd_matrix_card_show_linked(QdMatrixCard *self, QdTable *table);
void qd_matrix_card_set_caption(QdMatrixCard *self, const char *caption);
/* Puts the choice between symbols and values at the start of its buttons. */
void qd_matrix_card_add_entries_switch(QdMatrixCard *self);
/* For a card that is not linked. */
void qd_matrix_card_set_marks(QdMatrixCard *self, QdMarkFunc marks, gpointer data);
QdMatrixView *qd_matrix_card_view(QdMatrixCard *self);
