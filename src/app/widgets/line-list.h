/* A scrolling list of lines, each a formula and a note. Lines are asked for as they come into
 * sight, so there may be millions. Emits "activated" (guint, from 0) when one is clicked. */
#pragma once

#include <adwaita.h>

#define QD_TYPE_LINE_LIST (qd_line_list_get_type())
G_DECLARE_FINAL_TYPE(QdLineList, qd_line_list, QD, LINE_LIST, AdwBin)

/* Returns a line's formula as new math text, and may set `note` to a new string. */
typedef char *(*QdLineFunc)(gpointer data, guint line, char **note);

void qd_line_list_set_source(QdLineList *self, QdLineFunc func, gpointer data,
                             gboolean activatable);
/* Replaces all lines. */
void qd_line_list_reset(QdLineList *self, guint count);
/* Adds lines at the end, up to `count` in all. */
void qd_line_list_extend(QdLineList *self, guint count);
