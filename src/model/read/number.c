/* Exact numbers: integers, decimals, exponents and fractions. */
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

/* Every number may grow by this much without counting. */
#define FREE_DIGITS 20

static gboolean read_signed(QdLexer *lexer, QdNumberStyle style, int depth, mpq_t value);

static gboolean
refuse_digits(const QdLexer *lexer, const char *place)
{
  return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT,
                       _("The number is longer than the limit of %d digits"), QD_MAX_DIGITS);
}

static gboolean
is_too_long(const mpz_t integer)
{
  /* GMP's count can be one too high. */
  gsize digits = mpz_sizeinbase(integer, 10);
  if (digits != QD_MAX_DIGITS + 1)
    return digits > QD_MAX_DIGITS;
  QD_RATIONAL(bound);
  mpz_ui_pow_ui(mpq_numref(bound), 10, QD_MAX_DIGITS);
  return mpz_cmpabs(integer, mpq_numref(bound)) >= 0;
}

gboolean
qd_check_digits(const QdLexer *lexer, const char *place, const mpq_t value)
{
  return !(is_too_long(mpq_numref(value)) || is_too_long(mpq_denref(value))) ||
         refuse_digits(lexer, place);
}

gboolean
qd_count_made_digits(QdLexer *lexer, const char *place, gsize digits)
{
  if (digits > FREE_DIGITS)
    lexer->made_digits += digits;
  return lexer->made_digits <= QD_MAX_MADE_DIGITS ||
         qd_lexer_fail(lexer, place, QD_ERROR_LIMIT,
                       _("Exponents and sums expand past the limit of %d digits in all"),
                       QD_MAX_MADE_DIGITS);
}

gboolean
qd_count_copy(QdLexer *lexer, const char *place, const mpq_t value)
{
  return qd_count_made_digits(
      lexer, place, mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10));
}

gboolean
qd_add_within_limits(QdLexer *lexer, const char *place, mpq_t sum, const mpq_t term)
{
  if (!qd_count_copy(lexer, place, sum))
    return FALSE;
  mpq_add(sum, sum, term);
  return qd_check_digits(lexer, place, sum);
}

static gboolean
is_attached(QdToken token, int kind)
{
  return token.kind == kind && !token.spaced;
}

/* Steps over a sign, if any, and tells whether it was a minus. */
static gboolean
take_sign(QdLexer *lexer)
{
  return !qd_lexer_take(lexer, '+') && qd_lexer_take(lexer, '-');
}

/* 0 where no exponent follows. */
static int
take_exponent(QdLexer *lexer, QdNumberStyle style)
{
  QdLexer ahead = *lexer;
  if (ahead.token.letter != 'e' || ahead.token.spaced)
    return 0;
  qd_lexer_next(&ahead);
  if (ahead.token.spaced)
    return 0;
  gboolean negative = take_sign(&ahead);
  if (!is_attached(ahead.token, QD_TOKEN_DIGITS))
    return 0;
  int size = qd_token_int(&ahead.token);
  qd_lexer_next(&ahead);
  if ((style & QD_NUMBER_NO_EXPONENT) ||
      ((style & QD_NUMBER_COEFFICIENT) && ahead.token.kind != '*'))
    return 0;
  *lexer = ahead;
  return negative ? -size : size;
}

static gboolean
read_decimal(QdLexer *lexer, QdNumberStyle style, mpq_t value)
{
  const char *place = lexer->token.start;
  g_autoptr(GString) digits = g_string_new(NULL);
  if (lexer->token.kind == QD_TOKEN_DIGITS) {
    qd_token_append_digits(digits, &lexer->token);
    qd_lexer_next(lexer);
  }
  gsize whole = digits->len;
  gboolean comma = (style & QD_NUMBER_COMMA) && is_attached(lexer->token, ',') &&
                   is_attached(qd_lexer_peek(lexer), QD_TOKEN_DIGITS);
  if (comma || whole == 0 || is_attached(lexer->token, '.')) {
    qd_lexer_next(lexer);
    if (is_attached(lexer->token, QD_TOKEN_DIGITS)) {
      qd_token_append_digits(digits, &lexer->token);
      qd_lexer_next(lexer);
    }
  }
  gsize decimals = digits->len - whole;
  if (comma && decimals == 3 && whole <= 3 && digits->str[0] != '0')
    return qd_lexer_fail(
        lexer, place, QD_ERROR_SYNTAX,
        _("The comma may mark thousands or decimals; leave it out or use a point"));

  gint64 exponent = (gint64)take_exponent(lexer, style) - (gint64)decimals;
  if (digits->len > QD_MAX_DIGITS + 1 || ABS(exponent) > QD_MAX_DIGITS)
    return refuse_digits(lexer, place);
  if (!qd_count_made_digits(lexer, place, MAX(0, ABS(exponent) - (gint64)decimals)))
    return FALSE;

  mpz_set_str(mpq_numref(value), digits->str, 10);
  mpz_ui_pow_ui(mpq_denref(value), 10, ABS(exponent));
  if (exponent > 0) {
    mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(value), 1);
  }
  if (exponent < 0)
    mpq_canonicalize(value);
  return qd_check_digits(lexer, place, value);
}

static gboolean
divide(const QdLexer *lexer, const char *place, mpq_t value, const mpq_t divisor)
{
  if (mpq_sgn(divisor) == 0)
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("The denominator is zero"));
  mpq_div(value, value, divisor);
  return qd_check_digits(lexer, place, value);
}

/* A number in brackets or quotes, where a comma can separate nothing. */
static gboolean
read_enclosed(QdLexer *lexer, int closer, int depth, mpq_t value)
{
  qd_lexer_next(lexer);
  QdNumberStyle style = closer == ')' ? QD_NUMBER_PLAIN : QD_NUMBER_COMMA;
  return read_signed(lexer, style, depth + 1, value) && qd_lexer_expect(lexer, closer);
}

/* Without braces an argument of \frac is a single digit. */
static gboolean
read_frac_argument(QdLexer *lexer, int depth, mpq_t value)
{
  if (lexer->token.kind == '{')
    return read_enclosed(lexer, '}', depth, value);
  if (lexer->token.kind != QD_TOKEN_DIGITS)
    return qd_lexer_unexpected(lexer, _("A fraction is written \\frac{1}{2}"));
  lexer->token.end = g_utf8_next_char(lexer->token.start);
  mpq_set_si(value, qd_token_int(&lexer->token), 1);
  qd_lexer_next(lexer);
  return TRUE;
}

static gboolean
read_frac(QdLexer *lexer, int depth, mpq_t value)
{
  QD_RATIONAL(divisor);
  qd_lexer_next(lexer);
  if (!read_frac_argument(lexer, depth, value))
    return FALSE;
  const char *place = lexer->token.start;
  return read_frac_argument(lexer, depth, divisor) && divide(lexer, place, value, divisor);
}

static gboolean
read_vulgar(QdLexer *lexer, mpq_t value)
{
  const QdToken *token = &lexer->token;
  g_autofree char *parts =
      g_utf8_normalize(token->start, token->end - token->start, G_NORMALIZE_NFKD);
  const char *denominator = g_utf8_next_char(parts + 1);
  mpq_set_ui(value, parts[0] - '0', g_ascii_strtoull(denominator, NULL, 10));
  qd_lexer_next(lexer);
  return TRUE;
}

/* One half of ¹²⁄₃₅. */
static gboolean
read_script(QdLexer *lexer, mpq_t value)
{
  const char *place = lexer->token.start;
  g_autoptr(GString) digits = g_string_new(NULL);
  qd_token_append_digits(digits, &lexer->token);
  qd_lexer_next(lexer);
  if (digits->len > QD_MAX_DIGITS)
    return refuse_digits(lexer, place);
  mpq_set_str(value, digits->str, 10);
  return TRUE;
}

gboolean
qd_read_literal(QdLexer *lexer, QdNumberStyle style, mpq_t value)
{
  int kind = lexer->token.kind;
  if (kind == QD_TOKEN_DIGITS ||
      (kind == '.' && is_attached(qd_lexer_peek(lexer), QD_TOKEN_DIGITS)))
    return read_decimal(lexer, style, value);
  if (kind == QD_TOKEN_VULGAR)
    return read_vulgar(lexer, value);
  if ((kind == QD_TOKEN_SUPERSCRIPT && qd_lexer_peek(lexer).kind == '/') ||
      (kind == QD_TOKEN_SUBSCRIPT && (style & QD_NUMBER_DIVISOR)))
    return read_script(lexer, value);
  return qd_lexer_unexpected(lexer, _("A rational number belongs here, such as 3, -2/5 or 0.25"));
}

static gboolean
read_atom(QdLexer *lexer, QdNumberStyle style, int depth, mpq_t value)
{
  int kind = lexer->token.kind;
  if (kind == QD_TOKEN_FRAC)
    return read_frac(lexer, depth, value);
  if (kind == '(' || kind == '{')
    return read_enclosed(lexer, qd_token_closer(kind), depth, value);
  if (kind == '"' || kind == '\'')
    return read_enclosed(lexer, kind, depth, value);
  return qd_read_literal(lexer, style, value);
}

static gboolean
read_signed(QdLexer *lexer, QdNumberStyle style, int depth, mpq_t value)
{
  if (depth > QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(lexer);
  gboolean negative = take_sign(lexer);
  if (!read_atom(lexer, style, depth, value))
    return FALSE;

  if (qd_lexer_take(lexer, '/')) {
    QD_RATIONAL(divisor);
    const char *place = lexer->token.start;
    negative ^= take_sign(lexer);
    if (!read_atom(lexer, style | QD_NUMBER_DIVISOR, depth, divisor) ||
        !divide(lexer, place, value, divisor))
      return FALSE;
  }
  if (negative)
    mpq_neg(value, value);
  return TRUE;
}

gboolean
qd_read_number(QdLexer *lexer, QdNumberStyle style, mpq_t value)
{
  return read_signed(lexer, style, 0, value);
}

gboolean
qd_number_parse(mpq_t value, const char *text, GError **error)
{
  g_autofree char *decoded = qd_decode(text, -1, error);
  if (!decoded)
    return FALSE;
  QdLexer lexer = qd_lexer_start(decoded, error);
  lexer.placeless = TRUE;
  QD_RATIONAL(read);
  if (!qd_read_number(&lexer, QD_NUMBER_COMMA, read) || !qd_lexer_finish(&lexer))
    return FALSE;
  mpq_swap(value, read);
  return TRUE;
}
