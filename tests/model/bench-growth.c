/* How time and memory grow with d, and with the length of the values. */
#include "bench.h"
#include "model/core/presets.h"

typedef struct {
  int d, digits;
} Size;

typedef struct {
  const QdFamily *family;
  const QdMatrix *q;
} Case;

static void
full_rank(gpointer data)
{
  const Case *c = data;
  g_assert_cmpint(qd_family_rank(c->family), ==, qd_family_d(c->family));
}

static void
central_basis(gpointer data)
{
  g_autoptr(QdMatrix) central = qd_family_central(((const Case *)data)->family);
  g_assert_cmpint(qd_matrix_rows(central), ==, 1);
}

static void
apply(gpointer data)
{
  const Case *c = data;
  g_autoptr(QdFamily) image = qd_family_apply(c->family, c->q, NULL, NULL);
  g_assert_nonnull(image);
}

static void
random_integer(mpq_t value, int digits, GRand *random)
{
  qd_test_random_rational(value, digits, random);
  mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
  mpz_set_ui(mpq_denref(value), 1);
}

/* Each value is a product of two numbers of half the length. */
static QdFamily *
dense_new(int d, int digits, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);
  QD_FOR_EACH_TRIPLE (triple, d) {
    random_integer(value, digits / 2, random);
    qd_family_builder_add(builder, triple, value);
  }
  return qd_family_builder_end(builder, d);
}

/* Of rank d − 1. The central element has half as many digits as the longest values. */
static QdFamily *
deficient_new(int d, int digits, GRand *random)
{
  g_autoptr(QdFamily) reduced = dense_new(d - 1, digits / 2, random);
  g_autoptr(QdFamily) padded = qd_family_resize(reduced, d);
  g_autoptr(QdMatrix) q = qd_matrix_new_identity(d);
  QD_RATIONAL(value);
  for (int row = 1; row < d; row++) {
    random_integer(value, digits / 4, random);
    qd_matrix_set(q, row, d, value);
  }
  return qd_family_apply(padded, q, NULL, NULL);
}

static void
measure(const char *heading, QdBenchTask task, QdFamily *(*family_new)(int, int, GRand *))
{
  const Size sizes[] = {{10, 10}, {20, 10}, {50, 10}, {100, 10}, {20, 100}, {20, 1000}, {50, 1000}};
  g_autoptr(GRand) random = qd_test_random_new();

  qd_bench_heading("%s", heading);
  for (const Size *size = sizes; size < sizes + G_N_ELEMENTS(sizes); size++) {
    g_autoptr(QdFamily) family = family_new(size->d, size->digits, random);
    g_autoptr(QdMatrix) q = qd_matrix_new_random(size->d, 9, random);
    qd_bench_time_and_memory(qd_bench_name("d = %d, %d digits", size->d, size->digits), task,
                             &(Case){family, q});
  }
}

int
main(void)
{
  measure("The rank of a dense family of full rank", full_rank, dense_new);
  measure("The central basis of a dense family of rank d − 1", central_basis, deficient_new);
  measure("Applying a dense Q of one-digit integers to a dense family", apply, dense_new);
  return 0;
}
