#include "model/formats/describe.h"
#include "model/formats/math-text.h"

#include <glib/gi18n-lib.h>

#define MAX_CENTRAL_SHOWN 4

static char *
state_rank(const QdRankReport *report)
{
  int rank = report->rank;
  int d = report->d;
  switch (report->kind) {
  case QD_RANK_FULL:
    return g_strdup_printf(_("Rank %d of %d: full"), rank, d);
  case QD_RANK_IMPOSSIBLE:
    return g_strdup_printf(_("Rank %d of %d: full rank is impossible for d = %d"), rank, d, d);
  case QD_RANK_UNLUCKY:
    return g_strdup_printf(_("Rank %d of %d: deficient only at these values"), rank, d);
  default:
    return g_strdup_printf(_("Rank %d of %d: deficient"), rank, d);
  }
}

char *
qd_rank_headline(const QdRankReport *report)
{
  g_autofree char *rank = state_rank(report);
  g_autofree char *variables = qd_variables_to_math(&report->variables);
  /* Translators: “Rank 6 of 6: full”, and a list of variables. */
  return *variables ? g_strdup_printf(_("%s, for general %s"), rank, variables)
                    : g_steal_pointer(&rank);
}

static char *
describe_element(const QdValueMatrix *central, int row)
{
  if (qd_value_matrix_rational(central))
    return qd_math_combination(qd_value_matrix_rational(central), row, "v");
  GString *text = g_string_new(NULL);
  for (int column = 1; column <= qd_matrix_columns(qd_value_matrix_outline(central)); column++) {
    g_autoptr(QdValue) value = qd_value_matrix_get(central, row, column);
    if (qd_value_is_int(value, 0))
      continue;
    qd_value_append_coefficient(text, value, QD_STYLE_MATH, text->len == 0);
    qd_math_append_symbol(text, "v", column);
  }
  return g_string_free(text, FALSE);
}

static char *
describe_central(const QdValueMatrix *central)
{
  int count = qd_matrix_rows(qd_value_matrix_outline(central));
  int shown = count <= MAX_CENTRAL_SHOWN + 1 ? count : MAX_CENTRAL_SHOWN;
  g_autoptr(GString) list = g_string_new(NULL);

  for (int row = 1; row <= shown; row++) {
    g_autofree char *element = describe_element(central, row);
    g_string_append_printf(list, row > 1 ? ", %s" : "%s", element);
  }
  if (shown < count)
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s and %d more are central.",
                                       "%s and %d more are central.", count - shown),
                           list->str, count - shown);
  return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s is central.", "%s are central.", count),
                         list->str);
}

static char *
describe_conditions(const GPtrArray *conditions)
{
  if (!conditions)
    return g_strdup(_("Where the rank drops is unknown: the conditions are past the limit."));
  if (conditions->len == 1 && qd_value_is_int(conditions->pdata[0], 1))
    return g_strdup(_("The rank drops nowhere."));
  g_autoptr(GString) equations = g_string_new(NULL);
  for (guint n = 0; n < conditions->len; n++) {
    qd_value_append(equations, conditions->pdata[n], QD_STYLE_MATH);
    g_string_append(equations, " = ");
  }
  return g_strdup_printf(_("The rank drops exactly where %s0."), equations->str);
}

char *
qd_rank_detail(const QdRankReport *report)
{
  if (report->variables.count > 0) {
    g_autofree char *conditions = describe_conditions(report->conditions);
    g_autofree char *central = report->rank < report->d ? describe_central(report->central) : NULL;
    return g_strjoin(" ", conditions, central, NULL);
  }
  if (report->kind == QD_RANK_FULL)
    return g_strdup_printf(_("The family defines a reduced algebra of dimension %d."),
                           2 * report->d);
  if (report->d < 3)
    return g_strdup(_("There are no parameters, so the algebra is abelian."));
  if (report->rank == 0)
    return g_strdup(_("No parameter is on, so the algebra is abelian."));

  g_autofree char *central = describe_central(report->central);
  if (report->kind == QD_RANK_IMPOSSIBLE)
    return g_strdup_printf(_("%s No values give more than rank 3."), central);
  if (report->generic_rank > report->rank)
    return g_strdup_printf(_("%s Other values of the same parameters give rank %d."), central,
                           report->generic_rank);
  return g_strdup_printf(_("%s Full rank needs more parameters on."), central);
}

char *
qd_isometry_headline(const QdComparison *report)
{
  if (report->isometry)
    return g_strdup(_("Q is an isometry"));
  return g_strdup(report->regular ? _("Q is not an isometry")
                                  : _("Q is not an isometry: it is singular"));
}

char *
qd_isometry_sentence(const QdComparison *report)
{
  int differing = qd_family_size(report->difference);
  if (report->isometry)
    return g_strdup(_("This Q takes A to E"));
  if (!report->regular)
    return g_strdup(_("This Q does not take A to E: it is singular"));
  return g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE, "This Q does not take A to E: %d parameter differs",
                  "This Q does not take A to E: %d parameters differ", differing),
      differing);
}

char *
qd_isometry_detail(const QdComparison *report)
{
  int entries = 3 * qd_family_size(report->difference);
  if (report->isometry && qd_value_variables(report->det)->count > 0)
    return g_strdup(_("Qᵗ B(A) Q̂ = B(E), and Q is regular wherever det Q is not 0."));
  if (report->isometry)
    return g_strdup(_("Q is regular, and Qᵗ B(A) Q̂ = B(E)."));
  if (entries == 0)
    return g_strdup(_("Qᵗ B(A) Q̂ = B(E) holds, but det Q = 0."));
  return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Qᵗ B(A) Q̂ and B(E) differ in %d entry.",
                                     "Qᵗ B(A) Q̂ and B(E) differ in %d entries.", entries),
                         entries);
}

char *
qd_parameter_describe(int number, QdTriple triple, const QdValue *value, int hint)
{
  g_autofree char *symbol = qd_math_symbol("a", number);
  g_autofree char *brief = value ? qd_value_brief(value) : g_strdup("0");
  /* Translators: a parameter, its three indices and its value. */
  g_autofree char *plain = g_strdup_printf(_("%s, indices %d %d %d, value %s"), symbol, triple.i,
                                           triple.j, triple.k, brief);
  if (hint == 0)
    return g_steal_pointer(&plain);
  return g_strdup_printf(
      hint > 0 ? _("%s; a click raises the rank") : _("%s; a click lowers the rank"), plain);
}

static char *
describe_entry(const QdTable *table, int row, int column)
{
  if (table->working)
    return table->working(table, row, column);
  GString *text = g_string_new(NULL);
  int parameter = qd_table_parameter(table, row, column);
  g_autoptr(QdValue) value = qd_table_any_value(table, row, column);

  if (parameter) {
    qd_math_append_parameter(text, parameter);
    g_string_append(text, " = ");
  }
  qd_value_append_brief(text, value);
  return g_string_free(text, FALSE);
}

char *
qd_table_describe_cell(const QdTable *table, int row, int column, const char *content)
{
  g_autofree char *entry = content ? NULL : describe_entry(table, row, column);
  return g_strdup_printf(_("%s row %s, column %s: %s"), table->name, table->row_labels[row - 1],
                         table->column_labels[column - 1], content ? content : entry);
}
