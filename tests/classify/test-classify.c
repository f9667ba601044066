#include "model/classify/census.h"
#include "model/classify/classes.h"
#include "peer.h"

static char *
name_of(int d, const char *terms)
{
  g_autoptr(QdFamily) family = qd_test_family(d, terms);
  return qd_classification_name(qd_family_classify(family, NULL));
}

static void
test_names(void)
{
  g_autoptr(QdFamily) zero = qd_family_new(5, NULL);
  qd_assert_text(qd_classification_name(qd_family_classify(zero, NULL)), "Abelian");
  qd_assert_text(qd_classification_name((QdClassification){8, NULL}), "Unknown");
  qd_assert_text(name_of(9, "123 456 789"), "T9.11");
  qd_assert_text(name_of(11, "123 456 789 1,10,11"), "Rank 11: no finite list");
  qd_assert_text(name_of(20, "2,9,20"), "T3.1");
  /* One complex class, two real ones. */
  qd_assert_text(name_of(6, "123 456"), "T6.2a");
  qd_assert_text(name_of(6, "135 -146 -236 -245"), "T6.2b");
  /* The first prime that is tried loses rank, or divides a denominator. */
  qd_assert_text(name_of(7, "123 2305843009213693951*567"), "T6.2a");
  qd_assert_text(name_of(7, "123 1/2305843009213693951*567"), "T6.2a");
}

static void
test_any_basis(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_assert_cmpint(qd_class_count(), ==, 34);
  for (int n = 1; n <= qd_class_count(); n++) {
    const QdClass *class = qd_class(n);
    g_autoptr(QdFamily) representative = qd_class_representative(class);
    for (int extra = 0; extra <= 4; extra += 2) {
      g_autoptr(QdFamily) placed = qd_family_resize(representative, class->rank + extra);
      g_autoptr(QdFamily) moved = qd_peer_moved(placed, TRUE, random);
      g_assert_true(qd_family_classify(placed, NULL).class == class);
      g_assert_true(qd_family_classify(moved, NULL).class == class);
    }
  }
}

static void
test_random_families(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (int n = 0; n < 10000; n++) {
    int d = g_rand_int_range(random, 5, 9);
    int size = g_rand_int_range(random, 1, n % 10 ? 11 : qd_triple_count(d) + 1);
    g_autoptr(QdFamily) family = qd_test_random_family(d, size, 1, random);
    const QdClass *class = qd_family_classify(family, NULL).class;
    g_assert_nonnull(class);
    g_hash_table_add(seen, (gpointer) class);
  }
  g_assert_cmpuint(g_hash_table_size(seen), >=, 22);
}

/* PARI/GP derives the table from the representatives. It also computes the stabiliser of dense
 * families, which the model tells apart by a covariant alone. */
static void
test_against_gp(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) families = g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
  g_autoptr(GString) expected = g_string_new(NULL);

  for (int n = 1; n <= qd_class_count() + 12; n++) {
    gboolean listed = n <= qd_class_count();
    QdFamily *family =
        listed ? qd_class_representative(qd_class(n)) : qd_test_random_family(8, 40, 1, random);
    const QdClass *class = listed ? qd_class(n) : qd_family_classify(family, NULL).class;
    g_assert_cmpint(qd_family_rank(family), ==, class->rank);
    g_ptr_array_add(families, family);
    g_string_append_printf(expected, "[%d, %d, %d]", class->stabiliser_dim, class->trace_plus,
                           class->trace_minus);
  }
  g_autoptr(GString) script = qd_peer_script(families);
  g_string_append(script, "foreach(families, C, print1(invariants(C))); print();\n");
  qd_assert_text(qd_test_run_gp(script->str), expected->str);
}

static const QdClass *
first_form(const char *complex_name)
{
  int n = 1;
  while (!g_str_equal(qd_class(n)->complex_name, complex_name))
    n++;
  return qd_class(n);
}

static void
test_complex_classes(void)
{
  for (int n = 1; n <= qd_class_count(); n++)
    for (int m = 1; m < n; m++) {
      const QdClass *a = qd_class(n), *b = qd_class(m);
      gboolean alike = a->rank == b->rank && a->stabiliser_dim == b->stabiliser_dim &&
                       a->trace_plus + a->trace_minus == b->trace_plus + b->trace_minus;
      g_assert_cmpint(alike, ==, g_str_equal(a->complex_name, b->complex_name));
    }
}

/* In d = 8: a choice of the central subspace, and an orbit in the quotient. */
static int
orbit_dimension(const QdClass *class)
{
  return 8 * class->rank - class->stabiliser_dim;
}

static void
test_degenerations(void)
{
  g_autoptr(GHashTable) lowers = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) uppers = g_hash_table_new(NULL, NULL);
  for (int n = 1; n <= qd_degeneration_count(); n++) {
    const QdClass *lower = first_form(qd_degeneration(n)->lower);
    const QdClass *upper = first_form(qd_degeneration(n)->upper);
    g_assert_cmpint(orbit_dimension(lower), <, orbit_dimension(upper));
    g_assert_cmpint(lower->rank, <=, upper->rank);
    g_hash_table_add(lowers, (gpointer)lower);
    g_hash_table_add(uppers, (gpointer)upper);
  }
  /* Of the 22 classes, one is at the top and one at the bottom. */
  g_assert_cmpuint(g_hash_table_size(lowers), ==, 21);
  g_assert_cmpuint(g_hash_table_size(uppers), ==, 21);
  g_assert_cmpint(orbit_dimension(first_form("T8.13")), ==, qd_triple_count(8));
}

static char *
column_text(const QdTable *table, int column)
{
  GString *text = g_string_new(NULL);
  for (int row = 1; row <= table->rows; row++) {
    gsize before = text->len;
    qd_table_append_cell(text, table, row, column, FALSE);
    g_string_append(text, text->len > before ? " " : "");
  }
  return g_strchomp(g_string_free(text, FALSE));
}

static void
test_tables(void)
{
  g_autoptr(QdTable) over_c = qd_table_new_dimensions(FALSE, QD_MAX_LISTED_DIMENSION);
  g_autoptr(QdTable) over_r = qd_table_new_dimensions(TRUE, QD_MAX_LISTED_DIMENSION);
  g_autoptr(QdTable) classes = qd_table_new_classes();
  g_autofree char *representatives = column_text(classes, 3);

  qd_assert_text(column_text(over_c, 5), "1 1 1 1 2 2 4 4 9 9 22 22");
  qd_assert_text(column_text(over_r, 5), "1 2 3 4 6 8 13 18 31 44 78 112");
  g_assert_cmpint(classes->rows, ==, 34);
  g_assert_true(g_str_has_prefix(representatives, "123 123 + 145 "));
}

/* Also checks that the groups add up to the search, and that each example is in its group. */
static char *
census_text(int d, int size, QdValues values)
{
  QdQuery query = {.d = d, .size = size, .values = values};
  g_autoptr(GArray) groups = qd_search_classes(&query, NULL, NULL);
  GString *text = g_string_new(NULL);
  guint64 left = 0;

  g_assert_true(qd_search_count(&left, &query, NULL, NULL));
  for (guint n = 0; n < groups->len; n++) {
    const QdClassGroup *group = &g_array_index(groups, QdClassGroup, n);
    const QdClass *class = qd_family_classify(group->supports.example, NULL).class;
    g_assert_cmpstr(values == QD_VALUES_ONES ? class->real_name : class->complex_name, ==,
                    group->name);
    g_string_append_printf(text, "%s:%" G_GUINT64_FORMAT " ", group->name, group->supports.count);
    left -= group->supports.count;
  }
  g_assert_cmpuint(left, ==, 0);
  return g_strchomp(g_string_free(text, FALSE));
}

static void
test_census(void)
{
  /* Three triples that meet in pairs at three points: 6!/3! ways, of the 300 supports. */
  qd_assert_text(census_text(6, 3, QD_VALUES_GENERIC), "T6.1:120 T6.2:180");
  qd_assert_text(census_text(6, 3, QD_VALUES_ONES), "T6.1:120 T6.2a:180");
  qd_assert_text(census_text(7, 3, QD_VALUES_GENERIC), "T7.1:105 T7.3:630");
  qd_assert_text(census_text(6, 20, QD_VALUES_GENERIC), "T6.2:1");
  qd_assert_text(census_text(4, 2, QD_VALUES_ONES), "");
}

static void
assert_census_fails(QdQuery query, QdProgress *progress, GQuark domain, int code)
{
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_search_classes(&query, progress, &error));
  g_assert_error(error, domain, code);
}

static void
test_census_failures(void)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  assert_census_fails((QdQuery){.d = 10, .size = 4}, NULL, QD_ERROR, QD_ERROR_LIMIT);
  assert_census_fails((QdQuery){.d = 7, .size = 6, .values = QD_VALUES_ONES}, NULL, QD_ERROR,
                      QD_ERROR_LIMIT);
  assert_census_fails((QdQuery){.d = 6, .size = 0}, NULL, QD_ERROR, QD_ERROR_INVALID);
  assert_census_fails((QdQuery){.d = 6, .size = 3}, &(QdProgress){.cancellable = cancellable},
                      G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static gpointer
cancel_soon(gpointer cancellable)
{
  g_usleep(50 * G_TIME_SPAN_MILLISECOND);
  g_cancellable_cancel(cancellable);
  return NULL;
}

/* Left alone, each of these takes a long time, in the stabiliser or in the covariant. */
static void
test_cancel_midway(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 7; d <= 8; d++) {
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(QdFamily) family = qd_test_random_family(d, qd_triple_count(d), 2000, random);
    GThread *thread = g_thread_new("cancel", cancel_soon, cancellable);
    QdClassification result = qd_family_classify(family, &(QdProgress){cancellable});
    g_thread_join(thread);
    g_assert_cmpint(result.rank, ==, -1);
    g_assert_null(result.class);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/classify/names", test_names);
  g_test_add_func("/classify/any-basis", test_any_basis);
  g_test_add_func("/classify/random-families", test_random_families);
  g_test_add_func("/classify/against-gp", test_against_gp);
  g_test_add_func("/classify/complex-classes", test_complex_classes);
  g_test_add_func("/classify/degenerations", test_degenerations);
  g_test_add_func("/classify/tables", test_tables);
  g_test_add_func("/classify/census", test_census);
  g_test_add_func("/classify/census-failures", test_census_failures);
  g_test_add_func("/classify/cancel-midway", test_cancel_midway);
  return g_test_run();
}
