/* The rank and the class are read off the ranks of a few matrices, so they can change only where
 * one of those drops. Each irreducible candidate is then tried in its own number field. Between
 * real special values the real class is constant, so one rational point names it. */
#include "model/classify/strata.h"
#include "model/classify/form-class-private.h"
#include "model/values/assignment.h"
#include "model/values/rank-drop-internal.h"

#include <glib/gi18n-lib.h>

typedef struct {
  QdStrata *strata;
  const QdForm *form;
  GPtrArray *tried; /* Of QdValue: irreducible polynomials. */
} Survey;

static void
special_clear(gpointer special)
{
  qd_value_unref(((QdSpecial *)special)->polynomial);
}

static void
point_clear(gpointer point)
{
  qd_value_unref(((QdRealPoint *)point)->value);
}

/* `of_denominator` decides for a root that is past the limits. */
static QdRealPoint
try_value(const Survey *survey, const QdRing *ring, QdValue *value, gboolean of_denominator)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdAssignment) at = qd_assignment_with(NULL, survey->strata->variable, value);
  g_autoptr(QdForm) member = qd_form_at(survey->form, at, &error);
  if (!member)
    return (QdRealPoint){value, error->code == QD_ERROR_LIMIT && !of_denominator, {.rank = -1}};
  return (QdRealPoint){value, TRUE, qd_form_classify(member, ring->progress, NULL)};
}

static gboolean
is_like_general(const QdStrata *strata, QdClassification found)
{
  return found.rank == strata->general.rank &&
         (found.class ? qd_first_real_form(found.class) : NULL) == strata->general.class;
}

static void
try_factor(Survey *survey, const QdRing *ring, const QdFactor *factor, gboolean of_denominator)
{
  QdStrata *strata = survey->strata;
  if (g_ptr_array_find_with_equal_func(survey->tried, factor->polynomial,
                                       (GEqualFunc)qd_value_equal, NULL))
    return;
  g_ptr_array_add(survey->tried, qd_value_ref(factor->polynomial));
  QdRealPoint point = try_value(survey, ring, factor->roots->pdata[0], of_denominator);
  if (point.defined && is_like_general(strata, point.classification))
    return;
  QdSpecial special = {qd_value_ref(factor->polynomial),
                       {point.classification.rank, point.classification.class, TRUE}};
  if (point.defined)
    g_array_append_val(strata->special, special);
  else
    g_ptr_array_add(strata->undefined, special.polynomial);
  for (guint n = 0; factor->has_real_roots && n < factor->roots->len; n++) {
    if (n > 0)
      point = try_value(survey, ring, factor->roots->pdata[n], of_denominator);
    qd_value_ref(point.value);
    g_array_append_val(strata->points, point);
  }
}

static void
try_roots(Survey *survey, QdRing *ring, const QdPolynomial *polynomial, gboolean of_denominator)
{
  g_autoptr(GArray) factors = qd_factors_new(ring, polynomial);
  for (guint n = 0; n < factors->len && qd_ring_spend(ring, 0); n++)
    try_factor(survey, ring, &g_array_index(factors, QdFactor, n), of_denominator);
}

static void
try_drops(QdRing *ring, const QdRingMatrix *matrix, int rank, gpointer survey)
{
  QD_POLYNOMIAL(candidates);
  qd_drop_candidates(ring, candidates, matrix, rank);
  try_roots(survey, ring, candidates, FALSE);
}

static void
find_special_values(Survey *survey, QdRing *ring)
{
  int rank = survey->strata->general.rank;
  QD_POLYNOMIAL(denominator);
  g_autoptr(QdRingMatrix) parameters = qd_ring_parameters_of(ring, denominator, survey->form);
  g_autoptr(QdRingMatrix) c = qd_ring_c_of(parameters, qd_form_d(survey->form));
  try_roots(survey, ring, denominator, TRUE);
  try_drops(ring, c, rank, survey);
  if (!survey->strata->general.class)
    return;
  g_autoptr(QdRingMatrix) kernel = qd_ring_left_kernel(ring, c);
  if (ring->stopped)
    return;
  g_autoptr(QdRingMatrix) reduced = qd_ring_reduced_part(parameters, kernel);
  /* Where the chosen generators meet the kernel, the covariants say nothing. */
  g_autoptr(QdRingMatrix) reduced_c = qd_ring_c_of(reduced, rank);
  if (kernel->rows > 0)
    try_drops(ring, reduced_c, rank, survey);
  qd_ring_complex_class(ring, reduced, rank, try_drops, survey);
}

static int
compare_points(gconstpointer a, gconstpointer b)
{
  return qd_value_compare(((const QdRealPoint *)a)->value, ((const QdRealPoint *)b)->value);
}

static void
name_intervals(const Survey *survey, const QdRing *ring)
{
  QdStrata *strata = survey->strata;
  const QdRealPoint *points = (QdRealPoint *)strata->points->data;
  g_array_sort(strata->points, compare_points);
  for (guint n = 0; n <= strata->points->len; n++) {
    QdClassification found = strata->general;
    if (strata->is_real && found.class) {
      g_autoptr(GPtrArray) inside =
          qd_rationals_between(n > 0 ? points[n - 1].value : NULL,
                               n < strata->points->len ? points[n].value : NULL, 2, 1);
      found = try_value(survey, ring, inside->pdata[0], FALSE).classification;
    }
    g_array_append_val(strata->between, found);
  }
}

QdStrata *
qd_strata_new(const QdForm *form, QdProgress *progress, GError **error)
{
  g_auto(QdRing) ring = {.progress = progress};
  if (!qd_ring_include_form(&ring, form, error))
    return NULL;
  if (ring.domain.variables.count != 1) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("This takes a family in one variable, and the family has %d"),
                ring.domain.variables.count);
    return NULL;
  }
  QdClassification general = qd_form_classify(form, progress, error);
  if (general.rank < 0)
    return NULL;
  g_autoptr(QdStrata) strata = g_new(QdStrata, 1);
  *strata = (QdStrata){ring.domain.variables.items[0],
                       general,
                       g_array_new(FALSE, FALSE, sizeof(QdSpecial)),
                       qd_value_array_new(),
                       qd_form_is_real(form),
                       g_array_new(FALSE, FALSE, sizeof(QdRealPoint)),
                       g_array_new(FALSE, FALSE, sizeof(QdClassification))};
  g_array_set_clear_func(strata->special, special_clear);
  g_array_set_clear_func(strata->points, point_clear);

  g_autoptr(GPtrArray) tried = qd_value_array_new();
  Survey survey = {strata, form, tried};
  find_special_values(&survey, &ring);
  if (!ring.stopped)
    name_intervals(&survey, &ring);
  return qd_ring_check(&ring, error) ? g_steal_pointer(&strata) : NULL;
}

void
qd_strata_free(QdStrata *strata)
{
  g_array_unref(strata->special);
  g_ptr_array_unref(strata->undefined);
  g_array_unref(strata->points);
  g_array_unref(strata->between);
  g_free(strata);
}
