/* Shows a family as a typeset 3-form, and turns into a text entry while it has the focus.
 *
 * Signals: "entered" (const char *) for changed text, on Enter or on leaving; "dropped" on Escape,
 * or on Enter without a change. */
#pragma once

#include "model/values/form.h"

#include <gtk/gtk.h>

#define QD_TYPE_FORMULA_ENTRY (qd_formula_entry_get_type())
G_DECLARE_FINAL_TYPE(QdFormulaEntry, qd_formula_entry, QD, FORMULA_ENTRY, GtkEntry)

/* Drops whatever was typed. With `linked`, the terms have their parameters' colours, and light up
 * with the window's selection. */
void qd_formula_entry_show(QdFormulaEntry *self, const QdForm *form, gboolean linked);
const QdForm *qd_formula_entry_form(QdFormulaEntry *self);
