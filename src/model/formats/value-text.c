#include "model/formats/value-text.h"
#include "model/formats/greek.h"
#include "model/formats/math-text.h"
#include "model/values/ring-internal.h"

#define THIN_SPACE "\u2009"
#define MAX_BRIEF_BYTES 300
#define DECIMAL_DIGITS 15
#define SHORT_DIGITS 4
#define MAX_SHORT_LENGTH 14

static gboolean
is_typeset(QdStyle style)
{
  return style == QD_STYLE_MATH || style == QD_STYLE_LATEX;
}

static void
append_integer(GString *text, const fmpz_t integer)
{
  char *digits = fmpz_get_str(NULL, 10, integer);
  g_string_append(text, digits);
  flint_free(digits);
}

static void
append_sign(GString *text, int sign, QdStyle style, gboolean first)
{
  if (first && sign > 0)
    return;
  const char *space = is_typeset(style) && !first ? " " : "";
  g_string_append_printf(text, "%s%s%s", space,
                         sign > 0                 ? "+"
                         : style == QD_STYLE_MATH ? "−"
                                                  : "-",
                         space);
}

static void
append_exponent(GString *text, ulong exponent, QdStyle style)
{
  if (exponent == 1)
    return;
  if (style == QD_STYLE_MATH)
    qd_math_append_superscript(text, (int)exponent);
  else
    g_string_append_printf(text, style == QD_STYLE_LATEX ? "^{%lu}" : "^%lu", exponent);
}

/* Algebra systems keep capitals for themselves, and Python keeps lambda. */
static void
append_identifier(GString *text, const char *name, int subscript, QdStyle style)
{
  gboolean reserved =
      g_ascii_isupper(*name) || (style == QD_STYLE_SAGE && g_str_equal(name, "lambda"));
  if (style == QD_STYLE_MATHEMATICA && reserved)
    g_string_append(text, "var");
  g_string_append(text, name);
  if (subscript >= 0)
    g_string_append_printf(text, style == QD_STYLE_MATHEMATICA ? "%d" : "_%d", subscript);
  else if (reserved && (style == QD_STYLE_GAP || style == QD_STYLE_SAGE))
    g_string_append_c(text, '_');
}

void
qd_variable_append(GString *text, QdVariable variable, QdStyle style)
{
  const char *greek = qd_greek_name(variable.letter);
  char letter[8] = {0};
  g_unichar_to_utf8(variable.letter, letter);
  if (style == QD_STYLE_MATH && variable.subscript >= 0) {
    qd_math_append_symbol(text, letter, variable.subscript);
  } else if (style == QD_STYLE_LATEX) {
    g_string_append_printf(text, greek ? "\\%s" : "%s", greek ? greek : letter);
    if (variable.subscript >= 0)
      g_string_append_printf(text, "_{%d}", variable.subscript);
  } else {
    append_identifier(text, greek && style != QD_STYLE_MATH ? greek : letter, variable.subscript,
                      style);
  }
}

/* Adds a factor to a product. */
static void
join(GString *product, const char *factor, QdStyle style)
{
  gboolean after_integer = strspn(product->str, "0123456789") == product->len;
  if (product->len > 0 && !is_typeset(style))
    g_string_append_c(product, '*');
  else if (product->len > 0 && style == QD_STYLE_LATEX)
    g_string_append_c(product, ' ');
  else if (product->len > 0 && (g_ascii_isdigit(*factor) || *factor == '('))
    g_string_append(product, "·");
  else if (!after_integer)
    g_string_append(product, THIN_SPACE);
  g_string_append(product, factor);
}

static void
join_radical(GString *product, const char *radicand, int index, QdStyle style)
{
  gboolean is_integer = radicand[strspn(radicand, "0123456789")] == '\0';
  g_autofree char *enclosed = g_strdup_printf(is_integer ? "%s" : "(%s)", radicand);
  g_autofree char *factor = NULL;
  if (style == QD_STYLE_MATH && index <= 3)
    factor = g_strconcat(index == 2 ? "√" : "∛", enclosed, NULL);
  else if (style == QD_STYLE_LATEX && index == 2)
    factor = g_strdup_printf("\\sqrt{%s}", radicand);
  else if (style == QD_STYLE_LATEX)
    factor = g_strdup_printf("\\sqrt[%d]{%s}", index, radicand);
  else if (style == QD_STYLE_SAGE)
    factor = g_strdup_printf("QQbar(%s)^(1/%d)", radicand, index);
  else if (index > 2)
    factor = g_strdup_printf("%s^(1/%d)", enclosed, index);
  else
    factor = g_strdup_printf(style == QD_STYLE_PLAIN ? "sqrt(%s)"
                             : style == QD_STYLE_GAP ? "Sqrt(%s)"
                                                     : "Sqrt[%s]",
                             radicand);
  join(product, factor, style);
}

static void
join_integer_radical(GString *product, const fmpz_t radicand, int index, QdStyle style)
{
  g_autoptr(GString) digits = g_string_new(NULL);
  append_integer(digits, radicand);
  join_radical(product, digits->str, index, style);
}

static char *
root_of_polynomial(const QdRoot *root, QdStyle style)
{
  g_autoptr(QdValue) minimal =
      qd_value_new_variable((QdVariable){style == QD_STYLE_MATHEMATICA ? '#' : 'x', -1});
  QD_FMPQ_POLY(dense);
  fmpq_poly_set_fmpz_poly(dense, QQBAR_POLY(root->number));
  qd_polynomial_from_dense(minimal->numerator, dense, 0);
  g_autofree char *polynomial = qd_value_to_text(minimal, style);
  if (style == QD_STYLE_SAGE)
    return g_strdup_printf("sorted(QQ[\"x\"](\"%s\").roots(QQbar, multiplicities=False), "
                           "key=lambda z: (z.imag() != 0, z.real(), z.imag()))[%d]",
                           polynomial, root->index - 1);
  if (style == QD_STYLE_MATHEMATICA)
    return g_strdup_printf("SortBy[Table[Root[%s &, slot], {slot, %ld}], {Boole[Im[#] != 0], "
                           "N[Re[#], 99], N[Im[#], 99]} &][[%d]]",
                           polynomial, qqbar_degree(root->number), root->index);
  return g_strdup_printf(style == QD_STYLE_LATEX  ? "\\operatorname{root}(%s, %d)"
                         : style == QD_STYLE_MATH ? "root(%s, %d)"
                                                  : "root(%s,%d)",
                         polynomial, root->index);
}

static void
join_power_of_root(GString *product, const QdRoot *root, int power, QdStyle style)
{
  if (root->radicand && qd_value_get_rational(NULL, root->radicand)) {
    int common = (int)n_gcd(power, root->index);
    QD_FMPZ(radicand);
    fmpz_pow_ui(radicand, fmpq_numref(root->radicand->numerator->content), power / common);
    join_integer_radical(product, radicand, root->index / common, style);
    return;
  }
  g_autoptr(GString) factor = g_string_new(NULL);
  g_autofree char *inside =
      root->radicand ? qd_value_to_text(root->radicand, style) : root_of_polynomial(root, style);
  if (root->radicand)
    join_radical(factor, inside, root->index, style);
  else
    g_string_append(factor, inside);
  if (power > 1 && root->radicand)
    g_string_append_c(g_string_prepend_c(factor, '('), ')');
  append_exponent(factor, power, style);
  join(product, factor->str, style);
}

/* The roots of one product, as `in_roots` numbers them. Square roots of integers are merged, and
 * what that frees goes into the coefficient. */
static void
join_roots(GString *product, fmpz_t coefficient, const QdNumberField *field, int number,
           QdStyle style)
{
  static const char *const units[] = {"i", "I", "i", "E(4)", "QQbar(I)", "I"};
  g_autoptr(GString) others = g_string_new(NULL);
  QD_FMPZ(square);
  QD_FMPZ(common);
  fmpz_one(square);
  for (int n = 0; field && n < field->count; number /= field->generators[n++].degree) {
    const QdRoot *root = field->generators[n].root;
    int power = number % field->generators[n].degree;
    if (power == 0)
      continue;
    if (root->radicand && qqbar_is_i(root->number)) {
      join(product, units[style], style);
    } else if (root->radicand && root->index == 2 && qd_value_get_rational(NULL, root->radicand)) {
      const fmpz *radicand = fmpq_numref(root->radicand->numerator->content);
      fmpz_gcd(common, square, radicand);
      fmpz_mul(coefficient, coefficient, common);
      fmpz_mul(square, square, radicand);
      fmpz_mul(common, common, common);
      fmpz_divexact(square, square, common);
    } else {
      join_power_of_root(others, root, power, style);
    }
  }
  if (!fmpz_is_one(square))
    join_integer_radical(product, square, 2, style);
  if (others->len > 0)
    join(product, others->str, style);
}

/* Appends `factor` times the polynomial's integer part. */
static void
append_sum(GString *text, const QdPolynomial *written, const fmpz_t factor, const QdDomain *domain,
           QdStyle style)
{
  QD_FMPZ(coefficient);
  ulong exponents[QD_GENERATORS];
  for (slong n = 0; n < written->zpoly->length; n++) {
    g_autoptr(GString) roots = g_string_new(NULL);
    g_autoptr(GString) term = g_string_new(NULL);
    fmpq_mpoly_get_term_exp_ui(exponents, written, n, QD_CONTEXT);
    fmpz_mul(coefficient, written->zpoly->coeffs + n, factor);
    append_sign(text, fmpz_sgn(coefficient), style, n == 0);
    fmpz_abs(coefficient, coefficient);
    join_roots(roots, coefficient, domain->field,
               qd_number_field_degree(domain->field) - 1 - (int)exponents[QD_THETA], style);
    if (!fmpz_is_one(coefficient))
      append_integer(term, coefficient);
    if (roots->len > 0)
      join(term, roots->str, style);
    for (int at = 0; at < domain->variables.count; at++) {
      g_autoptr(GString) power = g_string_new(NULL);
      qd_variable_append(power, domain->variables.items[at], style);
      append_exponent(power, exponents[at], style);
      if (exponents[at] > 0)
        join(term, power->str, style);
    }
    g_string_append(text, term->len ? term->str : "1");
  }
}

/* Returns whether it is a sum, or has variables below the line. `sign` multiplies it. */
static gboolean
append_signed(GString *text, const QdValue *value, int sign, QdStyle style)
{
  QD_POLYNOMIAL(written);
  QD_FMPQ(content);
  g_autoptr(GString) above = g_string_new(qd_value_is_int(value, 0) ? "0" : NULL);
  g_autoptr(GString) below = g_string_new(NULL);
  qd_value_in_roots(written, value);
  fmpq_div(content, written->content, value->denominator->content);
  gboolean is_sum = written->zpoly->length > 1;
  gboolean is_polynomial = fmpq_mpoly_is_one(value->denominator, QD_CONTEXT);
  fmpq_mul_si(content, content, sign);
  if (!is_sum && fmpq_sgn(content) < 0) {
    append_sign(text, -1, style, TRUE);
    fmpq_neg(content, content);
  }
  append_sum(above, written, fmpq_numref(content), &value->domain, style);
  append_sum(below, value->denominator, fmpq_denref(content),
             &(QdDomain){NULL, value->domain.variables}, style);
  if (g_str_equal(below->str, "1")) {
    g_string_append(text, above->str);
    return is_sum;
  }
  if (style == QD_STYLE_LATEX) {
    g_string_append_printf(text, "\\frac{%s}{%s}", above->str, below->str);
    return FALSE;
  }
  gboolean is_single =
      is_polynomial ||
      (value->denominator->zpoly->length == 1 && fmpz_is_one(fmpq_denref(content)) &&
       !strchr(below->str, '*') && !strstr(below->str, THIN_SPACE));
  g_string_append_printf(text, is_sum ? "(%s)" : "%s", above->str);
  g_string_append_printf(text, is_single ? "/%s" : "/(%s)", below->str);
  return !is_polynomial && style == QD_STYLE_MATH;
}

void
qd_value_append(GString *text, const QdValue *value, QdStyle style)
{
  append_signed(text, value, 1, style);
}

void
qd_value_append_brief(GString *text, const QdValue *value)
{
  QD_RATIONAL(rational);
  gsize start = text->len;
  if (!value)
    g_string_append_c(text, '?');
  else if (qd_value_get_rational(rational, value))
    qd_math_append_brief(text, rational);
  else if (value->numerator->zpoly->length + value->denominator->zpoly->length <
           MAX_BRIEF_BYTES / 2)
    qd_value_append(text, value, QD_STYLE_MATH);
  if (text->len == start ||
      (text->len > start + MAX_BRIEF_BYTES && !qd_value_get_rational(NULL, value)))
    g_string_append(g_string_truncate(text, start), "⋯");
}

void
qd_value_append_factor(GString *text, const QdValue *value, QdStyle style)
{
  if (qd_value_is_int(value, 1) || qd_value_is_int(value, -1))
    return;
  gssize start = (gssize)text->len;
  if (append_signed(text, value, qd_value_written_sign(value), style))
    g_string_append_c(g_string_insert_c(text, start, '('), ')');
  g_string_append_c(text, is_typeset(style) ? ' ' : '*');
}

void
qd_value_append_coefficient(GString *text, const QdValue *value, QdStyle style, gboolean first)
{
  append_sign(text, qd_value_written_sign(value), style, first);
  qd_value_append_factor(text, value, style);
}

char *
qd_variable_to_text(QdVariable variable, QdStyle style)
{
  GString *text = g_string_new(NULL);
  qd_variable_append(text, variable, style);
  return g_string_free(text, FALSE);
}

char *
qd_value_to_text(const QdValue *value, QdStyle style)
{
  GString *text = g_string_new(NULL);
  qd_value_append(text, value, style);
  return g_string_free(text, FALSE);
}

char *
qd_value_brief(const QdValue *value)
{
  GString *text = g_string_new(NULL);
  qd_value_append_brief(text, value);
  return g_string_free(text, FALSE);
}

static char *
round_to(const QdValue *value, int count)
{
  QD_QQBAR(number);
  arb_t ball;
  arb_init(ball);
  qd_value_to_qqbar(number, value);
  qqbar_get_arb_re(ball, number, 8L * DECIMAL_DIGITS);
  char *digits = arb_get_str(ball, count, ARB_STR_NO_RADIUS);
  char *text = g_strdup(digits);
  flint_free(digits);
  arb_clear(ball);
  return text;
}

char *
qd_value_to_decimal(const QdValue *value)
{
  return round_to(value, DECIMAL_DIGITS);
}

char *
qd_value_to_short(const QdValue *value)
{
  g_autofree char *exact = qd_value_to_text(value, QD_STYLE_MATH);
  if (g_utf8_strlen(exact, -1) <= MAX_SHORT_LENGTH)
    return g_steal_pointer(&exact);
  g_autofree char *rounded = round_to(value, SHORT_DIGITS);
  return g_strconcat(*rounded == '-' ? "≈−" : "≈", rounded + (*rounded == '-'), NULL);
}

char *
qd_variables_to_math(const QdVariables *variables)
{
  GString *text = g_string_new(NULL);
  for (int n = 0; n < variables->count; n++)
    qd_variable_append(g_string_append(text, n ? ", " : ""), variables->items[n], QD_STYLE_MATH);
  return g_string_free(text, FALSE);
}

char *
qd_assignment_to_math(const QdAssignment *assignment)
{
  GString *text = g_string_new(NULL);
  for (int n = 0; n < qd_assignment_count(assignment); n++) {
    QdVariable variable = qd_assignment_variable(assignment, n);
    qd_variable_append(g_string_append(text, n ? ", " : ""), variable, QD_STYLE_MATH);
    const QdValue *value = qd_assignment_get(assignment, variable);
    g_autofree char *number =
        qd_value_is_real(value) ? qd_value_to_short(value) : qd_value_brief(value);
    g_string_append_printf(text, g_str_has_prefix(number, "≈") ? " %s" : " = %s", number);
  }
  return g_string_free(text, FALSE);
}
