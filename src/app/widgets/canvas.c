#include "app/widgets/canvas.h"
#include "model/formats/math-text.h"

#include <math.h>

QdTypesetter *
qd_canvas_typesetter(void)
{
  static QdTypesetter *typesetter;
  if (!typesetter)
    typesetter = qd_typesetter_new();
  return typesetter;
}

static GdkRGBA
to_rgba(QdColour colour)
{
  return (GdkRGBA){colour.red, colour.green, colour.blue, colour.alpha};
}

static graphene_rect_t
to_graphene(QdRect rect)
{
  return GRAPHENE_RECT_INIT((float)rect.x, (float)rect.y, (float)rect.width, (float)rect.height);
}

static void
paint_text(QdPainter *painter, PangoLayout *layout, double x, double y, QdColour colour)
{
  GdkRGBA rgba = to_rgba(colour);
  gtk_snapshot_save(painter->target);
  gtk_snapshot_translate(painter->target, &GRAPHENE_POINT_INIT((float)x, (float)y));
  gtk_snapshot_append_layout(painter->target, layout, &rgba);
  gtk_snapshot_restore(painter->target);
}

static void
paint_box(QdPainter *painter, QdRect rect, double radius, double line_width, QdColour colour)
{
  GdkRGBA rgba = to_rgba(colour);
  graphene_rect_t bounds = to_graphene(rect);
  GskRoundedRect rounded;
  float width = (float)line_width;

  gsk_rounded_rect_init_from_rect(&rounded, &bounds, (float)radius);
  if (line_width > 0) {
    gtk_snapshot_append_border(painter->target, &rounded, (float[]){width, width, width, width},
                               (GdkRGBA[]){rgba, rgba, rgba, rgba});
  } else if (radius > 0) {
    gtk_snapshot_push_rounded_clip(painter->target, &rounded);
    gtk_snapshot_append_color(painter->target, &rgba, &bounds);
    gtk_snapshot_pop(painter->target);
  } else {
    gtk_snapshot_append_color(painter->target, &rgba, &bounds);
  }
}

static cairo_t *
paint_begin(QdPainter *painter, QdRect bounds)
{
  graphene_rect_t converted = to_graphene(bounds);
  return gtk_snapshot_append_cairo(painter->target, &converted);
}

QdPainter
qd_canvas_painter(GtkWidget *widget, GtkSnapshot *snapshot)
{
  AdwStyleManager *style = adw_style_manager_get_default();
  gboolean presenting =
      gtk_widget_has_css_class(GTK_WIDGET(gtk_widget_get_root(widget)), "presenting");
  const QdPalette *palette = qd_palette_get(
      adw_style_manager_get_dark(style), presenting || adw_style_manager_get_high_contrast(style));
  return (QdPainter){paint_text, paint_box, paint_begin, snapshot, qd_canvas_typesetter(), palette};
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
next_viewport(GtkWidget *widget)
{
  GtkWidget *parent = gtk_widget_get_parent(widget);
  return parent ? gtk_widget_get_ancestor(parent, GTK_TYPE_VIEWPORT) : NULL;
}

QdRect
qd_canvas_visible(GtkWidget *widget)
{
  graphene_rect_t visible =
      to_graphene((QdRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)});
  graphene_rect_t bounds;

  for (GtkWidget *viewport = next_viewport(widget); viewport; viewport = next_viewport(viewport))
    if (gtk_widget_compute_bounds(viewport, widget, &bounds))
      graphene_rect_intersection(&visible, &bounds, &visible);
  return (QdRect){visible.origin.x, visible.origin.y, visible.size.width, visible.size.height};
}

static void
watch_viewports(GtkWidget *widget)
{
  for (GtkWidget *viewport = next_viewport(widget); viewport; viewport = next_viewport(viewport)) {
    GtkAdjustment *adjustments[] = {gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(viewport)),
                                    gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport))};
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
  g_signal_connect(widget, "realize", G_CALLBACK(watch_viewports), NULL);
}

void
qd_canvas_reveal(GtkWidget *widget, QdRect part)
{
  for (GtkWidget *viewport = next_viewport(widget); viewport; viewport = next_viewport(viewport)) {
    graphene_point_t corner;
    if (!gtk_widget_compute_point(widget, gtk_viewport_get_child(GTK_VIEWPORT(viewport)),
                                  &GRAPHENE_POINT_INIT((float)part.x, (float)part.y), &corner))
      continue;
    gtk_adjustment_clamp_page(gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(viewport)), corner.x,
                              corner.x + part.width);
    gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)), corner.y,
                              corner.y + part.height);
  }
}

void
qd_label_set_math(GtkLabel *label, const char *math_text)
{
  g_autofree char *markup = qd_math_to_markup(math_text, qd_canvas_size(GTK_WIDGET(label)));
  gtk_label_set_markup(label, markup);
}

void
qd_accessible_set_name(gpointer accessible, const char *name)
{
  gtk_accessible_update_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
qd_drop_down_set_name(GtkDropDown *drop_down, const char *name)
{
  qd_accessible_set_name(drop_down, name);
  qd_accessible_set_name(gtk_widget_get_first_child(GTK_WIDGET(drop_down)), name);
}

void
qd_accessible_announce(gpointer accessible, const char *text)
{
#if GTK_CHECK_VERSION(4, 14, 0)
  gtk_accessible_announce(accessible, text, GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
#endif
}

void
qd_widget_set_class(gpointer widget, const char *css_class, gboolean present)
{
  if (present == gtk_widget_has_css_class(widget, css_class))
    return;
  (present ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, css_class);
}

void
qd_widget_remove_from(GtkWidget *child)
{
  while (child) {
    GtkWidget *next = gtk_widget_get_next_sibling(child);
    gtk_widget_unparent(child);
    child = next;
  }
}

void
qd_widget_remove_children(gpointer widget)
{
  qd_widget_remove_from(gtk_widget_get_first_child(widget));
}
