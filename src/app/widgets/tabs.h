/* The parts of a page, under a row of tabs. */
#pragma once

#include <adwaita.h>

typedef struct {
  const char *name;
  const char *title; /* Marked with N_(). */
  GType (*get_type)(void);
} QdTab;

/* A holder that builds the tab's widget when it is first shown, which keeps the start quick. */
GtkWidget *qd_tab_holder_new(const QdTab *tab);

/* `tabs` is static, and ends with an empty one. */
GtkWidget *qd_tabs_new(const QdTab *tabs);
/* The stack of the tabs that fill a page's holder, or NULL. */
GtkStack *qd_tabs_in(GtkWidget *holder);
