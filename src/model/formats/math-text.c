#include "model/formats/math-text.h"
#include "model/core/family.h"
#include "model/core/matrix.h"

#define SUBSCRIPT_ZERO 0x2080
#define MINUS 0x2212
#define MAX_BRIEF_BITS 1000

int
qd_superscript_digit(gunichar c)
{
  static const char digits[] = QD_SUPERSCRIPTS;
  const char *found = c > 127 ? g_utf8_strchr(digits, -1, c) : NULL;
  return found ? (int)g_utf8_pointer_to_offset(digits, found) : -1;
}

int
qd_subscript_digit(gunichar c)
{
  return c >= SUBSCRIPT_ZERO && c <= SUBSCRIPT_ZERO + 9 ? (int)c - SUBSCRIPT_ZERO : -1;
}

char *
qd_rational_to_string(const mpq_t value)
{
  gsize size = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 3;
  return mpq_get_str(g_malloc(size), 10, value);
}

static void
append_subscript(GString *text, int number)
{
  if (number >= 10)
    append_subscript(text, number / 10);
  g_string_append_unichar(text, SUBSCRIPT_ZERO + number % 10);
}

void
qd_math_append_symbol(GString *text, const char *letter, int subscript)
{
  g_string_append(text, letter);
  append_subscript(text, subscript);
}

void
qd_math_append_superscript(GString *text, int number)
{
  if (number >= 10)
    qd_math_append_superscript(text, number / 10);
  g_string_append_unichar(text,
                          g_utf8_get_char(g_utf8_offset_to_pointer(QD_SUPERSCRIPTS, number % 10)));
}

void
qd_math_append_parameter(GString *text, int signed_parameter)
{
  if (signed_parameter == 0)
    g_string_append_c(text, '0');
  else
    qd_math_append_symbol(text, signed_parameter < 0 ? "−a" : "a", ABS(signed_parameter));
}

void
qd_math_append_number(GString *text, mpq_srcptr value)
{
  g_autofree char *digits = qd_rational_to_string(value);
  if (digits[0] == '-')
    g_string_append_unichar(text, MINUS);
  g_string_append(text, digits + (digits[0] == '-'));
}

void
qd_math_append_brief(GString *text, mpq_srcptr value)
{
  if (mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2) > MAX_BRIEF_BITS)
    g_string_append(text, mpq_sgn(value) < 0 ? "−⋯" : "⋯");
  else
    qd_math_append_number(text, value);
}

void
qd_math_append_coefficient(GString *text, const mpq_t value, gboolean first)
{
  QD_RATIONAL(size);
  mpq_abs(size, value);
  if (mpq_sgn(value) < 0)
    g_string_append(text, first ? "−" : " − ");
  else if (!first)
    g_string_append(text, " + ");
  if (mpq_cmp_si(size, 1, 1) != 0) {
    qd_math_append_number(text, size);
    g_string_append_c(text, ' ');
  }
}

void
qd_math_append_vector(GString *text, const QdMatrix *matrix, int row, GStrv names, int most)
{
  QD_RATIONAL(value);
  int terms = 0;
  for (int column = 1; column <= qd_matrix_columns(matrix); column++) {
    qd_matrix_get(value, matrix, row, column);
    if (mpq_sgn(value) == 0)
      continue;
    if (terms++ == most) {
      g_string_append(text, " + …");
      return;
    }
    qd_math_append_coefficient(text, value, terms == 1);
    g_string_append(text, names[column - 1]);
  }
  if (terms == 0)
    g_string_append_c(text, '0');
}

char *
qd_math_symbol(const char *letter, int subscript)
{
  GString *text = g_string_new(NULL);
  qd_math_append_symbol(text, letter, subscript);
  return g_string_free(text, FALSE);
}

char *
qd_math_number(const mpq_t value)
{
  GString *text = g_string_new(NULL);
  qd_math_append_number(text, value);
  return g_string_free(text, FALSE);
}

char *
qd_math_brief(const mpq_t value)
{
  GString *text = g_string_new(NULL);
  qd_math_append_brief(text, value);
  return g_string_free(text, FALSE);
}

char *
qd_math_pair(int d, QdPair pair)
{
  return g_strdup_printf(d < 10 ? "%d%d" : "%d,%d", pair.i, pair.j);
}

char *
qd_math_triple(int d, QdTriple triple)
{
  return g_strdup_printf(d < 10 ? "%d%d%d" : "%d,%d,%d", triple.i, triple.j, triple.k);
}

char *
qd_math_combination(const QdMatrix *matrix, int row, const char *letter)
{
  GString *text = g_string_new(NULL);
  g_auto(GStrv) names = g_new0(char *, qd_matrix_columns(matrix) + 1);
  for (int column = 1; column <= qd_matrix_columns(matrix); column++)
    names[column - 1] = qd_math_symbol(letter, column);
  qd_math_append_vector(text, matrix, row, names, G_MAXINT);
  return g_string_free(text, FALSE);
}

char *
qd_math_family(const QdFamily *family, int most)
{
  GString *text = g_string_new(qd_family_size(family) ? NULL : "0");
  int d = qd_family_d(family);
  QD_RATIONAL(value);

  for (int n = 1; n <= MIN(qd_family_size(family), most); n++) {
    QdTriple triple = qd_family_triple(family, n);
    g_autofree char *indices = qd_math_triple(d, triple);
    qd_family_get(value, family, triple.i, triple.j, triple.k);
    qd_math_append_coefficient(text, value, n == 1);
    if (text->len >= 2 && g_ascii_isdigit(text->str[text->len - 2]))
      g_string_append(g_string_truncate(text, text->len - 1), "·");
    g_string_append_printf(text, d < 10 ? "%s" : "(%s)", indices);
  }
  return g_string_free(g_string_append(text, qd_family_size(family) > most ? " …" : ""), FALSE);
}

char *
qd_math_support(const QdFamily *family, int most)
{
  GString *text = g_string_new(NULL);
  for (int n = 1; n <= MIN(qd_family_size(family), most); n++)
    qd_math_append_symbol(text, n > 1 ? ", a" : "a",
                          qd_triple_number(qd_family_d(family), qd_family_triple(family, n)));
  return g_string_free(g_string_append(text, qd_family_size(family) > most ? " …" : ""), FALSE);
}

char *
qd_math_join_terms(const char *text)
{
  GString *joined = g_string_new(NULL);
  for (const char *p = text; *p; p++)
    if (*p == ' ' && p[1] != '+' && !g_str_has_prefix(p + 1, "−"))
      g_string_append(joined, "\u00a0");
    else
      g_string_append_c(joined, *p);
  return g_string_free(joined, FALSE);
}

char *
qd_math_to_plain(const char *text)
{
  GString *plain = g_string_sized_new(strlen(text));
  for (const char *p = text; *p; p = g_utf8_next_char(p)) {
    if ((guchar)*p < 128) {
      g_string_append_c(plain, *p);
      continue;
    }
    gunichar c = g_utf8_get_char(p);
    if (qd_subscript_digit(c) >= 0)
      c = '0' + qd_subscript_digit(c);
    else if (g_utf8_strchr("ℂℚℝ", -1, c))
      g_unichar_fully_decompose(c, TRUE, &c, 1);
    g_string_append_unichar(plain, c == MINUS ? '-' : c);
  }
  return g_string_free(plain, FALSE);
}
