#include "render/formula-drawing.h"
#include "model/formats/value-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* In ems. */
#define LINE_HEIGHT 1.42
#define LINE_GAP 0.2
#define SIGN_WIDTH 1.05
#define TERM_PADDING 0.2

typedef struct {
  QdTriple triple;
  const char *sign; /* It stands to the left of `rect`. */
  char *text;
  QdRect rect;
} Term;

struct QdFormula {
  double size;
  GArray *terms;
  char *ending; /* "0", "… (57 terms)" or NULL. */
  QdRect ending_rect;
};

static void
term_clear(gpointer term)
{
  g_free(((Term *)term)->text);
}

static Term *
term_at(const QdFormula *formula, int n)
{
  return &g_array_index(formula->terms, Term, n - 1);
}

/* Where the next thing would start. */
static QdRect
end_of(const QdFormula *formula)
{
  if (formula->terms->len == 0)
    return (QdRect){0, 0, 0, round(formula->size * LINE_HEIGHT)};
  QdRect last = term_at(formula, (int)formula->terms->len)->rect;
  return (QdRect){last.x + last.width, last.y, 0, last.height};
}

/* Returns FALSE where the term has no room. */
static gboolean
add_term(QdFormula *formula, const QdForm *form, int n, QdTypesetter *typesetter, double width,
         int *lines)
{
  g_autoptr(GString) text = g_string_new(NULL);
  Term term = {qd_family_triple(qd_form_outline(form), n), .rect = end_of(formula)};

  qd_form_append_term(text, form, n, TRUE);
  term.sign = qd_family_sign(qd_form_outline(form), term.triple) < 0 ? "−" : n > 1 ? "+" : NULL;
  double sign_width = term.sign ? round(formula->size * SIGN_WIDTH) : 0;
  term.rect.width = ceil(qd_typeset(typesetter, text->str, formula->size)->width +
                         2 * TERM_PADDING * formula->size);
  if (term.rect.x + sign_width + term.rect.width > width) {
    if (*lines <= 1 || sign_width + term.rect.width > width)
      return FALSE;
    --*lines;
    term.rect.x = 0;
    term.rect.y += term.rect.height + round(formula->size * LINE_GAP);
  }
  term.rect.x += sign_width;
  term.text = g_strdup(text->str);
  g_array_append_val(formula->terms, term);
  return TRUE;
}

QdFormula *
qd_formula_new(const QdForm *form, QdTypesetter *typesetter, double size, double width, int lines)
{
  QdFormula *formula = g_new0(QdFormula, 1);
  int count = qd_family_size(qd_form_outline(form));
  int n = 1;

  formula->size = size;
  formula->terms = g_array_new(FALSE, FALSE, sizeof(Term));
  g_array_set_clear_func(formula->terms, term_clear);
  while (n <= count && add_term(formula, form, n, typesetter, width, &lines))
    n++;
  if (count > 0 && n > count)
    return formula;

  formula->ending = count ? g_strdup_printf(ngettext("… (%d term)", "… (%d terms)", count), count)
                          : g_strdup("0");
  double room = qd_typeset(typesetter, formula->ending, size)->width + 2 * TERM_PADDING * size;
  while (formula->terms->len > 0 && end_of(formula).x + room > width)
    g_array_set_size(formula->terms, formula->terms->len - 1);
  formula->ending_rect = end_of(formula);
  formula->ending_rect.width = room;
  return formula;
}

void
qd_formula_free(QdFormula *formula)
{
  g_array_unref(formula->terms);
  g_free(formula->ending);
  g_free(formula);
}

QdRect
qd_formula_extent(const QdFormula *formula)
{
  QdRect extent = qd_rect_union((QdRect){0}, formula->ending_rect);
  for (int n = 1; n <= qd_formula_term_count(formula); n++)
    extent = qd_rect_union(extent, term_at(formula, n)->rect);
  return extent;
}

gboolean
qd_formula_is_whole(const QdFormula *formula)
{
  return !formula->ending || g_str_equal(formula->ending, "0");
}

int
qd_formula_term_count(const QdFormula *formula)
{
  return (int)formula->terms->len;
}

QdRect
qd_formula_term_rect(const QdFormula *formula, int n)
{
  return term_at(formula, n)->rect;
}

QdTriple
qd_formula_triple_at(const QdFormula *formula, double x, double y)
{
  for (int n = 1; n <= qd_formula_term_count(formula); n++)
    if (qd_rect_holds(term_at(formula, n)->rect, x, y))
      return term_at(formula, n)->triple;
  return (QdTriple){0};
}

static void
draw_in(QdPainter *painter, const char *text, double size, QdRect rect)
{
  /* Subscripts hang below the line, so the text stands a little above the middle. */
  qd_paint_text(painter, text, size, rect.x + rect.width / 2, rect.y + rect.height * 0.45,
                painter->palette->ink);
}

void
qd_formula_draw(QdPainter *painter, const QdFormula *formula, gboolean coloured, QdTriple lit)
{
  double size = formula->size;
  double sign_width = round(size * SIGN_WIDTH);

  for (int n = 1; n <= qd_formula_term_count(formula); n++) {
    const Term *term = term_at(formula, n);
    QdRect rect = term->rect;
    if (coloured)
      painter->box(
          painter, rect, size / 4, 0,
          qd_colour_fade(qd_parameter_colour(painter, term->triple), painter->palette->tint));
    if (qd_triple_equal(term->triple, lit))
      painter->box(painter, rect, size / 4, round(size / 10), painter->palette->ink);
    if (term->sign)
      draw_in(painter, term->sign, size,
              (QdRect){rect.x - sign_width, rect.y, sign_width, rect.height});
    draw_in(painter, term->text, size, rect);
  }
  if (formula->ending)
    draw_in(painter, formula->ending, size, formula->ending_rect);
}
