/* Whole forms and matrices as text. */
#include "model/formats/math-text.h"
#include "model/formats/value-text.h"

#define MAX_BRIEF_BYTES 300

void
qd_form_append_term(GString *text, const QdForm *form, int n, gboolean brief)
{
  const QdFamily *outline = qd_form_outline(form);
  const QdValue *irrational = qd_form_irrational(form, n);
  QdTriple triple = qd_family_triple(outline, n);
  const char *separator = triple.k < 10 ? "" : ",";
  gsize start = text->len;
  QD_RATIONAL(size);

  qd_family_get(size, outline, triple.i, triple.j, triple.k);
  mpq_abs(size, size);
  if (irrational) {
    qd_value_append_factor(text, irrational, QD_STYLE_MATH);
    if (brief && text->len > start + MAX_BRIEF_BYTES)
      g_string_append(g_string_truncate(text, start), "⋯ ");
  } else if (mpq_cmp_si(size, 1, 1) != 0) {
    (brief ? qd_math_append_brief : qd_math_append_number)(text, size);
    g_string_append_c(text, ' ');
  }
  qd_math_append_symbol(text, "e", triple.i);
  qd_math_append_symbol(text, separator, triple.j);
  qd_math_append_symbol(text, separator, triple.k);
}

char *
qd_form_to_math(const QdForm *form)
{
  const QdFamily *outline = qd_form_outline(form);
  GString *text = g_string_new(qd_family_size(outline) ? NULL : "0");
  for (int n = 1; n <= qd_family_size(outline); n++) {
    if (qd_family_sign(outline, qd_family_triple(outline, n)) < 0)
      g_string_append(text, n == 1 ? "−" : " − ");
    else if (n > 1)
      g_string_append(text, " + ");
    qd_form_append_term(text, form, n, FALSE);
  }
  return g_string_free(text, FALSE);
}

char *
qd_form_to_string(const QdForm *form)
{
  const QdFamily *outline = qd_form_outline(form);
  if (qd_form_rational(form))
    return qd_family_to_string(outline);
  GString *text = g_string_new(NULL);
  for (int n = 1; n <= qd_family_size(outline); n++) {
    g_autoptr(QdValue) value = qd_form_get(form, qd_family_triple(outline, n));
    g_autofree char *indices = qd_math_triple(qd_form_d(form), qd_family_triple(outline, n));
    qd_value_append_coefficient(text, value, QD_STYLE_PLAIN, n == 1);
    g_string_append_printf(text, qd_form_d(form) < 10 ? "%s" : "(%s)", indices);
  }
  return g_string_free(text, FALSE);
}

char *
qd_value_matrix_to_rows(const QdValueMatrix *matrix)
{
  const QdMatrix *outline = qd_value_matrix_outline(matrix);
  if (qd_value_matrix_rational(matrix))
    return qd_matrix_to_rows(outline);
  GString *text = g_string_new(NULL);
  for (int row = 1; row <= qd_matrix_rows(outline); row++) {
    for (int column = 1; column <= qd_matrix_columns(outline); column++) {
      g_autoptr(QdValue) value = qd_value_matrix_get(matrix, row, column);
      qd_value_append(g_string_append(text, column > 1 ? ", " : "["), value, QD_STYLE_PLAIN);
    }
    g_string_append(text, "]\n");
  }
  return g_string_free(text, FALSE);
}

char *
qd_family_to_string(const QdFamily *family)
{
  g_return_val_if_fail(family, NULL);
  GString *text = g_string_new(qd_family_size(family) ? NULL : "0");
  int d = qd_family_d(family);
  QD_RATIONAL(value);

  for (int n = 1; n <= qd_family_size(family); n++) {
    QdTriple triple = qd_family_triple(family, n);
    qd_family_get(value, family, triple.i, triple.j, triple.k);
    if (mpq_sgn(value) < 0 || n > 1)
      g_string_append_c(text, mpq_sgn(value) < 0 ? '-' : '+');
    mpq_abs(value, value);
    if (mpq_cmp_si(value, 1, 1) != 0) {
      g_autofree char *size = qd_rational_to_string(value);
      g_string_append_printf(text, "%s*", size);
    }
    g_autofree char *indices = qd_math_triple(d, triple);
    g_string_append_printf(text, d < 10 ? "%s" : "(%s)", indices);
  }
  return g_string_free(text, FALSE);
}

char *
qd_matrix_to_rows(const QdMatrix *matrix)
{
  GString *text = g_string_new(NULL);
  QD_RATIONAL(value);

  for (int row = 1; row <= qd_matrix_rows(matrix); row++)
    for (int column = 1; column <= qd_matrix_columns(matrix); column++) {
      qd_matrix_get(value, matrix, row, column);
      g_autofree char *entry = qd_rational_to_string(value);
      g_string_append_printf(text, "%3s%c", entry, column < qd_matrix_columns(matrix) ? ' ' : '\n');
    }
  return g_string_free(text, FALSE);
}
