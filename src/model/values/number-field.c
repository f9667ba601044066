/* Adjoins one root after another, by the primitive element theorem: Q(θ, α) = Q(θ + cα) for all but
 * finitely many c (Cohen, A Course in Computational Algebraic Number Theory, §4.5). */
#include "model/values/ring-internal.h"

#include <glib/gi18n-lib.h>

/* A family names the same few fields again and again. */
#define KEPT_FIELDS 32
#define MOST_ROOTS 64

G_LOCK_DEFINE_STATIC(kept);
static GQueue kept = G_QUEUE_INIT;

QdRoot *
qd_root_new(const qqbar_t number, const QdValue *radicand, int index)
{
  QdRoot *root = g_atomic_rc_box_new0(QdRoot);
  const QdNumberField *inner = radicand ? radicand->domain.field : NULL;
  qqbar_init(root->number);
  qqbar_set(root->number, number);
  root->radicand = radicand ? qd_value_ref(radicand) : NULL;
  root->index = index;
  for (int n = 0; inner && n < inner->count; n++)
    root->depth = MAX(root->depth, inner->generators[n].root->depth + 1);
  return root;
}

static void
root_clear(gpointer data)
{
  QdRoot *root = data;
  qqbar_clear(root->number);
  qd_value_drop(root->radicand);
}

void
qd_root_unref(QdRoot *root)
{
  g_atomic_rc_box_release_full(root, root_clear);
}

/* Simple roots come first, so that values are written with them where possible. */
static int
compare_roots(const QdRoot *a, const QdRoot *b)
{
  if (a == b || a->depth != b->depth)
    return a->depth - b->depth;
  if (!a->radicand != !b->radicand)
    return a->radicand ? -1 : 1;
  if (a->index != b->index)
    return a->index - b->index;
  if (qqbar_equal(a->number, b->number))
    return 0;
  if (qqbar_is_real(a->number) != qqbar_is_real(b->number))
    return qqbar_is_real(a->number) ? -1 : 1;
  int order = qqbar_cmp_re(a->number, b->number);
  return order ? order : qqbar_cmp_im(a->number, b->number);
}

static void
field_clear(gpointer data)
{
  QdNumberField *field = data;
  for (int n = 0; n < field->count; n++) {
    qd_root_unref(field->generators[n].root);
    fmpq_poly_clear(field->generators[n].in_theta);
  }
  g_free(field->generators);
  qqbar_clear(field->theta);
  fmpq_poly_clear(field->minimal);
  fmpq_mpoly_clear(field->modulus, QD_CONTEXT);
  fmpq_mat_clear(field->in_roots);
}

QdNumberField *
qd_number_field_ref(QdNumberField *field)
{
  return field ? g_atomic_rc_box_acquire(field) : NULL;
}

void
qd_number_field_unref(QdNumberField *field)
{
  if (field)
    g_atomic_rc_box_release_full(field, field_clear);
}

/* It has the roots of `base` and then `root`, not yet expressed in θ. */
static QdNumberField *
field_new(const QdNumberField *base, QdRoot *root, const qqbar_t theta, slong weight)
{
  QdNumberField *field = g_atomic_rc_box_new0(QdNumberField);
  int before = base ? base->count : 0;
  field->degree = (int)qqbar_degree(theta);
  qqbar_init(field->theta);
  qqbar_set(field->theta, theta);
  fmpq_poly_init(field->minimal);
  fmpq_poly_set_fmpz_poly(field->minimal, QQBAR_POLY(theta));
  fmpq_poly_make_monic(field->minimal, field->minimal);
  fmpq_mpoly_init(field->modulus, QD_CONTEXT);
  qd_polynomial_from_dense(field->modulus, field->minimal, QD_THETA);
  fmpq_mat_init(field->in_roots, field->degree, field->degree);

  field->count = before + 1;
  field->generators = g_new0(QdGenerator, field->count);
  for (int n = 0; n <= before; n++) {
    QdGenerator *generator = &field->generators[n];
    *generator = n < before
                     ? base->generators[n]
                     : (QdGenerator){root, field->degree / qd_number_field_degree(base), weight};
    g_atomic_rc_box_acquire(generator->root);
    fmpq_poly_init(generator->in_theta);
  }
  return field;
}

QdNumberField *
qd_number_field_new(QdRoot *root)
{
  QdNumberField *field = field_new(NULL, root, root->number, 1);
  fmpq_poly_set_coeff_si(field->generators[0].in_theta, 1, 1);
  fmpq_mat_one(field->in_roots);
  return field;
}

static void
fill_in_roots(QdNumberField *field)
{
  QD_FMPQ_MAT(products, field->degree, field->degree);
  QD_FMPQ_POLY(product);
  for (int row = 0; row < field->degree; row++) {
    fmpq_poly_one(product);
    for (int n = 0, rest = row; n < field->count; rest /= field->generators[n++].degree)
      for (int power = rest % field->generators[n].degree; power > 0; power--) {
        fmpq_poly_mul(product, product, field->generators[n].in_theta);
        fmpq_poly_rem(product, product, field->minimal);
      }
    for (int column = 0; column < field->degree; column++)
      fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(products, row, column), product, column);
  }
  fmpq_mat_inv(field->in_roots, products);
}

/* With f and g the minimal polynomials of the old θ and of the new root α, the new θ generates both
 * just when gcd(g(x), f(θ − cx)) is x − α. */
static gboolean
express_roots(QdNumberField *field, const QdNumberField *base)
{
  QdGenerator *last = &field->generators[base->count];
  QD_FMPQ_POLY(dense);
  QD_POLYNOMIAL(f);
  QD_POLYNOMIAL(g);
  QD_POLYNOMIAL(shift);
  fmpq_poly_set_fmpz_poly(dense, QQBAR_POLY(last->root->number));
  qd_polynomial_from_dense(g, dense, 0);
  fmpq_mpoly_gen(f, 0, QD_CONTEXT);
  fmpq_mpoly_scalar_mul_si(f, f, last->weight, QD_CONTEXT);
  fmpq_mpoly_gen(shift, QD_THETA, QD_CONTEXT);
  fmpq_mpoly_sub(shift, shift, f, QD_CONTEXT);
  qd_polynomial_substitute(f, base->modulus, QD_THETA, shift);
  qd_polynomial_reduce(f, field);
  qd_polynomial_gcd(g, f, g, field);
  if (fmpq_mpoly_degree_si(g, 0, QD_CONTEXT) != 1)
    return FALSE;

  fmpq_mpoly_gen(f, 0, QD_CONTEXT);
  fmpq_mpoly_sub(f, f, g, QD_CONTEXT);
  qd_polynomial_to_dense(last->in_theta, f, QD_THETA);
  qd_polynomial_substitute(g, shift, 0, f);
  qd_polynomial_to_dense(dense, g, QD_THETA);
  for (int n = 0; n < base->count; n++) {
    fmpq_poly_struct *in_theta = field->generators[n].in_theta;
    fmpq_poly_compose(in_theta, base->generators[n].in_theta, dense);
    fmpq_poly_rem(in_theta, in_theta, field->minimal);
  }
  fill_in_roots(field);
  return TRUE;
}

/* NULL past the limit. */
static QdNumberField *
adjoin(const QdNumberField *base, QdRoot *root)
{
  slong degree = qqbar_degree(root->number);
  if (base->degree * degree / n_gcd(base->degree, degree) > QD_MAX_FIELD_DEGREE)
    return NULL;
  QD_QQBAR(theta);
  for (slong weight = 1;; weight++) {
    qqbar_mul_si(theta, root->number, weight);
    qqbar_add(theta, theta, base->theta);
    if (qqbar_degree(theta) > QD_MAX_FIELD_DEGREE)
      return NULL;
    if (qqbar_degree(theta) % base->degree != 0)
      continue;
    g_autoptr(QdNumberField) field = field_new(base, root, theta, weight);
    if (express_roots(field, base))
      return g_steal_pointer(&field);
  }
}

static gboolean
has_roots(const QdNumberField *field, QdRoot **roots, int count)
{
  gboolean same = field->count == count;
  for (int n = 0; same && n < count; n++)
    same = roots[n]->index == field->generators[n].root->index &&
           qqbar_equal(roots[n]->number, field->generators[n].root->number) &&
           !roots[n]->radicand == !field->generators[n].root->radicand;
  return same;
}

static QdNumberField *
find_kept(QdRoot **roots, int count)
{
  QdNumberField *found = NULL;
  G_LOCK(kept);
  for (GList *link = kept.head; link && !found; link = link->next)
    if (has_roots(link->data, roots, count))
      found = qd_number_field_ref(link->data);
  G_UNLOCK(kept);
  return found;
}

static QdNumberField *
field_of(QdRoot **roots, int count)
{
  g_assert(count >= 1);
  QdNumberField *field = count == 1 ? qd_number_field_new(roots[0]) : find_kept(roots, count);
  if (field)
    return field;
  g_autoptr(QdNumberField) base = field_of(roots, count - 1);
  field = base ? adjoin(base, roots[count - 1]) : NULL;
  if (!field)
    return NULL;
  G_LOCK(kept);
  g_queue_push_head(&kept, qd_number_field_ref(field));
  if (kept.length > KEPT_FIELDS)
    qd_number_field_unref(g_queue_pop_tail(&kept));
  G_UNLOCK(kept);
  return field;
}

gboolean
qd_number_field_equal(const QdNumberField *a, const QdNumberField *b)
{
  gboolean same = a == b || (a && b && a->count == b->count);
  for (int n = 0; same && a != b && n < a->count; n++)
    same = compare_roots(a->generators[n].root, b->generators[n].root) == 0;
  return same;
}

/* NULL past the limit. */
static QdNumberField *
joined(QdNumberField *a, QdNumberField *b)
{
  QdRoot *roots[2 * MOST_ROOTS] = {NULL};
  int count = 0;
  for (int i = 0, j = 0; i < a->count || j < b->count;) {
    int order = i == a->count   ? 1
                : j == b->count ? -1
                                : compare_roots(a->generators[i].root, b->generators[j].root);
    roots[count++] = order <= 0 ? a->generators[i].root : b->generators[j].root;
    i += order <= 0;
    j += order >= 0;
  }
  if (count == a->count || count == b->count)
    return qd_number_field_ref(count == a->count ? a : b);
  return count <= MOST_ROOTS ? field_of(roots, count) : NULL;
}

gboolean
qd_number_field_join(QdNumberField **field, QdNumberField *other, GError **error)
{
  if (!other)
    return TRUE;
  g_autoptr(QdNumberField) both =
      *field && *field != other ? joined(*field, other) : qd_number_field_ref(other);
  if (!both || both->degree > QD_MAX_FIELD_DEGREE) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("These roots need a field whose degree is past the limit of %d"),
                QD_MAX_FIELD_DEGREE);
    return FALSE;
  }
  qd_number_field_unref(*field);
  *field = g_steal_pointer(&both);
  return TRUE;
}

void
qd_number_field_embed(fmpq_poly_t theta, const QdNumberField *part, const QdNumberField *whole)
{
  QD_FMPQ_POLY(term);
  fmpq_poly_zero(theta);
  for (int n = 0, at = 0; n < part->count; n++) {
    while (!qqbar_equal(part->generators[n].root->number, whole->generators[at].root->number))
      at++;
    fmpq_poly_scalar_mul_si(term, whole->generators[at].in_theta, part->generators[n].weight);
    fmpq_poly_add(theta, theta, term);
  }
}
