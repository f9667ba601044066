/* The stock dialogs. Later versions of GTK and libadwaita deprecate these, so they are kept to one
 * file. `parent` is any widget in a window. */
#pragma once

#include <adwaita.h>

/* `file` is NULL where the user cancelled. It is called exactly once. */
typedef void (*QdFileChosen)(GFile *file, gpointer data);
/* Chooses a file to open, or with a `suggested_name` one to write. */
void qd_choose_file(gpointer parent, const char *title, const char *suggested_name,
                    QdFileChosen chosen, gpointer data);

typedef enum {
  QD_ANSWER_CANCEL,
  QD_ANSWER_DISCARD,
  QD_ANSWER_ACCEPT,
} QdAnswer;
typedef void (*QdAnswered)(QdAnswer answer, gpointer data);
/* Offers to cancel, to discard, or to do what `accept` says. */
void qd_ask(gpointer parent, const char *heading, const char *body, const char *cancel,
            const char *accept, QdAnswered answered, gpointer data);

void qd_show_failure(gpointer parent, const char *heading, const GError *error);
void qd_show_about(GtkWindow *parent);
