#include "app/widgets/snapshot-painter.h"
#include "app/widgets/canvas.h"
#include "app/widgets/glyph-batch.h"
#include "app/widgets/view.h"
#include "app/widgets/widget-tree.h"

/* Shapes are kept until this many newer ones have been asked for. */
#define GENERATION 800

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
  for (GSList *link = pango_layout_get_line_readonly(line->layout, line->number)->runs; link;
       link = link->next) {
    PangoGlyphItem *run = link->data;
    graphene_point_t origin = {(float)(x + pango_units_to_double(run->start_x_offset)),
                               (float)(y - pango_units_to_double(run->y_offset))};
    if (run->item->analysis.font)
      qd_glyph_batch_add(&painter->held_text, run, origin, &rgba);
    x += pango_units_to_double(run->start_x_offset + pango_glyph_string_get_width(run->glyphs) +
                               run->end_x_offset);
  }
  if (!painter->holds_text)
    qd_glyph_batch_end(&painter->held_text, painter->target);
}

static void
hold_text(QdPainter *painter, gboolean hold)
{
  painter->holds_text = hold;
  qd_glyph_batch_end(&painter->held_text, painter->target);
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

static void
move(QdPainter *painter, double x, double y)
{
  gtk_snapshot_translate(painter->target, &GRAPHENE_POINT_INIT((float)x, (float)y));
}

static cairo_t *
paint_begin(QdPainter *painter, QdRect bounds)
{
  graphene_rect_t converted = to_graphene(bounds);

  return gtk_snapshot_append_cairo(painter->target, &converted);
}

/* GTK takes a new cairo node for a change, and after 30 changes it repaints the whole page. So
 * shapes are kept, under a key that holds all that they depend on. */
static GHashTable *recent, *earlier;

static GHashTable *
shapes_new(void)
{
  return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                               (GDestroyNotify)gsk_render_node_unref);
}

static void
keep(GBytes *key, GskRenderNode *node)
{
  g_hash_table_insert(recent, g_bytes_ref(key), node);
  if (g_hash_table_size(recent) < GENERATION)
    return;
  g_hash_table_unref(earlier);
  earlier = recent;
  recent = shapes_new();
}

static gboolean
append_kept(QdPainter *painter, GBytes *key)
{
  if (!recent) {
    recent = shapes_new();
    earlier = shapes_new();
  }
  GskRenderNode *node = g_hash_table_lookup(recent, key);
  if (!node && (node = g_hash_table_lookup(earlier, key)))
    keep(key, gsk_render_node_ref(node));
  if (node)
    gtk_snapshot_append_node(painter->target, node);
  return node != NULL;
}

static void
append_and_keep(QdPainter *painter, GBytes *key, GtkSnapshot *shape)
{
  GskRenderNode *node = gtk_snapshot_free_to_node(shape);
  gtk_snapshot_append_node(painter->target, node);
  keep(key, node);
}

static GBytes *
key_new(char kind, const QdRect *rects, guint count, QdColour colour)
{
  GByteArray *key = g_byte_array_sized_new(1 + sizeof colour + count * sizeof *rects);
  g_byte_array_append(key, (const guint8 *)&kind, 1);
  g_byte_array_append(key, (const guint8 *)&colour, sizeof colour);
  g_byte_array_append(key, (const guint8 *)rects, count * sizeof *rects);
  return g_byte_array_free_to_bytes(key);
}

static void
paint_parenthesis(QdPainter *painter, QdRect rect, gboolean opening, QdColour colour)
{
  g_autoptr(GBytes) key = key_new(opening ? '(' : ')', &rect, 1, colour);
  if (append_kept(painter, key))
    return;
  GtkSnapshot *shape = gtk_snapshot_new();
  qd_paint_parenthesis(&(QdPainter){.begin = paint_begin, .target = shape}, rect, opening, colour);
  append_and_keep(painter, key, shape);
}

static void
paint_tiles(QdPainter *painter, const GArray *rects, QdColour colour)
{
  if (rects->len == 0)
    return;
  g_autoptr(GBytes) key =
      key_new('#', (const QdRect *)(gconstpointer)rects->data, rects->len, colour);
  if (append_kept(painter, key))
    return;
  GtkSnapshot *shape = gtk_snapshot_new();
  qd_paint_tiles(&(QdPainter){.begin = paint_begin, .target = shape}, rects, colour);
  append_and_keep(painter, key, shape);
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
  return (QdPainter){.text = paint_text,
                     .box = paint_box,
                     .parenthesis = paint_parenthesis,
                     .tiles = paint_tiles,
                     .move = move,
                     .begin = paint_begin,
                     .hold_text = hold_text,
                     .target = snapshot,
                     .typesetter = qd_canvas_typesetter(),
                     .palette = qd_widget_palette(widget),
                     .colouring = qd_document_colouring(qd_view_document(widget))};
}
