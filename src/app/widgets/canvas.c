#include "app/widgets/canvas.h"
#include "model/formats/markup.h"

#include <math.h>

QdTypesetter *
qd_canvas_typesetter(void)
{
  static QdTypesetter *typesetter;
  if (!typesetter)
    typesetter = qd_typesetter_new();
  return typesetter;
}

double
qd_canvas_size(GtkWidget *widget)
{
  PangoContext *context = gtk_widget_get_pango_context(widget);
  const PangoFontDescription *font = pango_context_get_font_description(context);
  double size = pango_units_to_double(pango_font_description_get_size(font));
  double dpi = pango_cairo_context_get_resolution(context);

  if (!pango_font_description_get_size_is_absolute(font))
    size *= (dpi > 0 ? dpi : 96) / 72;
  return floor(size * QD_MATH_SCALE * 2) / 2;
}

static GtkWidget *
next_scrollable(GtkWidget *widget)
{
  do
    widget = gtk_widget_get_parent(widget);
  while (widget && !GTK_IS_SCROLLABLE(widget) && !GTK_IS_NATIVE(widget));
  return GTK_IS_SCROLLABLE(widget) ? widget : NULL;
}

QdRect
qd_canvas_visible(GtkWidget *widget)
{
  graphene_rect_t visible = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                               (float)gtk_widget_get_height(widget));
  graphene_rect_t bounds;

  for (GtkWidget *scrollable = next_scrollable(widget); scrollable;
       scrollable = next_scrollable(scrollable))
    if (gtk_widget_compute_bounds(scrollable, widget, &bounds))
      graphene_rect_intersection(&visible, &bounds, &visible);
  return (QdRect){visible.origin.x, visible.origin.y, visible.size.width, visible.size.height};
}

static void
watch_scrollables(GtkWidget *widget)
{
  for (GtkWidget *scrollable = next_scrollable(widget); scrollable;
       scrollable = next_scrollable(scrollable)) {
    GtkAdjustment *adjustments[] = {gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(scrollable)),
                                    gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(scrollable))};
    for (gsize n = 0; n < G_N_ELEMENTS(adjustments); n++) {
      g_signal_handlers_disconnect_by_func(adjustments[n], gtk_widget_queue_draw, widget);
      g_signal_connect_object(adjustments[n], "value-changed", G_CALLBACK(gtk_widget_queue_draw),
                              widget, G_CONNECT_SWAPPED);
      g_signal_connect_object(adjustments[n], "changed", G_CALLBACK(gtk_widget_queue_draw), widget,
                              G_CONNECT_SWAPPED);
    }
  }
}

void
qd_canvas_redraw_on_scroll(GtkWidget *widget)
{
  g_signal_connect(widget, "realize", G_CALLBACK(watch_scrollables), NULL);
}

void
qd_canvas_reveal(GtkWidget *widget, QdRect part)
{
  for (GtkWidget *scrollable = next_scrollable(widget); scrollable;
       scrollable = next_scrollable(scrollable)) {
    GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(scrollable));
    GtkAdjustment *down = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(scrollable));
    graphene_point_t corner;
    if (!gtk_widget_compute_point(widget, scrollable,
                                  &GRAPHENE_POINT_INIT((float)part.x, (float)part.y), &corner))
      continue;
    double x = corner.x + gtk_adjustment_get_value(across);
    double y = corner.y + gtk_adjustment_get_value(down);
    gtk_adjustment_clamp_page(across, x, x + part.width);
    gtk_adjustment_clamp_page(down, y, y + part.height);
  }
}

void
qd_label_set_math(GtkLabel *label, const char *math_text)
{
  g_autofree char *markup = qd_math_to_markup(math_text, qd_canvas_size(GTK_WIDGET(label)));
  gtk_label_set_markup(label, markup);
}
