/* The window's actions that edit the family or move through its history. */
#pragma once

#include <gtk/gtk.h>

void qd_family_actions_add(GtkApplicationWindow *window);
