#include "app/widgets/snapshot-painter.h"
#include "app/widgets/canvas.h"
#include "app/widgets/widget-tree.h"

#define MOST_PARENTHESES 64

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

/* Math text has only glyphs, for which this is twice as quick as gtk_snapshot_append_layout(). */
static void
paint_text(QdPainter *painter, const QdLine *line, double x, double y, QdColour colour)
{
  GdkRGBA rgba = to_rgba(colour);
  for (GSList *link = pango_layout_get_line_readonly(line->layout, 0)->runs; link;
       link = link->next) {
    PangoGlyphItem *run = link->data;
    graphene_point_t origin = {(float)(x + pango_units_to_double(run->start_x_offset)),
                               (float)(y - pango_units_to_double(run->y_offset))};
    GskRenderNode *node = run->item->analysis.font ? gsk_text_node_new(run->item->analysis.font,
                                                                       run->glyphs, &rgba, &origin)
                                                   : NULL;
    if (node) {
      gtk_snapshot_append_node(painter->target, node);
      gsk_render_node_unref(node);
    }
    x += pango_units_to_double(run->start_x_offset + pango_glyph_string_get_width(run->glyphs) +
                               run->end_x_offset);
  }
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

static GskRenderNode *
parenthesis_node_new(QdRect rect, gboolean opening, QdColour colour)
{
  GtkSnapshot *snapshot = gtk_snapshot_new();
  qd_paint_parenthesis(&(QdPainter){.begin = paint_begin, .target = snapshot}, rect, opening,
                       colour);
  return gtk_snapshot_free_to_node(snapshot);
}

/* GTK takes a new cairo node for a change, and after 30 changes it repaints the whole page. */
static void
paint_parenthesis(QdPainter *painter, QdRect rect, gboolean opening, QdColour colour)
{
  static GHashTable *nodes;
  const double traits[] = {rect.x,     rect.y,       rect.width,  rect.height, opening,
                           colour.red, colour.green, colour.blue, colour.alpha};
  g_autoptr(GBytes) key = g_bytes_new(traits, sizeof traits);

  if (!nodes)
    nodes = g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                                  (GDestroyNotify)gsk_render_node_unref);
  if (g_hash_table_size(nodes) > MOST_PARENTHESES)
    g_hash_table_remove_all(nodes);
  if (!g_hash_table_contains(nodes, key))
    g_hash_table_insert(nodes, g_bytes_ref(key), parenthesis_node_new(rect, opening, colour));
  gtk_snapshot_append_node(painter->target, g_hash_table_lookup(nodes, key));
}

const QdPalette *
qd_widget_palette(GtkWidget *widget)
{
  AdwStyleManager *style = adw_style_manager_get_default();
  return qd_palette_get(adw_style_manager_get_dark(style),
                        qd_widget_is_presenting(widget) ||
                            adw_style_manager_get_high_contrast(style));
}

QdPainter
qd_snapshot_painter(GtkWidget *widget, GtkSnapshot *snapshot)
{
  return (QdPainter){paint_text,
                     paint_box,
                     paint_parenthesis,
                     paint_begin,
                     snapshot,
                     qd_canvas_typesetter(),
                     qd_widget_palette(widget)};
}
