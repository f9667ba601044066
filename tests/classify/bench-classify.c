/* The class of dense families with d = 8, beside the stabiliser and its trace form in PARI/GP. */
#include "bench.h"
#include "model/classify/classes.h"
#include "peer.h"

#include <locale.h>

#define FAMILIES 20

static void
classify_all(gpointer data)
{
  const GPtrArray *families = data;
  for (guint n = 0; n < families->len; n++)
    g_assert_nonnull(qd_family_classify(families->pdata[n]).class);
}

/* Takes the families. */
static void
compare(const char *what, GPtrArray *families)
{
  g_autoptr(GString) script = qd_peer_script(families);
  g_string_append(script, "start = getwalltime(); foreach(families, C, invariants(C));\n"
                          "print(getwalltime() - start);\n");
  g_autofree char *theirs = qd_test_run_gp(script->str);
  qd_bench_compare(what, qd_bench_time(classify_all, families) / families->len, "PARI/GP",
                   g_ascii_strtod(theirs, NULL) / families->len);
  g_ptr_array_unref(families);
}

static GPtrArray *
families_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  GPtrArray *integers = families_new(), *fractions = families_new(), *special = families_new();

  (void)setlocale(LC_CTYPE, "");
  for (int n = 0; n < FAMILIES; n++) {
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    QD_FOR_EACH_TRIPLE (triple, 8)
      qd_family_builder_add_int(builder, triple, g_rand_int_range(random, -9, 10));
    g_ptr_array_add(integers, qd_family_builder_end(builder, 8));
    g_ptr_array_add(fractions, qd_test_random_family(8, qd_triple_count(8), 1, random));
  }
  for (int n = 1; n <= qd_class_count(); n++)
    if (qd_class(n)->rank == 8 && qd_class(n)->stabiliser_dim > 8) {
      g_autoptr(QdFamily) representative = qd_class_representative(qd_class(n));
      g_ptr_array_add(special, qd_peer_moved(representative, FALSE, random));
    }
  compare("class, dense integers", integers);
  compare("class, dense fractions", fractions);
  compare("class, T8.1 to T8.12 in a dense basis", special);
  return 0;
}
