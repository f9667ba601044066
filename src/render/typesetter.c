#include "render/typesetter.h"
#include "model/formats/markup.h"

#include <math.h>

/* The style sheet's class "math" names the same fonts. */
#define FONTS "STIX Two Text, STIX, Noto Serif, Liberation Serif, serif"
#define MAX_LINES 6000
#define LEAST_SHRINK 0.66

struct QdTypesetter {
  PangoContext *context;
  GHashTable *lines;
  GString *key;
};

static void
line_free(gpointer data)
{
  QdLine *line = data;
  g_object_unref(line->layout);
  g_free(line);
}

QdTypesetter *
qd_typesetter_new(void)
{
  QdTypesetter *typesetter = g_new(QdTypesetter, 1);
  cairo_font_options_t *options = cairo_font_options_create();

  /* Unhinted widths grow in proportion to the size, so a drawing is the same at every scale. */
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  typesetter->context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  pango_cairo_context_set_font_options(typesetter->context, options);
  pango_context_set_round_glyph_positions(typesetter->context, FALSE);
  cairo_font_options_destroy(options);

  typesetter->lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, line_free);
  typesetter->key = g_string_new(NULL);
  return typesetter;
}

void
qd_typesetter_free(QdTypesetter *typesetter)
{
  g_hash_table_unref(typesetter->lines);
  g_object_unref(typesetter->context);
  g_string_free(typesetter->key, TRUE);
  g_free(typesetter);
}

static PangoLayout *
layout_new(PangoContext *context, const char *markup, double size)
{
  g_autoptr(PangoFontDescription) font = pango_font_description_new();
  PangoLayout *layout = pango_layout_new(context);

  pango_font_description_set_family_static(font, FONTS);
  pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
  pango_layout_set_font_description(layout, font);
  pango_layout_set_markup(layout, markup, -1);
  return layout;
}

static QdLine *
line_new(PangoContext *context, const char *text, double size)
{
  g_autofree char *markup = qd_math_to_markup(text, size);
  PangoLayout *layout = layout_new(context, markup, size);
  int width = 0;

  pango_layout_set_single_paragraph_mode(layout, TRUE);
  pango_layout_get_size(layout, &width, NULL);

  QdLine line = {layout, pango_units_to_double(width), size};
  return g_memdup2(&line, sizeof line);
}

const QdLine *
qd_typeset(QdTypesetter *typesetter, const char *text, double size)
{
  int halves = CLAMP((int)(size * 2), 2, 4000);
  GString *key = g_string_truncate(typesetter->key, 0);
  g_string_append(g_string_append_unichar(key, halves), text);

  QdLine *line = g_hash_table_lookup(typesetter->lines, key->str);
  if (!line) {
    if (g_hash_table_size(typesetter->lines) >= MAX_LINES)
      g_hash_table_remove_all(typesetter->lines);
    line = line_new(typesetter->context, text, halves / 2.0);
    g_hash_table_insert(typesetter->lines, g_strdup(key->str), line);
  }
  return line;
}

const QdLine *
qd_typeset_within(QdTypesetter *typesetter, const char *text, double size, double width)
{
  const QdLine *line = qd_typeset(typesetter, text, size);
  if (line->width <= width)
    return line;

  double shrink = width / line->width;
  if (shrink >= LEAST_SHRINK)
    return qd_typeset(typesetter, text, line->size * shrink);

  glong room = (glong)((double)g_utf8_strlen(text, -1) * shrink / LEAST_SHRINK);
  g_autofree char *start = g_utf8_substring(text, 0, MAX(1, room - 2));
  g_autofree char *elided = g_strconcat(start, "…", NULL);
  return qd_typeset(typesetter, elided, size * LEAST_SHRINK);
}

PangoLayout *
qd_typeset_paragraph(QdTypesetter *typesetter, const char *markup, double size, double width,
                     int most_lines)
{
  PangoLayout *layout = layout_new(typesetter->context, markup, size);
  pango_layout_set_width(layout, pango_units_from_double(width));
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  if (pango_layout_get_line_count(layout) <= most_lines)
    return layout;
  /* Pango counts lines for each paragraph, so they are joined. */
  pango_layout_set_single_paragraph_mode(layout, TRUE);
  pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_height(layout, -most_lines);
  return layout;
}
