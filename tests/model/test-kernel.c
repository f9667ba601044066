/* Kernels and determinants, which are put together from residues, against PARI/GP. */
#include "support.h"

/* The first two primes that are tried. */
#define P1 "2305843009213693951"
#define P2 "2305843009213693967"

/* Has GP print 1 if it agrees on the kernel. */
static void
append_kernel_check(GString *script, const QdMatrix *matrix)
{
  g_autoptr(QdMatrix) kernel = qd_matrix_kernel(matrix);
  g_autofree char *text = qd_test_matrix_to_gp(matrix);
  g_autofree char *basis = qd_test_matrix_to_gap(kernel);
  g_string_append_printf(script, "print(kernel(%s) == %s);\n", text, basis);
}

static GString *
script_new(void)
{
  /* Each column of matker() ends with a 1 where the others are 0, by the plain elimination that
   * polmods get. */
  return g_string_new("primitive(v) = v / content(v) * sign([x | x <- v, x][1]);\n"
                      "kernel(M) = my(K = matker(M * Mod(1, y))); "
                      "[primitive(simplify(lift(K[, n]~))) | n <- [1..#K]];\n");
}

static void
assert_all_agree(const GString *script, int count)
{
  g_autofree char *output = qd_test_run_gp(script->str);
  g_auto(GStrv) lines = g_strsplit(output, "\n", 0);
  g_assert_cmpuint(g_strv_length(lines), ==, count);
  for (int n = 0; n < count; n++)
    g_assert_cmpstr(lines[n], ==, "1");
}

static void
test_random_kernels(void)
{
  const int digits[] = {1, 1, 3, 20, 700};
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) script = script_new();
  int count = 0;

  for (; count < 40; count++) {
    int length = digits[count % G_N_ELEMENTS(digits)];
    int most = length > 20 ? 4 : 9;
    int inner = g_rand_int_range(random, 1, most);
    g_autoptr(QdMatrix) a =
        qd_test_random_matrix(g_rand_int_range(random, 1, most), inner, length, random);
    g_autoptr(QdMatrix) b =
        qd_test_random_matrix(inner, g_rand_int_range(random, 2, most + 1), length, random);
    g_autoptr(QdMatrix) product = qd_matrix_multiply(a, b);
    append_kernel_check(script, product);
  }
  assert_all_agree(script, count);
}

static void
test_unlucky_primes(void)
{
  const char *const matrices[] = {
      P1 " 0; 0 1",               /* The first prime loses rank, */
      P1 " 1 1",                  /* moves a pivot, */
      "1 2305843009213693952",    /* or suggests a short solution. */
      "1 0 " P1 "; 0 " P2 " " P1, /* The second moves a pivot. */
      "1 1 " P1 "; 0 0 " P2,      /* The second loses rank. */
      "0 0; 0 0",
  };
  g_autoptr(GString) script = script_new();
  for (gsize n = 0; n < G_N_ELEMENTS(matrices); n++) {
    g_autoptr(QdMatrix) matrix = qd_test_matrix(matrices[n]);
    append_kernel_check(script, matrix);
  }
  assert_all_agree(script, G_N_ELEMENTS(matrices));
}

static void
test_determinants(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) script = g_string_new(NULL);
  QD_RATIONAL(det);
  int count = 0;

  for (; count < 12; count++) {
    int size = 1 + count / 2;
    g_autoptr(QdMatrix) matrix = qd_test_random_matrix(size, size, count % 2 ? 400 : 1, random);
    g_autoptr(QdMatrix) result = qd_matrix_new(1, 1);
    g_assert_true(qd_matrix_det(det, matrix, NULL));
    qd_matrix_set(result, 1, 1, det);
    g_autofree char *text = qd_test_matrix_to_gp(matrix);
    g_autofree char *expected = qd_test_matrix_to_gp(result);
    g_string_append_printf(script, "print(Mat(matdet(%s)) == %s);\n", text, expected);
  }
  assert_all_agree(script, count);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/kernel/random", test_random_kernels);
  g_test_add_func("/kernel/unlucky-primes", test_unlucky_primes);
  g_test_add_func("/kernel/determinants", test_determinants);
  return g_test_run();
}
