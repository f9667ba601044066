/* Presentation mode: the action "win.present". It fills the screen, puts the controls away, keeps
 * the screen awake, and picks the largest type in which the page fits. */
#pragma once

#include "app/sidebar/sidebar.h"

/* The parts of the window that it rearranges. */
typedef struct {
  GtkWidget *header;
  GtkWidget *page_tabs;
  QdSidebar *sidebar;
  AdwViewStack *pages;
} QdStage;

void qd_presentation_attach(GtkApplicationWindow *window, const QdStage *stage);
