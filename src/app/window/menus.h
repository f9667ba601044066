/* The header bar's menus. All windows share them, since GTK 4.8 never frees the sections of a menu
 * that it has shown. */
#pragma once

#include <gtk/gtk.h>

/* The prefix of the actions that export the whole algebra, which each window provides. */
#define QD_ALGEBRA_ACTIONS "algebra"

/* Adds what menus.ui leaves open. Call it once, at start-up. */
void qd_menus_fill(GtkApplication *application);

GMenuModel *qd_examples_menu(GtkApplication *application);
GMenuModel *qd_main_menu(GtkApplication *application);
