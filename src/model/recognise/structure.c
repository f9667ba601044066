/* From statements to structure constants on an ordered basis. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

#define DIGITS "0123456789"
#define MAX_DENOMINATOR_DIGITS 5000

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

static QdStructure *
structure_new(const QdStatements *statements, const int *positions)
{
  QdStructure *structure = g_new0(QdStructure, 1);
  int n = structure->n = statements->n;
  structure->names = g_new0(char *, n + 1);
  structure->brackets = qd_matrix_new(n * n, n);
  structure->metric = statements->has_metric ? qd_matrix_new(n, n) : NULL;
  fmpz_init_set_ui(structure->denominator, 1);
  for (int i = 1; i <= n; i++) {
    structure->names[positions[i] - 1] = g_strdup(statements->names[i]);
    for (int j = 1; j <= n; j++) {
      const QdMatrix *product =
          statements->products[i][j] ? statements->products[i][j] : statements->products[j][i];
      if (product)
        qd_matrix_set_block(structure->metric, positions[i], positions[j], product);
      fmpq *bracket = qd_bracket(structure, positions[i], positions[j]);
      for (int k = 1; k <= n && statements->brackets[i][j]; k++)
        fmpq_swap(bracket + positions[k] - 1, qd_entry(statements->brackets[i][j], 1, k));
    }
  }
  return structure;
}

static gboolean
clear_denominators(QdStructure *structure, GError **error)
{
  int n = structure->n;
  for (int row = 1; row <= n * n; row++)
    for (int k = 1; k <= n; k++) {
      const fmpz *denominator = fmpq_denref(qd_entry(structure->brackets, row, k));
      if (fmpz_divisible(structure->denominator, denominator))
        continue;
      fmpz_lcm(structure->denominator, structure->denominator, denominator);
      if (fmpz_sizeinbase(structure->denominator, 10) > MAX_DENOMINATOR_DIGITS) {
        g_set_error(
            error, QD_ERROR, QD_ERROR_LIMIT,
            _("The common denominator of the brackets is longer than the limit of %d digits"),
            MAX_DENOMINATOR_DIGITS);
        return FALSE;
      }
    }
  fmpq_mat_scalar_mul_fmpz(structure->brackets->entries, structure->brackets->entries,
                           structure->denominator);
  return TRUE;
}

QdStructure *
qd_structure_read(const char *text, gssize length, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);
  if (!decoded)
    return NULL;
  QdLexer lexer = qd_lexer_start(decoded, error);
  g_autoptr(QdStatements) statements = g_new0(QdStatements, 1);
  int positions[QD_MOST_NAMES + 1] = {0};
  if (!qd_read_statements(&lexer, statements) || !find_positions(positions, statements, &lexer))
    return NULL;
  g_autoptr(QdStructure) structure = structure_new(statements, positions);
  return clear_denominators(structure, error) ? g_steal_pointer(&structure) : NULL;
}

void
qd_structure_free(QdStructure *structure)
{
  g_strfreev(structure->names);
  qd_matrix_unref(structure->brackets);
  g_clear_pointer(&structure->metric, qd_matrix_unref);
  fmpz_clear(structure->denominator);
  g_free(structure);
}

QdMatrix *
qd_structure_adjoints(const QdStructure *structure)
{
  int n = structure->n;
  QdMatrix *adjoints = qd_matrix_new(n, n * n);
  for (int i = 1; i <= n; i++)
    for (int j = 1; j <= n; j++)
      for (int k = 1; k <= n; k++)
        fmpq_set(qd_entry(adjoints, i, (j - 1) * n + k), qd_bracket(structure, i, j) + k - 1);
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
