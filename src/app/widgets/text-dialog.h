/* Asks for text and makes an edit of it. On an error the dialog stays, with the text and the
 * cause. */
#pragma once

#include "app/state/document.h"

#include <adwaita.h>

#define QD_TYPE_TEXT_DIALOG (qd_text_dialog_get_type())
G_DECLARE_FINAL_TYPE(QdTextDialog, qd_text_dialog, QD, TEXT_DIALOG, AdwWindow)

/* `parent` is any widget in the document's window. */
void qd_text_dialog_present(gpointer parent, const char *title, const char *explanation,
                            const char *initial, QdEditFunc edit);

/* Makes an edit of the text on the clipboard. */
void qd_edit_from_clipboard(gpointer parent, QdEditFunc edit);
