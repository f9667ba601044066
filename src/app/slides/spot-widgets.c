#include "app/slides/spot-widgets.h"
#include "app/slides/slide-input.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/widget-tree.h"

/* Beyond these many, the keyboard's cursor still names each spot. */
#define MAX_WIDGETS 300

static void
on_clicked(GtkWidget *button)
{
  QdSlideView *view = QD_SLIDE_VIEW(gtk_widget_get_parent(button));
  const QdSlideLayout *layout = qd_slide_view_layout(view);
  guint number = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "qd-spot"));
  if (layout && number < layout->spots->len)
    qd_slide_input_activate(view, &g_array_index(layout->spots, QdSpot, number));
}

static GtkWidget *
widget_new(gboolean is_active)
{
  GtkWidget *widget = g_object_new(is_active ? GTK_TYPE_BUTTON : GTK_TYPE_LABEL, "css-name", "spot",
                                   "can-target", FALSE, "can-focus", FALSE, NULL);
  if (is_active)
    g_signal_connect(widget, "clicked", G_CALLBACK(on_clicked), NULL);
  return widget;
}

static void
set_name(GtkWidget *widget, char *taken)
{
  if (g_strcmp0(taken, g_object_get_data(G_OBJECT(widget), "qd-name")) != 0)
    qd_accessible_set_name(widget, taken);
  g_object_set_data_full(G_OBJECT(widget), "qd-name", taken, g_free);
}

static void
place(GtkWidget *widget, QdRect rect)
{
  int height = 0;
  gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
  gtk_widget_size_allocate(
      widget,
      &(GtkAllocation){(int)rect.x, (int)rect.y, (int)rect.width, MAX((int)rect.height, height)},
      -1);
}

void
qd_spot_widgets_show(GtkWidget *view, const QdSlideLayout *layout)
{
  GtkWidget *child = gtk_widget_get_first_child(view);
  int buttons = 0;

  for (guint n = 0; layout && n < layout->spots->len; n++) {
    const QdSpot *spot = &g_array_index(layout->spots, QdSpot, n);
    gboolean is_active = spot->kind != QD_SPOT_WORDS;
    if ((!spot->name && spot->kind != QD_SPOT_Q_ENTRY) || (is_active && ++buttons > MAX_WIDGETS))
      continue;
    if (!child || GTK_IS_BUTTON(child) != is_active) {
      GtkWidget *added = widget_new(is_active);
      gtk_widget_insert_before(added, view, child);
      child = added;
    }
    g_object_set_data(G_OBJECT(child), "qd-spot", GUINT_TO_POINTER(n));
    set_name(child, qd_spot_name(spot));
    place(child, spot->rect);
    child = gtk_widget_get_next_sibling(child);
  }
  qd_widget_remove_from(child);
}
