/* The painter for the screen. It makes render nodes, so that GTK repaints only what changed. */
#pragma once

#include "render/painter.h"

#include <gtk/gtk.h>

QdPainter qd_snapshot_painter(GtkWidget *widget, GtkSnapshot *snapshot);
const QdPalette *qd_widget_palette(GtkWidget *widget);
