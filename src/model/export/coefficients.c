#include "model/export/coefficients-private.h"

/* GAP is slow in cyclotomic fields of a higher order. */
#define MOST_CYCLOTOMIC_ORDER 1000
/* In the text of an extension's generator. */
#define GENERATOR "alg"

static QdStyle
style_of(QdFormat format)
{
  return format == QD_FORMAT_GAP    ? QD_STYLE_GAP
         : format == QD_FORMAT_SAGE ? QD_STYLE_SAGE
                                    : QD_STYLE_MATHEMATICA;
}

/* The parameters that stand in the table as symbols, in their order. */
static GStrv
list_parameters(const QdTable *table)
{
  int count = qd_triple_count(qd_family_d(table->family));
  g_autofree gboolean *used = g_new0(gboolean, count + 1);
  for (int row = 1; count > 0 && row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++)
      used[abs(qd_table_parameter(table, row, column))] = TRUE;

  GStrv names = g_new0(char *, count + 1);
  for (int n = 1, found = 0; n <= count; n++)
    if (used[n])
      names[found++] = g_strdup_printf("a%d", n);
  return names;
}

static gboolean
is_cyclotomic(const QdNumberField *field)
{
  QD_FMPZ(order);
  fmpz_one(order);
  for (int n = 0; field && n < field->count; n++) {
    const QdRoot *root = field->generators[n].root;
    if (!root->radicand || root->index != 2 || !qd_value_get_rational(NULL, root->radicand))
      return FALSE;
    fmpz_lcm(order, order, fmpq_numref(root->radicand->numerator->content));
  }
  return fmpz_cmp_ui(order, MOST_CYCLOTOMIC_ORDER) <= 0;
}

void
qd_coefficients_init(QdCoefficients *self, const QdTable *table, QdFormat format)
{
  *self = (QdCoefficients){format};
  if (table->symbolic) {
    self->variables = list_parameters(table);
    return;
  }
  if (table->form)
    qd_ring_include_form(&self->ring, table->form, NULL);
  if (table->values)
    qd_ring_include_matrix(&self->ring, table->values, NULL);
  const QdDomain *domain = &self->ring.domain;
  self->is_extension = format == QD_FORMAT_GAP && !is_cyclotomic(domain->field);
  self->variables = g_new0(char *, domain->variables.count + 1);
  for (int n = 0; n < domain->variables.count; n++)
    self->variables[n] = qd_variable_to_text(domain->variables.items[n], style_of(format));
}

void
qd_coefficients_clear(QdCoefficients *self)
{
  qd_ring_clear(&self->ring);
  g_strfreev(self->variables);
}

static char *
in_generator(const QdCoefficients *self, const QdPolynomial *polynomial)
{
  const char *names[QD_GENERATORS] = {"", "", "", "", GENERATOR};
  for (int n = 0; self->variables[n]; n++)
    names[n] = self->variables[n];
  char *pretty = fmpq_mpoly_get_str_pretty(polynomial, names, QD_CONTEXT);
  char *text = g_strdup(pretty);
  flint_free(pretty);
  return text;
}

static QdValue *
generator_of(const QdNumberField *field, const fmpq_poly_t in_theta)
{
  QD_POLYNOMIAL(polynomial);
  qd_polynomial_from_dense(polynomial, in_theta, QD_THETA);
  return qd_ring_quotient(&(QdRing){{(QdNumberField *)field}}, polynomial, NULL);
}

static void
declare_gap_field(QdSink *sink, const QdCoefficients *self)
{
  const QdNumberField *field = self->ring.domain.field;
  QD_FMPQ_POLY(theta);
  fmpq_poly_set_coeff_si(theta, 1, 1);
  g_autoptr(QdValue) generator = generator_of(field, theta);
  g_autofree char *text =
      qd_value_to_text(generator, self->is_extension ? QD_STYLE_PLAIN : QD_STYLE_GAP);
  if (!self->is_extension) {
    qd_sink_printf(sink, "F := Field([%s]);;\n", text);
    return;
  }
  g_autofree char *minimal = in_generator(self, field->modulus);
  qd_sink_printf(sink,
                 "# " GENERATOR " stands for %s.\n" GENERATOR
                 " := Indeterminate(Rationals, \"" GENERATOR "\");;\n"
                 "F := AlgebraicExtension(Rationals, %s);;\n" GENERATOR
                 " := RootOfDefiningPolynomial(F);;\n",
                 text, minimal);
}

void
qd_coefficients_declare(QdSink *sink, const QdCoefficients *self)
{
  const QdDomain *domain = &self->ring.domain;
  g_autofree char *list = g_strjoinv(", ", self->variables);
  if (self->format == QD_FORMAT_GAP) {
    if (domain->field)
      declare_gap_field(sink, self);
    for (GStrv variable = self->variables; *variable; variable++)
      qd_sink_printf(sink, "%s := Indeterminate(%s, \"%s\");;\n", *variable,
                     domain->field ? "F" : "Rationals", *variable);
    if (domain->variables.count > 0)
      qd_sink_printf(sink, "K := FunctionField(%s, [%s]);;\n", domain->field ? "F" : "Rationals",
                     list);
  } else if (*list && self->format == QD_FORMAT_SAGE) {
    qd_sink_printf(sink, "R.<%s> = PolynomialRing(%s)\n", list, domain->field ? "QQbar" : "QQ");
    if (domain->variables.count > 0)
      qd_sink_write(sink, "K = R.fraction_field()\n");
  } else if (*list) {
    qd_sink_printf(sink, "Clear[%s];\n", list);
  }
}

const char *
qd_coefficients_name(const QdCoefficients *self)
{
  if (self->ring.domain.variables.count > 0)
    return "K";
  if (self->format == QD_FORMAT_GAP)
    return self->ring.domain.field ? "F" : "Rationals";
  return *self->variables ? "R" : self->ring.domain.field ? "QQbar" : "QQ";
}

char *
qd_coefficients_coercion(const QdCoefficients *self)
{
  if (self->format != QD_FORMAT_GAP || (!*self->variables && !self->is_extension))
    return g_strdup("");
  return g_strdup_printf(" * One(%s)", *self->variables ? *self->variables : "F");
}

char *
qd_coefficients_cell(const QdCoefficients *self, const QdTable *table, int row, int column)
{
  g_autoptr(QdValue) value = table->symbolic || qd_table_is_rational(table)
                                 ? NULL
                                 : qd_table_any_value(table, row, column);
  if (!value)
    return qd_table_plain_cell(table, row, column);
  if (!self->is_extension)
    return qd_value_to_text(value, style_of(self->format));
  QD_POLYNOMIAL(numerator);
  QD_POLYNOMIAL(denominator);
  qd_ring_split(&self->ring, numerator, denominator, value);
  g_autofree char *above = in_generator(self, numerator);
  g_autofree char *below = in_generator(self, denominator);
  return g_str_equal(below, "1") ? g_steal_pointer(&above)
                                 : g_strdup_printf("(%s)/(%s)", above, below);
}
