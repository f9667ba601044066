#include "app/widgets/glyph-batch.h"

typedef struct {
  PangoFont *font;
  GdkRGBA colour;
  PangoGlyphString *glyphs;
} Part;

static void
part_clear(gpointer data)
{
  Part *part = data;
  g_object_unref(part->font);
  pango_glyph_string_free(part->glyphs);
}

static PangoGlyphString *
glyphs_for(GArray *batch, PangoFont *font, const GdkRGBA *colour)
{
  for (guint n = 0; n < batch->len; n++) {
    const Part *part = &g_array_index(batch, Part, n);
    if (part->font == font && gdk_rgba_equal(&part->colour, colour))
      return part->glyphs;
  }
  Part part = {g_object_ref(font), *colour, pango_glyph_string_new()};
  g_array_append_val(batch, part);
  return part.glyphs;
}

/* Each glyph gets no width, and its whole position as its offset. */
void
qd_glyph_batch_add(GArray **batch, const PangoGlyphItem *run, graphene_point_t origin,
                   const GdkRGBA *colour)
{
  if (!*batch) {
    *batch = g_array_new(FALSE, FALSE, sizeof(Part));
    g_array_set_clear_func(*batch, part_clear);
  }
  PangoGlyphString *glyphs = glyphs_for(*batch, run->item->analysis.font, colour);
  int first = glyphs->num_glyphs;
  int x = pango_units_from_double(origin.x);

  pango_glyph_string_set_size(glyphs, first + run->glyphs->num_glyphs);
  for (int n = 0; n < run->glyphs->num_glyphs; n++) {
    PangoGlyphInfo glyph = run->glyphs->glyphs[n];
    glyph.geometry.x_offset += x;
    glyph.geometry.y_offset += pango_units_from_double(origin.y);
    x += glyph.geometry.width;
    glyph.geometry.width = 0;
    glyphs->glyphs[first + n] = glyph;
    glyphs->log_clusters[first + n] = 0;
  }
}

void
qd_glyph_batch_end(GArray **batch, GtkSnapshot *snapshot)
{
  for (guint n = 0; *batch && n < (*batch)->len; n++) {
    const Part *part = &g_array_index(*batch, Part, n);
    GskRenderNode *node =
        gsk_text_node_new(part->font, part->glyphs, &part->colour, graphene_point_zero());
    if (!node)
      continue;
    gtk_snapshot_append_node(snapshot, node);
    gsk_render_node_unref(node);
  }
  g_clear_pointer(batch, g_array_unref);
}
