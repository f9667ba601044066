#include "app/window/scroll-places.h"

typedef struct {
  GtkAdjustment *adjustment;
  double value;
} Place;

static void
add(QdScrollPlaces *places, GtkAdjustment *adjustment)
{
  Place place = {g_object_ref(adjustment), gtk_adjustment_get_value(adjustment)};
  g_array_append_val(places, place);
}

static void
collect(QdScrollPlaces *places, GtkWidget *widget)
{
  if (!gtk_widget_get_mapped(widget) || GTK_IS_POPOVER(widget))
    return;
  if (GTK_IS_SCROLLED_WINDOW(widget)) {
    add(places, gtk_scrolled_window_get_hadjustment(GTK_SCROLLED_WINDOW(widget)));
    add(places, gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(widget)));
  }
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    collect(places, child);
}

QdScrollPlaces *
qd_scroll_places_new(GtkWidget *widget)
{
  QdScrollPlaces *places = g_array_new(FALSE, FALSE, sizeof(Place));
  collect(places, widget);
  return places;
}

void
qd_scroll_places_free(QdScrollPlaces *places)
{
  for (guint n = 0; n < places->len; n++)
    g_object_unref(g_array_index(places, Place, n).adjustment);
  g_array_unref(places);
}

void
qd_scroll_places_restore(const QdScrollPlaces *places)
{
  for (guint n = 0; n < places->len; n++) {
    const Place *place = &g_array_index(places, Place, n);
    gtk_adjustment_set_value(place->adjustment, place->value);
  }
}
