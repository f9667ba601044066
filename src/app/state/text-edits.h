/* Edits that read what the user typed, pasted or dropped. Each is a QdEditFunc. */
#pragma once

#include "app/state/document.h"

QdWork *qd_edit_family_from_text(QdEdit *edit, GError **error);
QdWork *qd_edit_q_from_text(QdEdit *edit, GError **error);
/* Takes a family where the text is no matrix, since the focus may merely happen to be in Q. */
QdWork *qd_edit_q_or_family_from_text(QdEdit *edit, GError **error);
QdWork *qd_edit_x_from_text(QdEdit *edit, GError **error);
QdWork *qd_edit_target_from_text(QdEdit *edit, GError **error);

/* Where a family that was read has the window's d and could do with less: fills in the offer, and
 * returns a new message. Otherwise NULL. */
char *qd_offer_own_d(const QdFamily *family, int usual_d, QdOffer *offer);
