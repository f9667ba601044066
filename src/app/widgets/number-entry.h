/* An entry for one value. Enter, or leaving it, commits what was typed; Escape drops it. Text
 * that is no value stays, marked, and the value is left as it was.
 *
 * Signals: "committed" (const QdValue *); "complained" (the cause, or NULL once it is gone);
 * "finished" (gboolean) with TRUE after a good Enter, and FALSE after Escape. */
#pragma once

#include "model/values/value.h"

#include <gtk/gtk.h>

#define QD_TYPE_NUMBER_ENTRY (qd_number_entry_get_type())
G_DECLARE_FINAL_TYPE(QdNumberEntry, qd_number_entry, QD, NUMBER_ENTRY, GtkEntry)

/* Both drop whatever is being typed. */
void qd_number_entry_revert(QdNumberEntry *self);
void qd_number_entry_set_value(QdNumberEntry *self, const QdValue *value);
/* The same, but only where the value is another than before. */
void qd_number_entry_follow_value(QdNumberEntry *self, const QdValue *value);
/* Marks the entry as it marks text that is no value. */
void qd_number_entry_refuse(QdNumberEntry *self, const char *cause);
