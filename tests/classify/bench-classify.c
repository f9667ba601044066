/* The class of dense families with d = 8, beside the stabiliser and its trace form in PARI/GP. */
#include "bench.h"
#include "model/classify/classes.h"
#include "model/core/presets.h"
#include "peer.h"

#define FAMILIES 20

static void
classify_all(gpointer data)
{
  const GPtrArray *families = data;
  for (guint n = 0; n < families->len; n++)
    g_assert_nonnull(qd_family_classify(families->pdata[n], NULL).class);
}

/* Takes the families. */
static void
compare(const char *what, GPtrArray *families)
{
  g_autoptr(GString) setup = qd_peer_script(families);
  g_autoptr(GString) expected = g_string_new(NULL);
  for (guint n = 0; n < families->len; n++) {
    const QdClass *class = qd_family_classify(families->pdata[n], NULL).class;
    g_string_append_printf(expected, "%c[%d, %d, %d]", n ? ',' : '[', class->stabiliser_dim,
                           class->trace_plus, class->trace_minus);
  }
  g_string_append_c(expected, ']');
  double theirs = qd_bench_time_gp(setup->str, "apply(invariants, Vec(families))", expected->str);
  qd_bench_compare(what, qd_bench_time(classify_all, families) / families->len, "PARI/GP",
                   theirs / families->len);
  g_ptr_array_unref(families);
}

static GPtrArray *
families_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
}

/* The classes that need their stabiliser, each in a dense basis. */
static GPtrArray *
special_new(gboolean fractions, GRand *random)
{
  GPtrArray *families = families_new();
  for (int n = 1; n <= qd_class_count(); n++)
    if (qd_class(n)->rank == 8 && qd_class(n)->stabiliser_dim > 8) {
      g_autoptr(QdFamily) representative = qd_class_representative(qd_class(n));
      g_ptr_array_add(families, qd_peer_moved(representative, fractions, random));
    }
  return families;
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  GPtrArray *integers = families_new(), *fractions = families_new();

  for (int n = 0; n < FAMILIES; n++) {
    g_ptr_array_add(integers, qd_family_new_random(8, qd_triple_count(8), 9, random));
    g_ptr_array_add(fractions, qd_test_random_family(8, qd_triple_count(8), 1, random));
  }
  qd_bench_heading("The class at d = 8, beside the signature of the stabiliser");
  compare("T8.1 to T8.12, dense integer basis", special_new(FALSE, random));
  compare("T8.1 to T8.12, dense rational basis", special_new(TRUE, random));
  compare("random integers (ours by the covariant)", integers);
  compare("random fractions (ours by the covariant)", fractions);
  return 0;
}
