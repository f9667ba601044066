/* An algebra as a paper prints it. align* breaks across pages, and its lines are kept short. */
#include "model/algebra/algebra.h"
#include "model/export/write-private.h"
#include "model/formats/math-text.h"

#define TERMS_PER_LINE 6

static void
write_math(QdSink *sink, const char *text)
{
  g_autofree char *latex = qd_math_to_latex(text);
  qd_sink_write(sink, latex);
}

static void
break_line(QdSink *sink, int terms_before)
{
  qd_sink_write(sink, terms_before > 0 && terms_before % TERMS_PER_LINE == 0 ? " \\\\\n    &\\quad "
                                                                             : " ");
}

static void
write_form(QdSink *sink, const QdForm *form)
{
  const QdFamily *outline = qd_form_outline(form);
  QdVariables variables = qd_form_variables(form);
  gboolean t_is_taken = qd_variables_find(&variables, (QdVariable){'t', -1}) >= 0;
  qd_sink_printf(sink, "  %s &=%s", t_is_taken ? "A" : "t", qd_family_size(outline) ? "" : " 0");
  for (int n = 1; n <= qd_family_size(outline) && qd_sink_is_open(sink); n++) {
    QdTriple triple = qd_family_triple(outline, n);
    g_autoptr(QdValue) value = qd_form_get(form, triple);
    g_autoptr(GString) factor = g_string_new(qd_family_sign(outline, triple) < 0 ? "- "
                                             : n > 1                             ? "+ "
                                                                                 : "");
    qd_value_append_factor(factor, value, QD_STYLE_LATEX);
    break_line(sink, n - 1);
    qd_sink_printf(sink, triple.k < 10 ? "%se_{%d%d%d}" : "%se_{%d,%d,%d}", factor->str, triple.i,
                   triple.j, triple.k);
  }
  qd_sink_write(sink, ", \\\\\n");
}

static void
write_brackets(QdSink *sink, const QdForm *form)
{
  g_autoptr(QdTable) brackets =
      qd_table_fill(qd_table_new_brackets(qd_form_outline(form), FALSE), form);
  for (int row = 1; row <= brackets->rows && qd_sink_is_open(sink); row++) {
    g_autofree char *side = qd_cell_text(brackets, row, 0);
    *strrchr(side, '=') = '\0';
    qd_sink_write(sink, "  {}");
    write_math(sink, side);
    qd_sink_write(sink, "&=");
    for (int column = 1; column <= brackets->columns && qd_table_parameter(brackets, row, column);
         column++) {
      g_autofree char *term = qd_cell_latex(brackets, row, column);
      break_line(sink, column - 1);
      qd_sink_write(sink, term);
    }
    qd_sink_write(sink, ", \\\\\n");
  }
}

static void
write_metric(QdSink *sink, int d, const QdMatrix *abelian)
{
  QD_RATIONAL(value);
  for (int n = 1; abelian && n <= qd_matrix_columns(abelian); n++) {
    qd_matrix_get(value, abelian, 1, n);
    g_autofree char *number = qd_math_number(value);
    qd_sink_printf(sink, "  \\varphi(w_{%d}, w_{%d}) &= ", n, n);
    write_math(sink, number);
    qd_sink_write(sink, ", \\\\\n");
  }
  qd_sink_printf(sink, "  \\varphi(v_i, z_j) &= \\delta_{ij}, \\quad 1 \\le i, j \\le %d.\n", d);
}

void
qd_write_algebra_for_paper(QdSink *sink, const QdForm *form, const QdMatrix *abelian,
                           const char *class)
{
  g_autoptr(GString) sentence = g_string_new(class);
  g_string_replace(sentence, "ℂ", "\\textbf{C}", 0);
  g_string_replace(sentence, "ℝ", "\\textbf{R}", 0);
  qd_sink_write(sink, "\\begin{align*}\n");
  write_form(sink, form);
  write_brackets(sink, form);
  write_metric(sink, qd_form_d(form), abelian);
  qd_sink_printf(sink,
                 "\\end{align*}\n\\mbox{All other brackets and products are zero.}\n\\mbox{%s}\n",
                 sentence->str);
}
