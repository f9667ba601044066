/* What a restless user does to the real window. */
#pragma once

#include "app/window/window.h"

typedef struct {
  GtkWidget *window;
  GRand *random;
  char *folder; /* Holds the files to open. */
} QdUser;

/* Does one thing, and returns its name. */
const char *qd_user_act(QdUser *user);
/* Dismisses every dialog and closes every other window, discarding its work. */
void qd_user_tidy(QdUser *user);
/* Shows every page at d = 5, so that none holds a large result. */
void qd_user_visit_every_page(QdUser *user);
void qd_user_write_files(QdUser *user);
void qd_user_remove_files(QdUser *user);
