/* The hues of the parameters that are on. */
#include "support.h"
#include "render/colouring.h"

static int
count_hues(const QdColouring *colouring, const QdFamily *family)
{
  guint used = 0;
  for (int n = 1; n <= qd_family_size(family); n++)
    used |= 1U << qd_colouring_hue(colouring, qd_family_triple(family, n));
  return __builtin_popcount(used);
}

static void
test_clicks_keep_hues(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family = qd_test_family(5, "123");
  QdColouring colouring = {0};

  qd_colouring_follow(&colouring, family);
  for (int click = 0; click < 500; click++) {
    QdTriple triple = qd_triple_from_number(5, g_rand_int_range(random, 1, 11));
    g_autoptr(QdFamily) before = family;
    QdColouring old = colouring;

    family = qd_family_with_int(before, triple, !qd_family_is_on(before, triple));
    qd_colouring_follow(&colouring, family);
    QD_FOR_EACH_TRIPLE (other, 5)
      if (qd_family_is_on(before, other) && qd_family_is_on(family, other))
        g_assert_cmpint(qd_colouring_hue(&colouring, other), ==, qd_colouring_hue(&old, other));
    if (qd_family_is_on(family, triple))
      g_assert_cmpint(count_hues(&colouring, family), ==,
                      MIN(count_hues(&old, before) + 1, QD_N_HUES));
  }
}

static void
test_loaded_families_use_all_hues(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  QdColouring colouring = {0};

  for (int round = 0; round < 200; round++) {
    g_autoptr(QdFamily) dense = qd_test_random_family(8, 200, 1, random);
    g_autoptr(QdFamily) sparse = qd_test_random_family(8, QD_N_HUES, 1, random);
    qd_colouring_follow(&colouring, dense);
    g_assert_cmpint(count_hues(&colouring, dense), ==, MIN(qd_family_size(dense), QD_N_HUES));
    qd_colouring_follow(&colouring, sparse);
    g_assert_cmpint(count_hues(&colouring, sparse), ==, qd_family_size(sparse));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/colouring/clicks-keep-hues", test_clicks_keep_hues);
  g_test_add_func("/colouring/loaded-families-use-all-hues", test_loaded_families_use_all_hues);
  return g_test_run();
}
