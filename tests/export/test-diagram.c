/* The layout of diagrams, and their export. */
#include "render/diagram-geometry.h"
#include "render/export.h"

static const QdTriple seven_lines[] = {{1, 2, 3}, {1, 4, 5}, {1, 6, 7}, {2, 4, 6},
                                       {2, 5, 7}, {3, 4, 7}, {3, 5, 6}};

static QdFamily *
renamed(const QdTriple *triples, int count, int d, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  int name[QD_DIAGRAM_MAX_D + 1] = {0};
  for (int p = 1; p <= d; p++) {
    int other = g_rand_int_range(random, 1, p + 1);
    name[p] = name[other];
    name[other] = p;
  }
  for (int n = 0; n < count; n++)
    qd_family_builder_add_int(
        builder, (QdTriple){name[triples[n].i], name[triples[n].j], name[triples[n].k]}, 1);
  return qd_family_builder_end(builder, d);
}

static void
assert_lines(const QdTriple *triples, int count, int d, int expected)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(2);
  for (int round = 0; round < 15; round++) {
    g_autoptr(QdFamily) family = renamed(triples, count, d, random);
    QdDiagramLayout layout;
    int lines = 0;
    qd_diagram_layout_find(&layout, family);
    for (int n = 1; n <= count; n++) {
      QdTriple t = qd_family_triple(family, n);
      lines += fabs(qd_turn(layout.at[t.i], layout.at[t.j], layout.at[t.k])) < 1e-9;
    }
    g_assert_cmpint(lines, ==, expected);
  }
}

static void
test_lines_under_renaming(void)
{
  assert_lines((QdTriple[]){{1, 2, 3}, {4, 5, 6}}, 2, 8, 2);
  assert_lines(seven_lines, 3, 7, 3);
  assert_lines(seven_lines, 4, 7, 4);
  /* By Sylvester and Gallai, the real plane has no room for the seventh. */
  assert_lines(seven_lines, 7, 7, 6);
}

static void
test_points_stay_apart(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(3);
  for (int d = 1; d <= QD_DIAGRAM_MAX_D; d++) {
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    int wanted = g_rand_int_range(random, 0, d);
    QD_FOR_EACH_TRIPLE (t, d) {
      if (g_rand_int_range(random, 0, qd_triple_count(d)) < wanted)
        qd_family_builder_add_int(builder, t, 1);
    }
    g_autoptr(QdFamily) family = qd_family_builder_end(builder, d);
    QdDiagramLayout layout, again;
    qd_diagram_layout_find(&layout, family);
    qd_diagram_layout_find(&again, family);
    g_assert_cmpmem(layout.at, sizeof layout.at, again.at, sizeof again.at);
    QD_FOR_EACH_PAIR (p, d) {
      g_assert_cmpfloat(qd_distance(layout.at[p.i], layout.at[p.j]), >, 0.07);
    }
  }
}

static void
test_stored_points_are_clamped(void)
{
  g_autoptr(QdMatrix) points = qd_matrix_new(3, 2);
  QdDiagramLayout layout;
  QD_RATIONAL(value);
  mpq_set_si(value, 5000, 1);
  qd_matrix_set(points, 1, 2, value);
  mpq_neg(value, value);
  qd_matrix_set(points, 1, 1, value);
  g_assert_false(qd_diagram_layout_read(&layout, points, 4));
  g_assert_true(qd_diagram_layout_read(&layout, points, 3));
  g_assert_cmpfloat(qd_distance(layout.at[1], (QdPoint){0, 1}), <, 1e-9);
}

static void
test_only_pictures(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(4);
  g_autoptr(QdFamily) family = renamed(seven_lines, 7, 8, random);
  g_autoptr(QdForm) form = qd_form_new(family);
  const QdSubject subject = {.form = form, .diagram = TRUE};
  for (QdFormat format = 0; format < QD_N_FORMATS; format++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = qd_export_to_bytes(&subject, format, NULL, &error);
    if (qd_format_info(format)->picture)
      g_assert_cmpuint(g_bytes_get_size(bytes), >, 1000);
    else
      g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/diagram/lines-under-renaming", test_lines_under_renaming);
  g_test_add_func("/diagram/points-stay-apart", test_points_stay_apart);
  g_test_add_func("/diagram/stored-points-are-clamped", test_stored_points_are_clamped);
  g_test_add_func("/diagram/only-pictures", test_only_pictures);
  return g_test_run();
}
