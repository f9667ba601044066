#include "model/formats/math-text.h"
#include "model/core/family.h"
#include "model/core/matrix.h"

#define SUBSCRIPT_ZERO 0x2080
#define MINUS 0x2212
#define MAX_BRIEF_BITS 1000

static gboolean
is_subscript(gunichar c)
{
  return c >= SUBSCRIPT_ZERO && c <= SUBSCRIPT_ZERO + 9;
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

char *
qd_math_to_plain(const char *text)
{
  GString *plain = g_string_new(NULL);
  for (const char *p = text; *p; p = g_utf8_next_char(p)) {
    gunichar c = g_utf8_get_char(p);
    if (is_subscript(c))
      c = '0' + (c - SUBSCRIPT_ZERO);
    else if (c > 127 && g_utf8_strchr("ℂℚℝ", -1, c))
      g_unichar_fully_decompose(c, TRUE, &c, 1);
    g_string_append_unichar(plain, c == MINUS ? '-' : c);
  }
  return g_string_free(plain, FALSE);
}

static gboolean
is_word_part(gunichar c)
{
  return g_unichar_isalpha(c) && g_unichar_type(c) != G_UNICODE_MODIFIER_LETTER &&
         !g_utf8_strchr("ℂℚℝ", -1, c);
}

static const char *
append_word(GString *markup, const char *start)
{
  const char *end = start;
  int letters = 0;
  for (; is_word_part(g_utf8_get_char(end)) || g_unichar_ismark(g_utf8_get_char(end));
       end = g_utf8_next_char(end))
    letters += is_word_part(g_utf8_get_char(end));
  /* STIX 1 sets an accent through the top of a capital, so Q̂ comes from another face. */
  if (letters == 1 && g_utf8_next_char(start) < end)
    g_string_append_printf(
        markup, "<span face='STIX Two Text, Noto Serif, DejaVu Serif' style='italic'>%.*s</span>",
        (int)(end - start), start);
  else
    g_string_append_printf(markup, letters == 1 ? "<i>%.*s</i>" : "%.*s", (int)(end - start),
                           start);
  return end;
}

static gboolean
is_short_word(const char *p)
{
  return strchr("aoy", *p) && p[1] == ' ' && is_word_part(g_utf8_get_char(p + 2));
}

static char *
to_markup(const char *text, double size, gboolean is_sentence)
{
  GString *markup = g_string_new(NULL);
  for (const char *p = text; *p;) {
    gunichar c = g_utf8_get_char(p);
    if (is_word_part(c) && !(is_sentence && is_short_word(p))) {
      p = append_word(markup, p);
    } else if (is_subscript(c)) {
      /* A font's own subscripts are too small to read here, and Pango 1.50 warns when it elides
       * a line with <sub>. A rise is in 1024ths of a pixel. */
      g_string_append_printf(markup, "<span size='72%%' rise='%d'>", (int)(-0.17 * 1024 * size));
      for (; is_subscript(g_utf8_get_char(*p == ',' ? p + 1 : p)); p = g_utf8_next_char(p))
        g_string_append_unichar(markup,
                                *p == ',' ? ',' : '0' + (g_utf8_get_char(p) - SUBSCRIPT_ZERO));
      g_string_append(markup, "</span>");
    } else {
      if (c == '<' || c == '&')
        g_string_append(markup, c == '<' ? "&lt;" : "&amp;");
      else
        g_string_append_unichar(markup, c);
      p = g_utf8_next_char(p);
    }
  }
  return g_string_free(markup, FALSE);
}

char *
qd_math_to_markup(const char *text, double size)
{
  return to_markup(text, size, FALSE);
}

char *
qd_math_sentence_to_markup(const char *text, double size)
{
  return to_markup(text, size, TRUE);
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
