/* A numeric Q, as decimals. Its residual is that of the digits shown. It decides nothing. */
#include "model/algebra/algebra.h"
#include "model/find-q/find-q-private.h"
#include "model/find-q/numeric-private.h"

#include <math.h>

/* Relative to the target's largest value. A Q that is worse illustrates nothing. */
#define MAX_RESIDUAL 1e-6
/* Above this residual, Q is shown with all its digits. */
#define GOOD_RESIDUAL 1e-10

static QdComplex *
numeric_form(const QdFamily *family)
{
  int n = family->d;
  QdComplex *form = g_new0(QdComplex, (gsize)n * n * n);
  QD_FOR_EACH_TERM (term, family) {
    QdTriple t = term->triple;
    const int cycle[] = {t.i - 1, t.j - 1, t.k - 1, t.i - 1, t.j - 1};
    double value = fmpq_get_d(&term->value);
    for (const int *at = cycle; at < cycle + 3; at++) {
      form[(at[0] * n + at[1]) * n + at[2]] = value;
      form[(at[1] * n + at[0]) * n + at[2]] = -value;
    }
  }
  return form;
}

static QdComplex *
numeric_matrix(const QdMatrix *matrix)
{
  int n = qd_matrix_rows(matrix);
  QdComplex *entries = g_new(QdComplex, (gsize)n * n);
  for (int i = 0; i < n * n; i++)
    entries[i] = fmpq_get_d(qd_entry(matrix, i / n + 1, i % n + 1));
  return entries;
}

static QdComplex *
find_at_d(const QdFamily *family, const QdFamily *target, gboolean real, QdProgress *progress)
{
  g_autoptr(QdSplitting) from = qd_splitting_new(family, progress, NULL);
  g_autoptr(QdSplitting) to = qd_splitting_new(target, progress, NULL);
  if (!from || !to)
    return NULL;
  g_autofree QdComplex *first = numeric_form(from->reduced);
  g_autofree QdComplex *second = numeric_form(to->reduced);
  int rank = from->rank;
  g_autofree QdComplex *inner = qd_numeric_find(first, second, rank, real, progress);
  if (!inner)
    return NULL;

  g_autofree QdComplex *padded = qd_numeric_identity(family->d);
  for (int i = 0; i < rank * rank; i++)
    padded[i / rank * family->d + i % rank] = inner[i];
  g_autofree QdComplex *back = numeric_matrix(to->inverse);
  QdComplex *q = numeric_matrix(from->q);
  qd_numeric_multiply(q, padded, family->d);
  qd_numeric_multiply(q, back, family->d);
  return q;
}

/* Returns the number that was appended. */
static double
append_decimal(GString *text, double value, const char *plus, const char *format)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd(digits, sizeof digits, format, fabs(value));
  g_string_append_printf(text, "%s%s", value < 0 ? "−" : plus, digits);
  return copysign(g_ascii_strtod(digits, NULL), value);
}

/* Rounds Q to the digits of the table. */
static QdTable *
round_to_table(QdComplex *q, int d, const char *format)
{
  GStrv cells = g_new0(char *, (gsize)d *d + 1);
  for (int i = 0; i < d * d; i++) {
    GString *text = g_string_new(NULL);
    double imaginary = cimag(q[i]);
    q[i] = append_decimal(text, creal(q[i]), "", format);
    if (imaginary != 0) {
      q[i] += append_decimal(text, imaginary, "+", format) * I;
      g_string_append_c(text, 'i');
    }
    cells[i] = g_string_free(text, FALSE);
  }
  return qd_table_new_words("Q", d, d, cells);
}

/* Returns whether the largest difference, which is the residual, is small. */
static gboolean
measure(double *residual, const QdComplex *q, const QdFamily *family, const QdFamily *target)
{
  int d = family->d;
  g_autofree QdComplex *form = numeric_form(family);
  g_autofree QdComplex *wanted = numeric_form(target);
  g_autofree QdComplex *image = qd_numeric_apply(form, q, d);
  double largest = 0;
  *residual = 0;
  for (int i = 0; i < d * d * d; i++) {
    double gap = cabs(image[i] - wanted[i]);
    if (!isfinite(gap))
      return FALSE;
    *residual = fmax(*residual, gap);
    largest = fmax(largest, cabs(wanted[i]));
  }
  return *residual < MAX_RESIDUAL * largest;
}

void
qd_illustrate(QdDecision *decision, const QdFamily *family, const QdFamily *target, gboolean real,
              QdProgress *progress)
{
  static const char *const formats[] = {"%.12g", "%.17g"};
  g_autofree QdComplex *q = find_at_d(family, target, real, progress);
  for (guint n = 0; q && n < G_N_ELEMENTS(formats); n++) {
    g_autofree QdComplex *rounded = g_memdup2(q, sizeof(QdComplex) * family->d * family->d);
    g_autoptr(QdTable) table = round_to_table(rounded, family->d, formats[n]);
    double residual = 0;
    if (measure(&residual, rounded, family, target)) {
      g_clear_pointer(&decision->approximate, qd_table_unref);
      decision->approximate = g_steal_pointer(&table);
      decision->residual = residual;
      if (residual < GOOD_RESIDUAL)
        return;
    }
  }
}
