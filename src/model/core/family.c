#include "model/core/terms-internal.h"

#include <glib/gi18n-lib.h>

struct QdFamilyBuilder {
  GArray *terms;
};

static int
triple_key(QdTriple triple)
{
  return triple.i << 16 | triple.j << 8 | triple.k;
}

static int
compare_terms(gconstpointer a, gconstpointer b)
{
  return triple_key(((const QdTerm *)a)->triple) - triple_key(((const QdTerm *)b)->triple);
}

static void
clear_terms(QdTerm *terms, gsize count)
{
  for (gsize n = 0; n < count; n++)
    fmpq_clear(&terms[n].value);
}

QdFamilyBuilder *
qd_family_builder_new(void)
{
  qd_thread_cleanup_at_exit();
  QdFamilyBuilder *builder = g_new(QdFamilyBuilder, 1);
  builder->terms = g_array_new(FALSE, FALSE, sizeof(QdTerm));
  return builder;
}

void
qd_family_builder_free(QdFamilyBuilder *builder)
{
  clear_terms((QdTerm *)builder->terms->data, builder->terms->len);
  g_array_unref(builder->terms);
  g_free(builder);
}

void
qd_family_builder_add_fmpq(QdFamilyBuilder *builder, QdTriple triple, const fmpq_t value)
{
  int sign = qd_triple_sort(&triple);
  if (sign == 0 || fmpq_is_zero(value))
    return;

  QdTerm term = {.triple = triple};
  fmpq_init(&term.value);
  if (sign > 0)
    fmpq_set(&term.value, value);
  else
    fmpq_neg(&term.value, value);
  g_array_append_val(builder->terms, term);
}

void
qd_family_builder_add(QdFamilyBuilder *builder, QdTriple triple, const mpq_t value)
{
  QD_FMPQ(converted);
  fmpq_set_mpq(converted, value);
  qd_family_builder_add_fmpq(builder, triple, converted);
}

void
qd_family_builder_add_int(QdFamilyBuilder *builder, QdTriple triple, long value)
{
  QD_FMPQ(converted);
  fmpq_set_si(converted, value, 1);
  qd_family_builder_add_fmpq(builder, triple, converted);
}

static void
sort_terms(GArray *terms)
{
  for (guint n = 1; n < terms->len; n++)
    if (compare_terms(&g_array_index(terms, QdTerm, n - 1), &g_array_index(terms, QdTerm, n)) > 0) {
      g_array_sort(terms, compare_terms);
      return;
    }
}

QdFamily *
qd_family_builder_end(QdFamilyBuilder *builder, int d)
{
  gsize count = 0;
  sort_terms(builder->terms);
  /* Room for one more, so that the zero family has an array too. */
  g_array_set_size(builder->terms, builder->terms->len + 1);
  QdTerm *terms = g_array_steal(builder->terms, &count);
  count--;

  int kept = 0;
  for (gsize n = 0; n < count;) {
    QdTerm sum = terms[n++];
    for (; n < count && qd_triple_equal(terms[n].triple, sum.triple); n++) {
      fmpq_add(&sum.value, &sum.value, &terms[n].value);
      fmpq_clear(&terms[n].value);
    }
    if (fmpq_is_zero(&sum.value))
      fmpq_clear(&sum.value);
    else
      terms[kept++] = sum;
  }

  QdFamily *family = g_atomic_rc_box_new(QdFamily);
  *family = (QdFamily){d, kept, g_renew(QdTerm, terms, kept + 1)};
  return family;
}

gboolean
qd_check_d(int d, GError **error)
{
  if (d >= 1 && d <= QD_MAX_D)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("d must be from 1 to %d, but it is %d"), QD_MAX_D,
              d);
  return FALSE;
}

QdFamily *
qd_family_new(int d, GError **error)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  return qd_check_d(d, error) ? qd_family_builder_end(builder, d) : NULL;
}

QdFamily *
qd_family_ref(const QdFamily *family)
{
  g_return_val_if_fail(family, NULL);
  return g_atomic_rc_box_acquire((QdFamily *)family);
}

static void
family_clear(gpointer data)
{
  QdFamily *family = data;
  clear_terms(family->terms, family->n_terms);
  g_free(family->terms);
}

void
qd_family_unref(QdFamily *family)
{
  g_return_if_fail(family);
  g_atomic_rc_box_release_full(family, family_clear);
}

int
qd_family_d(const QdFamily *family)
{
  g_return_val_if_fail(family, 0);
  return family->d;
}

int
qd_family_size(const QdFamily *family)
{
  return family->n_terms;
}

QdTriple
qd_family_triple(const QdFamily *family, int n)
{
  return family->terms[n - 1].triple;
}

const QdTerm *
qd_family_find(const QdFamily *family, QdTriple triple)
{
  /* A term stands no later than its number, and no earlier than that less the number off. */
  int number = qd_triple_number(family->d, triple);
  int first = MAX(0, number - 1 - (qd_triple_count(family->d) - family->n_terms));
  int end = MIN(number, family->n_terms);
  QdTerm key = {.triple = triple};

  if (triple.k > family->d || first >= end)
    return NULL;
  return bsearch(&key, family->terms + first, end - first, sizeof(QdTerm), compare_terms);
}

gboolean
qd_family_is_on(const QdFamily *family, QdTriple triple)
{
  return qd_family_find(family, triple) != NULL;
}

int
qd_family_sign(const QdFamily *family, QdTriple triple)
{
  const QdTerm *term = qd_family_find(family, triple);
  return term ? fmpq_sgn(&term->value) : 0;
}

int
qd_family_largest_index(const QdFamily *family)
{
  int largest = 0;
  QD_FOR_EACH_TERM (term, family)
    largest = MAX(largest, term->triple.k);
  return largest;
}

void
qd_family_get_fmpq(fmpq_t value, const QdFamily *family, int i, int j, int k)
{
  QdTriple triple = {i, j, k};
  int sign = qd_triple_sort(&triple);
  const QdTerm *term = sign ? qd_family_find(family, triple) : NULL;

  if (!term)
    fmpq_zero(value);
  else if (sign > 0)
    fmpq_set(value, &term->value);
  else
    fmpq_neg(value, &term->value);
}

static gboolean
has_indices(const QdFamily *family, int i, int j, int k)
{
  return family && MIN(i, MIN(j, k)) >= 1 && MAX(i, MAX(j, k)) <= family->d;
}

void
qd_family_get(mpq_t value, const QdFamily *family, int i, int j, int k)
{
  g_return_if_fail(value && has_indices(family, i, j, k));
  QdTriple triple = {i, j, k};
  int sign = qd_triple_sort(&triple);
  const QdTerm *term = sign ? qd_family_find(family, triple) : NULL;

  if (term)
    fmpq_get_mpq(value, &term->value);
  else
    mpq_set_ui(value, 0, 1);
  if (sign < 0)
    mpq_neg(value, value);
}

QdFamily *
qd_family_with(const QdFamily *family, int i, int j, int k, const mpq_t value)
{
  QdTriple sorted = {i, j, k};
  int sign = qd_triple_sort(&sorted);
  g_return_val_if_fail(has_indices(family, i, j, k) && sign != 0, NULL);
  g_return_val_if_fail(qd_is_rational(value), NULL);

  QD_FMPQ(canonical);
  fmpq_set_mpq(canonical, value);
  fmpq_canonicalise(canonical);

  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family)
    if (triple_key(term->triple) < triple_key(sorted))
      qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  qd_family_builder_add_fmpq(builder, (QdTriple){i, j, k}, canonical);
  QD_FOR_EACH_TERM (term, family)
    if (triple_key(term->triple) > triple_key(sorted))
      qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  return qd_family_builder_end(builder, family->d);
}

QdFamily *
qd_family_with_int(const QdFamily *family, QdTriple triple, long value)
{
  QD_RATIONAL(rational);
  mpq_set_si(rational, value, 1);
  return qd_family_with(family, triple.i, triple.j, triple.k, rational);
}

QdFamily *
qd_family_resize(const QdFamily *family, int d)
{
  if (d == family->d)
    return qd_family_ref(family);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family)
    if (term->triple.k <= d)
      qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  return qd_family_builder_end(builder, d);
}

QdFamily *
qd_family_beyond(const QdFamily *family, int d)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family)
    if (term->triple.k > d)
      qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  return qd_family_builder_end(builder, family->d);
}

QdFamily *
qd_family_overlay(const QdFamily *bottom, const QdFamily *top)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, bottom)
    if (!qd_family_is_on(top, term->triple))
      qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  QD_FOR_EACH_TERM (term, top)
    qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  return qd_family_builder_end(builder, MAX(bottom->d, top->d));
}

gboolean
qd_family_equal(const QdFamily *a, const QdFamily *b)
{
  if (a == b)
    return TRUE;
  if (!a || !b || a->d != b->d || a->n_terms != b->n_terms)
    return FALSE;
  for (int n = 0; n < a->n_terms; n++)
    if (!qd_triple_equal(a->terms[n].triple, b->terms[n].triple) ||
        !fmpq_equal(&a->terms[n].value, &b->terms[n].value))
      return FALSE;
  return TRUE;
}

QdMatrix *
qd_family_adjoint(const QdFamily *family, int i)
{
  g_return_val_if_fail(has_indices(family, i, i, i), NULL);
  QdMatrix *adjoint = qd_matrix_new(family->d, family->d);
  for (int j = 1; j <= family->d; j++)
    for (int k = 1; k <= family->d; k++)
      qd_family_get_fmpq(qd_entry(adjoint, j, k), family, i, j, k);
  return adjoint;
}

QdMatrix *
qd_family_c(const QdFamily *family)
{
  g_return_val_if_fail(family, NULL);
  int d = family->d;
  QdMatrix *c = qd_matrix_new(d, qd_pair_count(d));
  QD_FOR_EACH_PAIR (pair, d)
    for (int row = 1; row <= d; row++)
      qd_family_get_fmpq(qd_entry(c, row, qd_pair_number(d, pair.i, pair.j)), family, pair.i, row,
                         pair.j);
  return c;
}

gboolean
qd_family_denominator(fmpz_t denominator, const QdFamily *family, ulong max_bits)
{
  fmpz_one(denominator);
  QD_FOR_EACH_TERM (term, family) {
    if (!fmpz_divisible(denominator, fmpq_denref(&term->value)))
      fmpz_lcm(denominator, denominator, fmpq_denref(&term->value));
    if (fmpz_bits(denominator) > max_bits)
      return FALSE;
  }
  return TRUE;
}

void
qd_family_integer_c(fmpz_mat_t c, const QdFamily *family, const fmpz_t denominator)
{
  int d = family->d;
  QD_FMPZ(value);
  QD_FOR_EACH_TERM (term, family) {
    fmpz_divexact(value, denominator, fmpq_denref(&term->value));
    fmpz_mul(value, value, fmpq_numref(&term->value));
    for (int n = 0; n < 3; n++) {
      QdOccurrence occurrence = qd_parameter_occurrence(d, term->triple, n);
      fmpz_mul_si(fmpz_mat_entry(c, occurrence.row - 1, occurrence.column - 1), value,
                  occurrence.sign);
    }
  }
}
