/* From statements to structure constants on an ordered basis. */
#include "model/recognise/elements-private.h"

#include <glib/gi18n-lib.h>

#define DIGITS "0123456789"

/* x2 comes before x10, in every locale. */
static int
compare_naturally(const char *a, const char *b)
{
  for (; *a || *b; a++, b++) {
    gsize a_digits = strspn(a, DIGITS);
    gsize b_digits = strspn(b, DIGITS);
    if (a_digits && b_digits && a_digits != b_digits)
      return a_digits < b_digits ? -1 : 1;
    if (*a != *b)
      return (guchar)*a - (guchar)*b;
  }
  return 0;
}

/* Starred duals come after all other names. */
static int
compare_names(const char *a, const char *b)
{
  int stars = g_str_has_suffix(a, "*") - g_str_has_suffix(b, "*");
  return stars ? stars : compare_naturally(a, b);
}

static void
find_positions(int *positions, const QdElements *elements)
{
  for (int i = 1; i <= elements->n; i++) {
    positions[i] = qd_elements_name(elements, i)->position;
    for (int j = 1; j <= elements->n && elements->statements->n_declared == 0; j++)
      positions[i] += compare_names(qd_elements_name(elements, j)->text,
                                    qd_elements_name(elements, i)->text) <= 0;
  }
}

/* Takes the brackets out of `elements`. */
static QdGivenAlgebra *
given_algebra_new(const QdElements *elements)
{
  const QdStatements *statements = elements->statements;
  int positions[QD_MOST_ELEMENTS + 1] = {0};
  QdGivenAlgebra *given = g_new0(QdGivenAlgebra, 1);
  int n = given->n = elements->n;
  given->names = g_new0(char *, n + 1);
  given->brackets = qd_matrix_new(n * n, n);
  given->metric = statements->gram       ? qd_matrix_ref(statements->gram)
                  : elements->has_metric ? qd_matrix_new(n, n)
                                         : NULL;
  fmpz_init_set_ui(given->denominator, 1);
  find_positions(positions, elements);
  for (int i = 1; i <= n; i++) {
    given->names[positions[i] - 1] =
        g_strdup((int)statements->aliases->len == n ? statements->aliases->pdata[positions[i] - 1]
                                                    : qd_elements_name(elements, i)->text);
    for (int j = 1; j <= n; j++) {
      const QdMatrix *product =
          elements->products[i][j] ? elements->products[i][j] : elements->products[j][i];
      if (product)
        qd_matrix_set_block(given->metric, positions[i], positions[j], product);
      fmpq *bracket = qd_given_bracket(given, positions[i], positions[j]);
      for (int k = 1; k <= n && elements->brackets[i][j]; k++)
        fmpq_swap(bracket + positions[k] - 1, qd_entry(elements->brackets[i][j], 1, k));
    }
  }
  return given;
}

static gboolean
check_gram(const QdElements *elements)
{
  const QdStatements *statements = elements->statements;
  const QdMatrix *gram = statements->gram;
  if (gram && elements->has_metric)
    return qd_lexer_fail(elements->lexer, statements->gram_place, QD_ERROR_INVALID,
                         _("The metric is given twice"));
  return !gram ||
         (qd_matrix_rows(gram) == statements->n_declared &&
          qd_matrix_columns(gram) == statements->n_declared) ||
         qd_lexer_fail(elements->lexer, statements->gram_place, QD_ERROR_INVALID,
                       _("The matrix of a metric needs a declared basis, and a row and a column "
                         "for each element"));
}

/* The index of an element such as v3, or 0. */
static int
index_after(const QdElements *elements, int element, char stem)
{
  const char *text = qd_elements_name(elements, element)->text;
  guint64 index = 0;
  return *text == stem && g_ascii_string_to_unsigned(text + 1, 10, 1, QD_MAX_D, &index, NULL)
             ? (int)index
             : 0;
}

/* A 3-form beside the brackets must say the same: [v_i,v_j] = −Σ t(i,j,k) z_k. */
static gboolean
check_form(const QdElements *elements)
{
  const QdFamily *form = elements->statements->form;
  int matched = 0;
  gboolean agrees = TRUE;
  QD_FMPQ(value);
  for (int x = 1; form && x <= elements->n; x++)
    for (int y = 1; y <= elements->n; y++)
      for (int z = 1; z <= elements->n && elements->brackets[x][y]; z++) {
        const fmpq *entry = qd_entry(elements->brackets[x][y], 1, z);
        QdTriple t = {index_after(elements, y, 'v'), index_after(elements, x, 'v'),
                      index_after(elements, z, 'z')};
        if (fmpq_is_zero(entry))
          continue;
        if (t.i && t.j && t.k)
          qd_family_get_fmpq(value, form, t.i, t.j, t.k);
        agrees &= t.i && t.j && t.k && fmpq_equal(entry, value);
        matched++;
      }
  return !form || (agrees && matched == 6 * qd_family_size(form)) ||
         qd_lexer_fail(elements->lexer, elements->statements->form_place, QD_ERROR_INVALID,
                       _("This 3-form does not have these brackets; give one or the other"));
}

static gboolean
clear_denominators(QdGivenAlgebra *given, GError **error)
{
  int n = given->n;
  for (int row = 1; row <= n * n; row++)
    for (int k = 1; k <= n; k++) {
      const fmpz *denominator = fmpq_denref(qd_entry(given->brackets, row, k));
      if (fmpz_divisible(given->denominator, denominator))
        continue;
      fmpz_lcm(given->denominator, given->denominator, denominator);
      if (fmpz_sizeinbase(given->denominator, 10) > QD_MAX_DENOMINATOR_DIGITS) {
        g_set_error(
            error, QD_ERROR, QD_ERROR_LIMIT,
            _("The common denominator of the brackets is longer than the limit of %d digits"),
            QD_MAX_DENOMINATOR_DIGITS);
        return FALSE;
      }
    }
  fmpq_mat_scalar_mul_fmpz(given->brackets->entries, given->brackets->entries, given->denominator);
  return TRUE;
}

QdGivenAlgebra *
qd_given_algebra_read(const char *text, gssize length, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);
  if (!decoded)
    return NULL;
  QdLexer lexer = qd_lexer_start(decoded, error);
  g_autoptr(QdStatements) statements = qd_statements_new();
  g_autoptr(QdElements) elements =
      qd_read_statements(&lexer, statements) ? qd_elements_new(statements, &lexer) : NULL;
  if (!elements || !check_gram(elements) || !check_form(elements))
    return NULL;
  g_autoptr(QdGivenAlgebra) given = given_algebra_new(elements);
  return clear_denominators(given, error) ? g_steal_pointer(&given) : NULL;
}

void
qd_given_algebra_free(QdGivenAlgebra *given)
{
  g_strfreev(given->names);
  qd_matrix_unref(given->brackets);
  g_clear_pointer(&given->metric, qd_matrix_unref);
  fmpz_clear(given->denominator);
  g_free(given);
}

QdMatrix *
qd_given_algebra_adjoints(const QdGivenAlgebra *given)
{
  int n = given->n;
  QdMatrix *adjoints = qd_matrix_new(n, n * n);
  for (int i = 1; i <= n; i++)
    for (int j = 1; j <= n; j++)
      for (int k = 1; k <= n; k++)
        fmpq_set(qd_entry(adjoints, i, (j - 1) * n + k), qd_given_bracket(given, i, j) + k - 1);
  return adjoints;
}
