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
write_form(QdSink *sink, const QdFamily *family)
{
  qd_sink_write(sink, qd_family_size(family) ? "  t &=" : "  t &= 0");
  for (int n = 1; n <= qd_family_size(family) && qd_sink_is_open(sink); n++) {
    QdTriple triple = qd_family_triple(family, n);
    g_autoptr(GString) term = g_string_new(NULL);
    qd_math_append_term(term, family, n, FALSE);
    break_line(sink, n - 1);
    qd_sink_write(sink, qd_family_sign(family, triple) < 0 ? "- " : n > 1 ? "+ " : "");
    write_math(sink, g_string_truncate(term, strrchr(term->str, 'e') - term->str)->str);
    qd_sink_printf(sink, triple.k < 10 ? "e_{%d%d%d}" : "e_{%d,%d,%d}", triple.i, triple.j,
                   triple.k);
  }
  qd_sink_write(sink, ", \\\\\n");
}

static void
write_brackets(QdSink *sink, const QdFamily *family)
{
  g_autoptr(QdTable) brackets = qd_table_new_brackets(family, FALSE);
  for (int row = 1; row <= brackets->rows && qd_sink_is_open(sink); row++) {
    g_autofree char *side = qd_cell_text(brackets, row, 0);
    *strrchr(side, '=') = '\0';
    qd_sink_write(sink, "  {}");
    write_math(sink, side);
    qd_sink_write(sink, "&=");
    for (int column = 1; column <= brackets->columns && qd_table_parameter(brackets, row, column);
         column++) {
      g_autofree char *term = qd_cell_text(brackets, row, column);
      break_line(sink, column - 1);
      write_math(sink, term);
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
qd_write_algebra_for_paper(QdSink *sink, const QdFamily *family, const QdMatrix *abelian,
                           const char *class)
{
  g_autoptr(GString) sentence = g_string_new(class);
  g_string_replace(sentence, "ℂ", "\\textbf{C}", 0);
  g_string_replace(sentence, "ℝ", "\\textbf{R}", 0);
  qd_sink_write(sink, "\\begin{align*}\n");
  write_form(sink, family);
  write_brackets(sink, family);
  write_metric(sink, qd_family_d(family), abelian);
  qd_sink_printf(sink,
                 "\\end{align*}\n\\mbox{All other brackets and products are zero.}\n\\mbox{%s}\n",
                 sentence->str);
}
