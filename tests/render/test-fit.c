/* Tables, the grid and the formula in rooms of random sizes. */
#include "support.h"
#include "render/formula-drawing.h"
#include "render/grid-layout.h"
#include "render/table-fit.h"

static void
assert_within(QdRect rect, double width, double height)
{
  g_assert_cmpfloat(MIN(rect.x, rect.y), >=, 0);
  g_assert_cmpfloat(rect.x + rect.width, <=, width);
  g_assert_cmpfloat(rect.y + rect.height, <=, height);
}

static void
assert_cells_are_found(const QdTableGeometry *geometry)
{
  for (int row = 1; row <= geometry->table->rows; row++)
    for (int column = 1; column <= geometry->table->columns; column++) {
      QdRect cell = qd_table_cell_rect(geometry, row, column);
      QdPair found;
      assert_within(cell, geometry->width, geometry->height);
      g_assert_true(qd_table_cell_at(geometry, cell.x + cell.width / 2, cell.y + cell.height / 2,
                                     &found.i, &found.j));
      g_assert_cmpint(found.i, ==, row);
      g_assert_cmpint(found.j, ==, column);
    }
}

static QdFitRoom
room_of(double width, double height, double zoom)
{
  return (QdFitRoom){width, height, 16, 4, 12, 16, 40, 4, 18, TRUE, zoom};
}

static void
test_c_is_whole_and_nothing_overlaps(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 120; round++) {
    int d = g_rand_int_range(random, 2, QD_MAX_WINDOW_D + 1);
    g_autoptr(QdFamily) family = qd_test_random_family(d, 0, 1, random);
    g_autoptr(QdTable) c = qd_table_new_c(NULL, family, TRUE);
    g_autoptr(QdTable) a = qd_table_new_adjoint(family, 1, TRUE);
    QdFitRoom room =
        room_of(g_rand_int_range(random, 600, 2000), g_rand_int_range(random, 300, 1200), 1);
    QdFitItem items[QD_MAX_WINDOW_D + 1];

    for (int n = 0; n <= d; n++)
      items[n] = (QdFitItem){n ? a : c, 2.4, 60, 28, n == 1};
    QdFit fit = qd_tables_fit(items, d + 1, &room);
    assert_within(items[0].rect, room.width, room.height);
    for (int n = 0; n <= d; n++) {
      assert_within(items[n].rect, room.width, fit.height);
      g_assert_cmpfloat(items[n].scale.size, >=, room.least_size);
      for (int m = 0; m < n; m++)
        g_assert_false(qd_rect_meets(items[m].rect, items[n].rect));
    }
    QdTableGeometry geometry = qd_table_geometry(c, items[0].scale);
    assert_cells_are_found(&geometry);
  }
}

static QdTableScale
scale_of_c(int d, QdFitRoom room)
{
  g_autoptr(QdFamily) family = qd_test_family(d, "123");
  g_autoptr(QdTable) c = qd_table_new_c(NULL, family, TRUE);
  QdFitItem item = {c, 2.4};
  qd_tables_fit(&item, 1, &room);
  return item.scale;
}

static void
test_type_grows_and_gives_way(void)
{
  g_assert_cmpfloat(scale_of_c(3, room_of(900, 550, 1)).size, ==, 40);
  g_assert_cmpfloat(scale_of_c(9, room_of(900, 550, 1)).tile, ==, 0);
  g_assert_cmpint(scale_of_c(9, room_of(900, 550, 1)).bands, ==, 2);
  g_assert_cmpfloat(scale_of_c(20, room_of(900, 550, 1)).tile, >=, 8);
  g_assert_cmpfloat(scale_of_c(20, room_of(900, 550, 1.1)).tile, ==, 0);
}

static void
test_grid_fits(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 200; round++) {
    int d = g_rand_int_range(random, 3, QD_MAX_WINDOW_D + 1);
    QdGridRoom room = {g_rand_int_range(random, 280, 900), g_rand_int_range(random, 200, 900), 12,
                       26, 1};
    QdGridLayout layout = qd_grid_fit(d, &room);

    QD_FOR_EACH_TRIPLE (triple, d)
      assert_within(qd_grid_cell_rect(&layout, triple), room.width,
                    d <= QD_LARGEST_FITTED_GRID ? room.height : layout.height);
    for (int i = 1; i <= d - 2; i++)
      for (int earlier = 1; earlier < i; earlier++)
        g_assert_false(qd_rect_meets(layout.blocks[earlier], layout.blocks[i]));
  }
}

static void
test_formula_stays_within_its_width(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdTypesetter) typesetter = qd_typesetter_new();
  for (int round = 0; round < 60; round++) {
    g_autoptr(QdFamily) family = qd_test_random_family(12, round / 2, 2, random);
    int width = g_rand_int_range(random, 200, 1200);
    g_autoptr(QdForm) form = qd_form_new(family);
    g_autoptr(QdFormula) formula = qd_formula_new(form, typesetter, 16, width, 1 + round % 3);

    assert_within(qd_formula_extent(formula), width, 27 * (1 + round % 3));
    g_assert_cmpint(qd_formula_is_whole(formula), ==,
                    qd_formula_term_count(formula) == qd_family_size(family));
    for (int n = 1; n <= qd_formula_term_count(formula); n++) {
      QdRect rect = qd_formula_term_rect(formula, n);
      g_assert_true(qd_triple_equal(qd_formula_triple_at(formula, rect.x + 2, rect.y + 2),
                                    qd_family_triple(family, n)));
    }
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/fit/c-is-whole-and-nothing-overlaps", test_c_is_whole_and_nothing_overlaps);
  g_test_add_func("/fit/type-grows-and-gives-way", test_type_grows_and_gives_way);
  g_test_add_func("/fit/grid-fits", test_grid_fits);
  g_test_add_func("/fit/formula-stays-within-its-width", test_formula_stays_within_its_width);
  return g_test_run();
}
