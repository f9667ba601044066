#include "model/advice/advice.h"
#include "model/core/presets.h"
#include "model/core/rank.h"
#include "support.h"

#define PRIME ((1L << 61) - 1)

static void
replace(QdFamily **family, QdFamily *next)
{
  qd_family_unref(*family);
  *family = next;
}

/* By plain elimination over Q, with none of the modular arithmetic under test. */
static int
plain_rank(const QdFamily *family)
{
  g_autoptr(QdMatrix) c = qd_family_c(family);
  return qd_matrix_rank(c);
}

static int
rank_with(const QdFamily *family, QdTriple triple, const mpq_t value)
{
  g_autoptr(QdFamily) changed = qd_family_with(family, triple.i, triple.j, triple.k, value);
  return plain_rank(changed);
}

/* In turn: sparse, dense, cancelling, and with the prime above or below the line. */
static QdFamily *
sample(int round, int d, GRand *random)
{
  int kind = round % 5;
  int size = g_rand_int_range(random, 0, kind == 1 ? qd_triple_count(d) + 1 : d + 1);
  QdFamily *family = qd_family_new_random(d, size, 1, random);
  QD_RATIONAL(value);

  if (round % 7 == 6) {
    /* e₁ ∧ ω, whose rank is odd, with perhaps one term more. */
    g_autoptr(QdFamily) dense = qd_family_new_random(d, qd_triple_count(d), 2, random);
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    for (int n = 1; n <= MIN(qd_pair_count(d - 1) + size % 2, qd_family_size(dense)); n++) {
      QdTriple t = qd_family_triple(dense, n);
      qd_family_get(value, dense, t.i, t.j, t.k);
      qd_family_builder_add(builder, t, value);
    }
    replace(&family, qd_family_builder_end(builder, d));
  } else if (kind == 2) {
    g_autoptr(QdFamily) ones = qd_family_new_ones(d);
    g_autoptr(QdFamily) few = qd_family_new_random(d, size % 3, 2, random);
    replace(&family, qd_family_overlay(ones, few));
  }
  for (int n = 1; kind > 2 && n <= size && n <= qd_family_size(family); n += 2) {
    QdTriple t = qd_family_triple(family, n);
    mpq_set_si(value, PRIME + g_rand_int_range(random, 0, 2), 1);
    if (kind == 4)
      mpq_inv(value, value);
    replace(&family, qd_family_with(family, t.i, t.j, t.k, value));
  }
  return family;
}

static void
test_hints(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  int seen[3] = {0};
  QD_RATIONAL(value);

  for (int round = 0; round < 400; round++) {
    int d = g_rand_int_range(random, 1, 10);
    g_autoptr(QdFamily) family = sample(round, d, random);
    g_autoptr(QdFamily) on_values = round % 2 ? sample(round / 2, d, random) : NULL;
    g_autofree gint8 *hints = qd_family_hints(family, on_values, NULL, NULL);
    int rank = plain_rank(family);
    QD_FOR_EACH_TRIPLE (t, d) {
      mpq_set_si(value, !qd_family_is_on(family, t), 1);
      if (mpq_sgn(value) && on_values && qd_family_is_on(on_values, t))
        qd_family_get(value, on_values, t.i, t.j, t.k);
      int change = rank_with(family, t, value) - rank;
      g_assert_cmpint(hints[qd_triple_number(d, t)], ==, CLAMP(change, -1, 1));
      seen[CLAMP(change, -1, 1) + 1]++;
    }
  }
  g_assert_true(seen[0] && seen[1] && seen[2]);
}

static gboolean
check_critical(const QdFamily *family, QdTriple triple)
{
  QD_RATIONAL(critical);
  QD_RATIONAL(value);
  int rank = -1;
  g_assert_true(qd_family_critical(critical, &rank, family, triple, &(QdProgress){0}, NULL));
  gboolean drops = rank != QD_NO_DROP;

  mpq_set_si(value, 1000003, 997);
  int usual = rank_with(family, triple, value);
  if (drops) {
    g_assert_cmpint(rank, <, usual);
    g_assert_cmpint(rank, ==, rank_with(family, triple, critical));
  }
  for (int halves = -6; halves <= 6; halves++) {
    mpq_set_si(value, halves, 2);
    mpq_canonicalize(value);
    if (!drops || !mpq_equal(value, critical))
      g_assert_cmpint(rank_with(family, triple, value), ==, usual);
  }
  return drops && mpq_sgn(critical) != 0;
}

static void
test_critical(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  int nonzero = 0;
  for (int round = 0; round < 120; round++) {
    int d = g_rand_int_range(random, 3, 8);
    g_autoptr(QdFamily) family = sample(round, d, random);
    QD_FOR_EACH_TRIPLE (triple, d)
      nonzero += check_critical(family, triple);
  }
  g_assert_cmpint(nonzero, >, 0);
}

static void
test_critical_example(void)
{
  g_autoptr(QdFamily) ones = qd_test_family(5, "124 125 134");
  g_autoptr(QdFamily) scaled = qd_test_family(5, "7*124 -2/3*125 5*134 9*135");
  QD_RATIONAL(value);
  int rank = 0;

  g_assert_true(qd_family_critical(value, &rank, ones, qd_triple_from_number(5, 5), NULL, NULL));
  g_assert_cmpint(mpq_cmp_si(value, 1, 1), ==, 0);
  g_assert_cmpint(rank, ==, 3);
  g_assert_true(qd_family_critical(value, &rank, scaled, qd_triple_from_number(5, 5), NULL, NULL));
  g_assert_cmpint(mpq_cmp_si(value, -10, 21), ==, 0);
}

/* Whether at most `left` parameters from `first` on give full rank, at 1 or at random values. */
static gboolean
can_complete(const QdFamily *family, int first, int left,
             GRand *random) /* NOLINT(misc-no-recursion) */
{
  int d = qd_family_d(family);
  gboolean found = qd_family_rank(family) == d;
  for (int n = first; !found && left > 0 && n <= qd_triple_count(d); n++) {
    QdTriple triple = qd_triple_from_number(d, n);
    if (qd_family_is_on(family, triple))
      continue;
    g_autoptr(QdFamily) more =
        qd_family_with_int(family, triple, random ? g_rand_int_range(random, 2, G_MAXINT) : 1);
    found = can_complete(more, n + 1, left - 1, random);
  }
  return found;
}

static void
check_completion(const QdFamily *family, GRand *random)
{
  int d = qd_family_d(family);
  g_autoptr(QdCompletion) completion = qd_completion_new(family, NULL, NULL);
  if (completion->kind == QD_COMPLETION_MUST_CHANGE) {
    g_assert_false(can_complete(family, 1, d, random));
    return;
  }
  g_autoptr(QdFamily) restored = qd_family_overlay(completion->family, family);
  qd_assert_same_family(restored, completion->family);
  g_assert_cmpint(plain_rank(completion->family), ==, d);
  g_assert_cmpint(qd_family_size(completion->family), ==,
                  qd_family_size(family) + completion->added);
  g_assert_cmpint(completion->kind, ==, QD_COMPLETION_LEAST);
  if (completion->added > 0)
    g_assert_false(can_complete(family, 1, completion->added - 1, random));

  g_autoptr(QdFamily) ones = qd_family_new_ones(d);
  g_autoptr(QdFamily) filled = qd_family_overlay(ones, family);
  g_autoptr(QdFamily) at_one = qd_family_overlay(filled, completion->family);
  g_assert_cmpint(qd_family_equal(at_one, filled), ==,
                  can_complete(family, 1, completion->added, NULL));
}

/* The product of three random linear forms: of rank 3, with most parameters on. */
static QdFamily *
decomposable(int d, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  long forms[3][QD_MAX_D] = {{0}};
  for (int n = 0; n < 3 * d; n++)
    forms[n % 3][n / 3] = g_rand_int_range(random, -2, 3);
  for (int i = 0; i < d; i++)
    for (int j = 0; j < d; j++)
      for (int k = 0; k < d; k++)
        qd_family_builder_add_int(builder, (QdTriple){i + 1, j + 1, k + 1},
                                  forms[0][i] * forms[1][j] * forms[2][k]);
  return qd_family_builder_end(builder, d);
}

static void
test_completion(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 600; round++) {
    int d = g_rand_int_range(random, 5, round % 2 ? 9 : 7);
    g_autoptr(QdFamily) family = round % 2 ? sample(round, d, random) : decomposable(d, random);
    check_completion(family, random);
  }
}

static void
test_no_completion(void)
{
  g_autoptr(QdFamily) ones = qd_family_new_ones(6);
  g_autoptr(QdCompletion) stuck = qd_completion_new(ones, NULL, NULL);
  g_assert_cmpint(stuck->kind, ==, QD_COMPLETION_MUST_CHANGE);
  g_assert_null(stuck->family);

  for (int d = 1; d <= 4; d *= 2) {
    g_autoptr(QdFamily) zero = qd_family_new(d, NULL);
    g_autoptr(QdCompletion) none = qd_completion_new(zero, NULL, NULL);
    g_assert_cmpint(none->kind, ==, QD_COMPLETION_NO_SUCH_D);
    g_assert_null(none->family);
  }
}

/* Of rank 14, with just the triples 1jk off. Two of them add 5 to the rank at most, so three are
 * needed, but the pairs are too many to try. */
static void
test_completion_unproved(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) core = qd_family_new_random(14, G_MAXINT, 9, random);
  g_autoptr(QdFamily) padded = qd_family_resize(core, 20);
  g_autoptr(QdMatrix) mix = qd_matrix_new_random(19, 99, random);
  g_autoptr(QdMatrix) q = qd_matrix_new(20, 20);
  qd_matrix_set_block(q, 1, 2, mix);
  g_autoptr(QdFamily) family = qd_family_apply(padded, q, NULL, NULL);
  g_autoptr(QdCompletion) completion = qd_completion_new(family, NULL, NULL);
  g_assert_cmpint(completion->kind, ==, QD_COMPLETION_FOUND);
  g_assert_cmpint(plain_rank(completion->family), ==, 20);
  qd_assert_text(qd_completion_describe(completion, 20),
                 "Switched on 3 parameters. Fewer might do.");
}

static void
test_completion_from_zero(void)
{
  const int sizes[] = {3, 5, 7, 20, QD_MAX_D};
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    g_autoptr(QdFamily) zero = qd_family_new(sizes[n], NULL);
    g_autoptr(QdCompletion) completion = qd_completion_new(zero, NULL, NULL);
    g_assert_cmpint(completion->kind, ==, QD_COMPLETION_LEAST);
    g_assert_cmpint(completion->added, ==, qd_least_size(sizes[n]));
    g_assert_cmpint(qd_family_rank(completion->family), ==, sizes[n]);
  }
}

static void
test_prune(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  QD_RATIONAL(zero);
  for (int round = 0; round < 200; round++) {
    int d = g_rand_int_range(random, 3, 11);
    g_autoptr(GError) error = NULL;
    g_autoptr(QdFamily) family = sample(round, d, random);
    g_autoptr(QdFamily) pruned = qd_family_prune(family, NULL, &error);
    if (plain_rank(family) < d) {
      g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
      continue;
    }
    g_autoptr(QdFamily) restored = qd_family_overlay(family, pruned);
    qd_assert_same_family(restored, family);
    g_assert_cmpint(plain_rank(pruned), ==, d);
    for (int n = 1; n <= qd_family_size(pruned); n++)
      g_assert_cmpint(rank_with(pruned, qd_family_triple(pruned, n), zero), <, d);
  }
}

static void
test_minimal(void)
{
  for (int d = 1; d <= QD_MAX_D; d++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(QdFamily) family = qd_family_new_minimal(d, &error);
    if (d < 3 || d == 4) {
      g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
      g_assert_cmpint(qd_least_size(d), ==, 0);
      continue;
    }
    g_assert_cmpint(qd_family_rank(family), ==, d);
    g_assert_cmpint(qd_family_size(family), ==, qd_least_size(d));
    g_assert_cmpint(3 * (qd_family_size(family) - 1), <, d);
  }
}

static void
test_cancelled(void)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(QdFamily) full = qd_family_new_minimal(9, NULL);
  g_autoptr(QdFamily) zero = qd_family_new(9, NULL);
  QdProgress progress = {cancellable, 0};
  GError *errors[4] = {NULL};
  QD_RATIONAL(value);
  int rank = 0;

  g_cancellable_cancel(cancellable);
  g_assert_null(qd_family_hints(full, NULL, &progress, &errors[0]));
  g_assert_null(qd_family_prune(full, &progress, &errors[1]));
  g_assert_null(qd_completion_new(zero, &progress, &errors[2]));
  g_assert_false(
      qd_family_critical(value, &rank, full, (QdTriple){1, 2, 3}, &progress, &errors[3]));
  for (gsize n = 0; n < G_N_ELEMENTS(errors); n++) {
    g_assert_error(errors[n], G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_error_free(errors[n]);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/advice/hints", test_hints);
  g_test_add_func("/advice/critical/random", test_critical);
  g_test_add_func("/advice/critical/example", test_critical_example);
  g_test_add_func("/advice/completion/random", test_completion);
  g_test_add_func("/advice/completion/none", test_no_completion);
  g_test_add_func("/advice/completion/unproved", test_completion_unproved);
  g_test_add_func("/advice/completion/from-zero", test_completion_from_zero);
  g_test_add_func("/advice/prune", test_prune);
  g_test_add_func("/advice/minimal", test_minimal);
  g_test_add_func("/advice/cancelled", test_cancelled);
  return g_test_run();
}
