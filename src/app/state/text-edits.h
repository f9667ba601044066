/* Edits that read what the user typed, pasted or dropped. Each is a QdEditFunc. */
#pragma once

#include "app/state/document.h"
#include "model/recognise/any-text.h"

QdWork *qd_edit_family_from_text(QdEdit *edit, GError **error);
QdWork *qd_edit_q_from_text(QdEdit *edit, GError **error);
/* Takes a family where the text is no matrix, since the focus may merely happen to be in Q. */
QdWork *qd_edit_q_or_family_from_text(QdEdit *edit, GError **error);
QdWork *qd_edit_x_from_text(QdEdit *edit, GError **error);
QdWork *qd_edit_target_from_text(QdEdit *edit, GError **error);

/* A new message for a family that was read, or NULL. It has the reader's `note`, if any. Where the
 * family has the window's d and could do with less, it says so too, and fills in the offer. */
char *qd_describe_loading(const QdFamily *family, int usual_d, const char *note, QdOffer *offer);
/* qd_error_point_elsewhere(), with the window's own places. */
void qd_point_elsewhere(GError **error, const char *text, QdTextKind wanted);
