/* Hints for roots and variables. A rank modulo a prime is a lower bound, and a toggle can raise the
 * rank only if a central element involves one of its indices. That settles most, and an exact
 * kernel the rest. */
#include "model/advice/advice-private.h"
#include "model/core/presets.h"
#include "model/values/ring-internal.h"

/* Of a rank modulo a prime, for each entry of C[d]. */
#define WORK_PER_ENTRY 10

typedef struct {
  QdRing *ring;
  int d;
  int rank;
  gboolean central[QD_MAX_D + 1];
  QdRingMatrix *parameters;
  QdReduction reduction;
  ulong *residues;
} Hints;

static void
choose_reduction(Hints *hints, const QdRingMatrix *others)
{
  gboolean usable = FALSE;
  for (int attempt = 0; !usable; attempt++) {
    ulong unused = 0;
    usable = TRUE;
    hints->reduction = qd_ring_reduction(hints->ring, attempt);
    for (int n = 0; usable && n < others->columns; n++)
      usable = qd_reduction_apply(&hints->residues[n], &hints->reduction,
                                  hints->parameters->entries + n) &&
               qd_reduction_apply(&unused, &hints->reduction, others->entries + n);
  }
}

static QdRingMatrix *
kernel_of(const Hints *hints)
{
  g_autoptr(QdRingMatrix) c = qd_ring_c_of(hints->parameters, hints->d);
  return qd_ring_left_kernel(hints->ring, c);
}

/* Swaps the parameter's value with `other`. */
static void
toggle(Hints *hints, int at, QdPolynomial *other)
{
  fmpq_mpoly_swap(hints->parameters->entries + at, other, QD_CONTEXT);
  qd_reduction_apply(&hints->residues[at], &hints->reduction, hints->parameters->entries + at);
}

static gint8
hint(Hints *hints, QdTriple triple, QdPolynomial *other)
{
  int at = qd_triple_number(hints->d, triple) - 1;
  int most = hints->rank +
             (hints->central[triple.i] || hints->central[triple.j] || hints->central[triple.k]);
  toggle(hints, at, other);
  int rank = qd_residues_rank(hints->d, hints->residues, hints->reduction.modulus.n, NULL);
  if (qd_ring_spend(hints->ring, WORK_PER_ENTRY * hints->d * qd_pair_count(hints->d)) &&
      rank < most) {
    g_autoptr(QdRingMatrix) kernel = kernel_of(hints);
    rank = hints->d - kernel->rows;
  }
  toggle(hints, at, other);
  return (gint8)CLAMP(rank - hints->rank, -1, 1);
}

gint8 *
qd_form_hints(const QdForm *form, const QdForm *on_values, QdProgress *progress, GError **error)
{
  if (qd_form_rational(form) && (!on_values || qd_form_rational(on_values)))
    return qd_family_hints(qd_form_rational(form), on_values ? qd_form_rational(on_values) : NULL,
                           progress, error);
  int d = qd_form_d(form);
  g_autoptr(QdFamily) ones = qd_family_new_ones(d);
  g_autoptr(QdForm) defaults = qd_form_new(ones);
  g_autoptr(QdForm) off = on_values ? qd_form_overlay(defaults, on_values) : qd_form_ref(defaults);
  g_autoptr(QdForm) all_on = qd_form_overlay(off, form);
  g_auto(QdRing) ring = {.progress = progress};
  if (!qd_ring_include_form(&ring, all_on, error))
    return NULL;

  /* What is on goes into `parameters`, and the rest stays here, over the same denominator. */
  g_autoptr(QdRingMatrix) others = qd_ring_parameters_of(&ring, NULL, all_on);
  g_autoptr(QdRingMatrix) parameters = qd_ring_matrix_new(1, others->columns);
  g_autofree ulong *residues = g_new0(ulong, others->columns + 1);
  Hints hints = {&ring, d, .parameters = parameters, .residues = residues};
  QD_FOR_EACH_TERM (term, qd_form_outline(form)) {
    int at = qd_triple_number(d, term->triple) - 1;
    fmpq_mpoly_swap(parameters->entries + at, others->entries + at, QD_CONTEXT);
  }
  choose_reduction(&hints, others);
  g_autoptr(QdRingMatrix) kernel = kernel_of(&hints);
  hints.rank = d - kernel->rows;
  for (int n = 0; n < kernel->rows * d; n++)
    hints.central[n % d + 1] |= !qd_polynomial_is_zero(kernel->entries + n);

  g_autofree gint8 *signs = g_new0(gint8, others->columns + 1);
  for (int n = 0;
       n < others->columns && !ring.stopped && qd_progress_step(progress, n, others->columns, NULL);
       n++)
    signs[n + 1] = hint(&hints, qd_triple_from_number(d, n + 1), others->entries + n);
  return qd_ring_check(&ring, error) ? g_steal_pointer(&signs) : NULL;
}

gint8 *
qd_work_hints(const QdWork *work, QdProgress *progress, GError **error)
{
  int d = qd_work_d(work);
  g_autoptr(QdForm) remembered = qd_form_resize(work->remembered, d);
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  g_autoptr(QdForm) on_values = qd_form_at(remembered, work->is_member ? present : NULL, error);
  gint8 *signs = on_values ? qd_form_hints(work->shown.form, on_values, progress, error) : NULL;
  /* A click changes nothing in a member where the parameter's value is 0 there. */
  if (!signs || !work->is_member)
    return signs;
  QD_FOR_EACH_TRIPLE (triple, d) {
    gboolean is_on = qd_family_is_on(qd_form_outline(work->given.form), triple);
    if (qd_family_is_on(qd_form_outline(is_on ? work->given.form : remembered), triple) &&
        !qd_family_is_on(qd_form_outline(is_on ? work->shown.form : on_values), triple))
      signs[qd_triple_number(d, triple)] = 0;
  }
  return signs;
}
