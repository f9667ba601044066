/* From statements to structure constants on an ordered basis. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

#define DIGITS "0123456789"

static void
statements_free(QdStatements *statements)
{
  for (int i = 1; i <= statements->n; i++) {
    g_free(statements->names[i]);
    for (int j = 1; j <= statements->n; j++) {
      g_clear_pointer(&statements->brackets[i][j], qd_matrix_unref);
      g_clear_pointer(&statements->products[i][j], qd_matrix_unref);
    }
  }
  g_free(statements);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdStatements, statements_free)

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

static gboolean
find_positions(int *positions, const QdStatements *statements, const QdLexer *lexer)
{
  for (int i = 1; i <= statements->n; i++) {
    positions[i] = statements->declared[i];
    if (statements->n_declared > 0 && !positions[i])
      return qd_lexer_fail(lexer, statements->places[i], QD_ERROR_INVALID,
                           _("%s is not in the declared basis"), statements->names[i]);
    for (int j = 1; j <= statements->n && statements->n_declared == 0; j++)
      positions[i] += compare_naturally(statements->names[j], statements->names[i]) <= 0;
  }
  return TRUE;
}

static QdGivenAlgebra *
given_algebra_new(const QdStatements *statements, const int *positions)
{
  QdGivenAlgebra *given = g_new0(QdGivenAlgebra, 1);
  int n = given->n = statements->n;
  given->names = g_new0(char *, n + 1);
  given->brackets = qd_matrix_new(n * n, n);
  given->metric = statements->has_metric ? qd_matrix_new(n, n) : NULL;
  fmpz_init_set_ui(given->denominator, 1);
  for (int i = 1; i <= n; i++) {
    given->names[positions[i] - 1] = g_strdup(statements->names[i]);
    for (int j = 1; j <= n; j++) {
      const QdMatrix *product =
          statements->products[i][j] ? statements->products[i][j] : statements->products[j][i];
      if (product)
        qd_matrix_set_block(given->metric, positions[i], positions[j], product);
      fmpq *bracket = qd_given_bracket(given, positions[i], positions[j]);
      for (int k = 1; k <= n && statements->brackets[i][j]; k++)
        fmpq_swap(bracket + positions[k] - 1, qd_entry(statements->brackets[i][j], 1, k));
    }
  }
  return given;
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
  g_autoptr(QdStatements) statements = g_new0(QdStatements, 1);
  int positions[QD_MOST_NAMES + 1] = {0};
  if (!qd_read_statements(&lexer, statements) || !find_positions(positions, statements, &lexer))
    return NULL;
  g_autoptr(QdGivenAlgebra) given = given_algebra_new(statements, positions);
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

char *
qd_name_to_math(const char *name)
{
  GString *text = g_string_new(NULL);
  for (const char *p = name; *p; p++)
    if (g_ascii_isdigit(*p))
      g_string_append_unichar(text, 0x2080 + *p - '0');
    else
      g_string_append_c(text, *p);
  return g_string_free(text, FALSE);
}
