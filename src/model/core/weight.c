#include "model/core/weight.h"
#include "model/core/rank-internal.h"
#include "model/core/terms-internal.h"

#include <glib/gi18n-lib.h>

/* Far from the primes that other tests try, whose multiples people feed them. */
#define WEIGHING_PRIME (QD_PRIME - 228)
/* A common denominator is followed up to this length. The rest are taken to be coprime. */
#define MAX_FOLLOWED_BITS 20000

/* A row or column, of which the digits are wanted once its fractions are cleared. */
typedef struct {
  fmpz denominator;
  gint64 further_bits; /* Of the denominators that were not followed. */
  gint64 excess_bits;  /* The most by which a numerator is longer than its denominator. */
  gboolean nonzero;
} Line;

static void
line_add(Line *line, const fmpq_t value)
{
  if (fmpq_is_zero(value))
    return;
  const fmpz *denominator = fmpq_denref(value);
  gint64 excess = (gint64)fmpz_bits(fmpq_numref(value)) - (gint64)fmpz_bits(denominator);
  line->excess_bits = MAX(line->excess_bits, excess);
  if (!line->nonzero)
    fmpz_set(&line->denominator, denominator);
  else if (fmpz_bits(&line->denominator) <= MAX_FOLLOWED_BITS)
    fmpz_lcm(&line->denominator, &line->denominator, denominator);
  else if (!fmpz_divisible(&line->denominator, denominator))
    line->further_bits += (gint64)fmpz_bits(denominator);
  line->nonzero = TRUE;
}

static int
compare_falling(const void *a, const void *b)
{
  gint64 first = *(const gint64 *)a;
  gint64 second = *(const gint64 *)b;
  return (first < second) - (first > second);
}

/* Frees the lines. */
static QdWeighing
weigh_lines(Line *lines, int count, int most_rank)
{
  QdWeighing weighing = {0};
  g_autofree gint64 *digits = g_new0(gint64, count + 1);
  for (Line *line = lines; line < lines + count; line++) {
    gint64 bits = (gint64)fmpz_bits(&line->denominator) + line->further_bits + line->excess_bits;
    /* log₁₀ 2 is a little above 0.30102999, so no integer counts as longer than it is. */
    if (line->nonzero)
      digits[weighing.columns++] = (bits - 1) * 30102999 / 100000000 + 1;
    fmpz_clear(&line->denominator);
  }
  g_free(lines);
  qsort(digits, weighing.columns, sizeof *digits, compare_falling);
  weighing.rank = MIN(most_rank, weighing.columns);
  for (int n = 0; n < weighing.rank; n++)
    weighing.weight += weighing.rank * digits[n];
  return weighing;
}

QdWeighing
qd_family_weigh(const QdFamily *family)
{
  int d = family->d;
  Line *lines = g_new0(Line, qd_pair_count(d) + 1);
  QD_FOR_EACH_TERM (term, family)
    for (int n = 0; n < 3; n++)
      line_add(&lines[qd_parameter_occurrence(d, term->triple, n).column - 1], &term->value);

  ulong prime = WEIGHING_PRIME;
  g_autofree ulong *residues = qd_family_residues(family, &prime);
  return weigh_lines(lines, qd_pair_count(d), qd_residues_rank(d, residues, prime, NULL));
}

gint64
qd_matrix_weight(const QdMatrix *matrix)
{
  int rows = qd_matrix_rows(matrix);
  Line *lines = g_new0(Line, rows + 1);
  for (int row = 1; row <= rows; row++)
    for (int column = 1; column <= qd_matrix_columns(matrix); column++)
      line_add(&lines[row - 1], qd_entry(matrix, row, column));
  return weigh_lines(lines, rows, qd_matrix_columns(matrix)).weight;
}

gboolean
qd_check_weight(gint64 weight, gint64 most, GError **error)
{
  if (weight <= most)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("The values are too long for this: their weight, about rank² × digits, is %lld, "
                "and the limit here is %lld"),
              (long long)weight, (long long)most);
  return FALSE;
}
