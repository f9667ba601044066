#include "model/values/assignment.h"
#include "model/values/rank-drop-internal.h"
#include "model/values/rank-report.h"

static int
count_terms(const QdRingMatrix *matrix, int row)
{
  slong count = 0;
  for (int column = 0; column < matrix->columns; column++)
    count += qd_ring_entry(matrix, row, column)->zpoly->length;
  return (int)count;
}

/* Divides a row of the kernel by the factors over Q that its entries share. */
static void
drop_common_factor(QdRingMatrix *kernel, int row)
{
  QD_POLYNOMIAL(common);
  for (int column = 0; column < kernel->columns; column++)
    fmpq_mpoly_gcd(common, common, qd_ring_entry(kernel, row, column), QD_CONTEXT);
  for (int column = 0; column < kernel->columns; column++)
    fmpq_mpoly_divides(qd_ring_entry(kernel, row, column), qd_ring_entry(kernel, row, column),
                       common, QD_CONTEXT);
}

/* Makes the last entry free of θ, unless that makes a row with variables longer. */
static void
rationalise(QdRing *ring, QdRingMatrix *kernel, int row)
{
  const QdPolynomial *last = qd_ring_entry(kernel, row, kernel->columns - 1);
  while (qd_polynomial_is_zero(last))
    last--;
  if (fmpq_mpoly_degree_si(last, QD_THETA, QD_CONTEXT) < 1)
    return;
  QdRing trial = {ring->domain, ring->progress};
  g_autoptr(QdRingMatrix) scaled = qd_ring_matrix_new(1, kernel->columns);
  QD_POLYNOMIAL(norm);
  QD_POLYNOMIAL(cofactor);
  qd_ring_norm(&trial, norm, cofactor, last);
  for (int column = 0; column < kernel->columns; column++)
    qd_ring_multiply(&trial, scaled->entries + column, qd_ring_entry(kernel, row, column),
                     cofactor);
  if (trial.stopped)
    return;
  drop_common_factor(scaled, 0);
  if (ring->domain.variables.count == 0 || count_terms(scaled, 0) <= count_terms(kernel, row))
    for (int column = 0; column < kernel->columns; column++)
      fmpq_mpoly_swap(scaled->entries + column, qd_ring_entry(kernel, row, column), QD_CONTEXT);
}

/* As they are written, its coefficients are coprime integers, and the first is positive. */
static void
add_row(QdRing *ring, GPtrArray *values, const QdRingMatrix *kernel, int row)
{
  QD_POLYNOMIAL(written);
  QD_FMPQ(content);
  int sign = 0;
  for (int column = 0; column < kernel->columns; column++) {
    g_autoptr(QdValue) value = qd_ring_quotient(ring, qd_ring_entry(kernel, row, column), NULL);
    qd_value_in_roots(written, value);
    fmpq_gcd(content, content, written->content);
    sign = sign ? sign : fmpq_sgn(written->content);
  }
  fmpq_mul_si(content, content, sign);
  for (int column = 0; column < kernel->columns; column++) {
    fmpq_mpoly_scalar_div_fmpq(written, qd_ring_entry(kernel, row, column), content, QD_CONTEXT);
    g_ptr_array_add(values, qd_ring_quotient(ring, written, NULL));
  }
}

static QdValueMatrix *
central_of(QdRing *ring, QdRingMatrix *kernel)
{
  g_autoptr(QdMatrix) zero = qd_matrix_new(kernel->rows, kernel->columns);
  g_autoptr(GPtrArray) values = qd_value_array_new();
  for (int row = 0; row < kernel->rows; row++) {
    drop_common_factor(kernel, row);
    rationalise(ring, kernel, row);
    add_row(ring, values, kernel, row);
  }
  return qd_value_matrix_new_mixed(zero, (QdValue **)values->pdata);
}

/* A root past the limit on the degree cannot be tried, and counts as the random minors say. */
static gboolean
drops_at(const QdForm *form, const QdRankReport *report, const QdValue *root, QdProgress *progress)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdAssignment) at = qd_assignment_with(NULL, report->variables.items[0], root);
  g_autoptr(QdForm) member = qd_form_at(form, at, &error);
  return member ? qd_form_rank(member, progress, NULL) < report->rank
                : error->code == QD_ERROR_LIMIT;
}

static GPtrArray *
condition_in_one_variable(QdRing *ring, const QdForm *form, const QdRankReport *report,
                          const QdRingMatrix *c)
{
  QD_POLYNOMIAL(candidates);
  QD_POLYNOMIAL(product);
  qd_drop_candidates(ring, candidates, c, report->rank);
  g_autoptr(GArray) factors = qd_factors_new(ring, candidates);
  fmpq_mpoly_one(product, QD_CONTEXT);
  for (guint n = 0; n < factors->len && !ring->stopped; n++) {
    const QdFactor *factor = &g_array_index(factors, QdFactor, n);
    qd_ring_split(ring, candidates, NULL, factor->polynomial);
    if (drops_at(form, report, factor->roots->pdata[0], ring->progress))
      qd_ring_multiply(ring, product, product, candidates);
  }
  if (ring->stopped)
    return NULL;
  GPtrArray *conditions = qd_value_array_new();
  g_ptr_array_add(conditions, qd_ring_primitive_part(ring, product));
  return conditions;
}

/* Returns the new kernel of C[d], and sets `*c` to a new C[d]. */
static QdRingMatrix *
find_kernel(QdRing *ring, QdRingMatrix **c, const QdForm *form, GError **error)
{
  if (!qd_ring_include_form(ring, form, error))
    return NULL;
  g_autoptr(QdRingMatrix) parameters = qd_ring_parameters_of(ring, NULL, form);
  *c = qd_ring_c_of(parameters, qd_form_d(form));
  g_autoptr(QdRingMatrix) kernel = qd_ring_left_kernel(ring, *c);
  return qd_ring_check(ring, error) ? g_steal_pointer(&kernel) : NULL;
}

int
qd_form_rank(const QdForm *form, QdProgress *progress, GError **error)
{
  if (qd_form_rational(form))
    return qd_family_find_rank(qd_form_rational(form), progress, error);
  g_auto(QdRing) ring = {.progress = progress};
  g_autoptr(QdRingMatrix) c = NULL;
  g_autoptr(QdRingMatrix) kernel = find_kernel(&ring, &c, form, error);
  return kernel ? kernel->columns - kernel->rows : -1;
}

static gboolean
fill_rank(QdRankReport *report, const QdForm *form, QdProgress *progress, GError **error)
{
  if (qd_form_rational(form)) {
    g_autoptr(QdMatrix) central = qd_family_find_central(qd_form_rational(form), progress, error);
    report->central = central ? qd_value_matrix_new(central) : NULL;
    report->rank = central ? report->d - qd_matrix_rows(central) : 0;
    return central != NULL;
  }
  g_auto(QdRing) ring = {.progress = progress};
  g_autoptr(QdRingMatrix) c = NULL;
  g_autoptr(QdRingMatrix) kernel = find_kernel(&ring, &c, form, error);
  if (!kernel)
    return FALSE;
  report->rank = report->d - kernel->rows;
  report->central = central_of(&ring, kernel);
  report->variables = ring.domain.variables;
  if (report->variables.count == 1)
    report->conditions = condition_in_one_variable(&ring, form, report, c);
  else if (report->variables.count > 1)
    report->conditions = qd_drop_conditions(&ring, c, report->rank);
  return qd_progress_check(progress, error);
}

QdRankReport *
qd_rank_report_new(const QdForm *form, QdProgress *progress, GError **error)
{
  g_autoptr(QdRankReport) report = g_new0(QdRankReport, 1);
  int d = report->d = qd_form_d(form);
  if (!fill_rank(report, form, progress, error))
    return NULL;
  int generic = report->rank == d ? d : qd_family_generic_rank(qd_form_outline(form));
  report->generic_rank = MAX(generic, report->rank);

  if (report->rank == d)
    report->kind = QD_RANK_FULL;
  else if (!qd_full_rank_exists(d))
    report->kind = QD_RANK_IMPOSSIBLE;
  else
    report->kind = report->generic_rank == d ? QD_RANK_UNLUCKY : QD_RANK_DEFICIENT;
  return g_steal_pointer(&report);
}

void
qd_rank_report_free(QdRankReport *report)
{
  g_clear_pointer(&report->central, qd_value_matrix_unref);
  g_clear_pointer(&report->conditions, g_ptr_array_unref);
  g_free(report);
}
