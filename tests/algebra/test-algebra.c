#include "cells.h"
#include "model/algebra/algebra-private.h"
#include "model/core/presets.h"
#include "model/formats/math-text.h"

/* Drops the table. The text is plain and has no spaces but one after each row. */
static char *
bracket_rows(QdTable *brackets)
{
  g_autoptr(QdTable) table = brackets;
  g_autoptr(GString) text = g_string_new(NULL);
  for (int row = 1; row <= table->rows; row++) {
    g_string_append(text, table->row_labels[row - 1]);
    for (int column = 1; column <= table->columns; column++)
      qd_table_append_cell(text, table, row, column, FALSE);
    g_string_append_c(text, ';');
  }
  g_string_replace(text, " ", "", 0);
  return g_strdelimit(qd_math_to_plain(text->str), ";", ' ');
}

static void
test_paper_brackets(void)
{
  g_autoptr(QdFamily) five = qd_family_new(5, NULL);
  g_autoptr(QdFamily) six = qd_family_new(6, NULL);
  qd_assert_text(bracket_rows(qd_table_new_brackets(five, TRUE)),
                 "[v1,v2]=-a1z3-a2z4-a3z5 [v1,v3]=a1z2-a4z4-a5z5 "
                 "[v1,v4]=a2z2+a4z3-a6z5 [v1,v5]=a3z2+a5z3+a6z4 "
                 "[v2,v3]=-a1z1-a7z4-a8z5 [v2,v4]=-a2z1+a7z3-a9z5 "
                 "[v2,v5]=-a3z1+a8z3+a9z4 [v3,v4]=-a4z1-a7z2-a10z5 "
                 "[v3,v5]=-a5z1-a8z2+a10z4 [v4,v5]=-a6z1-a9z2-a10z3 ");
  /* The paper prints a1 for the a12 of [v3,v5]. */
  qd_assert_text(bracket_rows(qd_table_new_brackets(six, TRUE)),
                 "[v1,v2]=-a1z3-a2z4-a3z5-a4z6 [v1,v3]=a1z2-a5z4-a6z5-a7z6 "
                 "[v1,v4]=a2z2+a5z3-a8z5-a9z6 [v1,v5]=a3z2+a6z3+a8z4-a10z6 "
                 "[v1,v6]=a4z2+a7z3+a9z4+a10z5 [v2,v3]=-a1z1-a11z4-a12z5-a13z6 "
                 "[v2,v4]=-a2z1+a11z3-a14z5-a15z6 [v2,v5]=-a3z1+a12z3+a14z4-a16z6 "
                 "[v2,v6]=-a4z1+a13z3+a15z4+a16z5 [v3,v4]=-a5z1-a11z2-a17z5-a18z6 "
                 "[v3,v5]=-a6z1-a12z2+a17z4-a19z6 [v3,v6]=-a7z1-a13z2+a18z4+a19z5 "
                 "[v4,v5]=-a8z1-a14z2-a17z3-a20z6 [v4,v6]=-a9z1-a15z2-a18z3+a20z5 "
                 "[v5,v6]=-a10z1-a16z2-a19z3-a20z4 ");
}

static void
test_valued_brackets(void)
{
  g_autoptr(QdFamily) family = qd_test_family(5, "123 -2/5*125");
  g_autoptr(QdFamily) two = qd_family_new(2, NULL);
  g_autoptr(QdTable) table = qd_table_new_brackets(family, FALSE);
  qd_assert_text(bracket_rows(qd_table_ref(table)),
                 "[v1,v2]=-z3+2/5z5 [v1,v3]=z2 [v1,v5]=-2/5z2 [v2,v3]=-z1 [v2,v5]=2/5z1 ");
  g_assert_cmpint(qd_table_parameter(table, 1, 2), ==, -3);
  g_assert_cmpint(qd_table_parameter(table, 2, 2), ==, 0);
  qd_assert_text(bracket_rows(qd_table_new_brackets(two, TRUE)), "[v1,v2]=0 ");
  qd_assert_text(bracket_rows(qd_table_new_brackets(two, FALSE)), "");
}

static void
test_metric(void)
{
  g_autoptr(QdMatrix) abelian = qd_test_matrix("-1 2/3");
  g_autoptr(QdMatrix) metric = qd_test_take_cells(qd_table_new_metric(1, abelian));
  qd_assert_text(qd_test_matrix_to_gap(metric), "[[0,1,0,0],[1,0,0,0],[0,0,-1,0],[0,0,0,2/3]]");
}

static void
test_structure(void)
{
  g_autoptr(QdFamily) family = qd_family_new_ones(4);
  g_autoptr(QdMatrix) abelian = qd_test_matrix("-1");
  g_autoptr(QdMatrix) degenerate = qd_test_matrix("1 0");
  g_autoptr(QdStructure) structure = qd_structure_new(family, abelian, NULL, NULL);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;

  qd_assert_text(qd_algebra_describe_basis(structure->centre, 4),
                 "v₁ − v₂ + v₃ − v₄, z₁, z₂, z₃, z₄, w₁");
  g_assert_null(qd_structure_new(family, degenerate, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
  g_clear_error(&error);
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_structure_new(family, NULL, &(QdProgress){cancellable, 0}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
append_gap_check(GString *script, const QdFamily *family, const QdMatrix *abelian)
{
  int d = qd_family_d(family);
  g_autoptr(QdStructure) s = qd_structure_new(family, abelian, NULL, NULL);
  g_autofree char *centre = qd_test_matrix_to_gap(s->centre);
  g_autofree char *derived = qd_test_matrix_to_gap(s->derived);

  g_assert_true(s->anticommutative && s->jacobi && s->invariant);
  g_string_append(script, "Check([");
  for (int i = 1; i <= d; i++) {
    g_autoptr(QdMatrix) ad = qd_test_take_cells(qd_table_new_ad(family, abelian, i, FALSE));
    g_autoptr(QdMatrix) block = qd_matrix_block(ad, d + 1, 1, d, d);
    g_autoptr(QdMatrix) adjoint = qd_family_adjoint(family, i);
    g_autofree char *text = qd_test_matrix_to_gap(ad);
    qd_assert_same_matrix(block, adjoint);
    g_string_append_printf(script, "%s,", text);
  }
  g_string_append_printf(script, "], %d, %s, %s, %d, %d, %s);\n", s->dimension, centre, derived,
                         s->type, s->isotropic_index, s->reduced ? "true" : "false");
}

static void
test_gap(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdMatrix) abelian = qd_test_matrix("1 -3");
  g_autoptr(GString) script = g_string_new(
      "good := 0;;\n"
      "Check := function(ads, n, centre, derived, type, index, reduced)\n"
      "local T, i, j, L, C, D, Same;\n"
      "T := EmptySCTable(n, 0, \"antisymmetric\");\n"
      "for i in [1..Length(ads)] do for j in [i+1..n] do\n"
      "SetEntrySCTable(T, i, j, Concatenation(List([1..n], k -> [ads[i][k][j], k]))); od; od;\n"
      "L := LieAlgebraByStructureConstants(Rationals, T);\n"
      "C := LieCentre(L); D := LieDerivedSubalgebra(L);\n"
      "Same := {rows, V} -> Length(rows) = Dimension(V) and\n"
      "Subspace(L, List(rows, r -> LinearCombination(Basis(L), r))) = V;\n"
      "if Same(centre, C) and Same(derived, D) and type = n - Dimension(D) and\n"
      "index = Dimension(Intersection(C, D)) and reduced = IsSubset(D, C)\n"
      "then good := good + 1; fi; end;;\n");
  for (int n = 0; n < 21; n++) {
    g_autoptr(QdFamily) family = qd_test_hidden_family(1 + n % 7, random);
    append_gap_check(script, family, n % 3 ? NULL : abelian);
  }
  qd_assert_text(qd_test_run_gap(g_string_append(script, "Print(good);")->str), "21");
}

/* Adds brackets [e_i,e_j] = e_k to the abelian algebra of dimension 3, with the form I. */
static void
assert_identities(const char *brackets, gboolean both_ways, gboolean jacobi, gboolean invariant)
{
  QdComponent components[3][3] = {0};
  QdSparse table[9] = {0};
  QdConstants constants = {3, table};
  g_autoptr(QdMatrix) gram = qd_matrix_new_identity(3);
  g_auto(GStrv) terms = g_strsplit(brackets, " ", 0);
  for (char **t = terms; *t; t++)
    for (int side = 0; side <= both_ways; side++) {
      int i = (*t)[side] - '0', j = (*t)[1 - side] - '0';
      components[i - 1][j - 1] = (QdComponent){(*t)[2] - '0', {side ? -1 : 1, 1}};
      *qd_bracket(&constants, i, j) = (QdSparse){1, &components[i - 1][j - 1]};
    }
  g_autoptr(QdStructure) s = qd_structure_new_from_constants(&constants, gram, NULL, NULL);
  g_assert_cmpint(s->anticommutative, ==, both_ways);
  g_assert_cmpint(s->jacobi, ==, jacobi);
  g_assert_cmpint(s->invariant, ==, invariant);
}

static void
test_broken(void)
{
  assert_identities("123 231 312", TRUE, TRUE, TRUE); /* so(3) */
  assert_identities("123", TRUE, TRUE, FALSE);
  assert_identities("123", FALSE, TRUE, FALSE);
  assert_identities("123 131", TRUE, FALSE, FALSE);
}

static void
test_unlucky_prime(void)
{
  g_autoptr(QdFamily) family =
      qd_test_family(9, "2305843009213693951*123 1/2305843009213693951*456 789");
  g_autoptr(QdStructure) structure = qd_structure_new(family, NULL, NULL, NULL);
  g_assert_true(structure->reduced);
  g_assert_cmpint(structure->type, ==, 9);
}

static void
assert_splits(const QdFamily *family)
{
  int d = qd_family_d(family);
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, NULL, NULL);
  int r = splitting->rank;
  g_autoptr(QdFamily) moved = qd_family_apply(family, splitting->q, NULL, NULL);
  g_autoptr(QdFamily) padded = r ? qd_family_resize(splitting->reduced, d) : qd_family_new(d, NULL);
  qd_assert_same_family(moved, padded);
  g_assert_cmpint(qd_matrix_rank(splitting->q), ==, d);
  g_assert_cmpint(r ? qd_family_rank(splitting->reduced) : 0, ==, r);

  g_autoptr(QdMatrix) basis = qd_test_take_cells(qd_table_new_splitting(splitting));
  g_autoptr(QdMatrix) metric = qd_test_take_cells(qd_table_new_metric(d, NULL));
  g_autoptr(QdMatrix) found = qd_test_pull_back(metric, basis);
  g_autoptr(QdMatrix) wanted = qd_test_take_cells(qd_table_new_metric(r, NULL));
  g_autoptr(QdMatrix) rest = qd_test_take_cells(qd_table_new_metric(d - r, NULL));
  g_autoptr(QdMatrix) sum = qd_matrix_resize(wanted, 2 * d, 2 * d);
  qd_matrix_set_block(sum, 2 * r + 1, 2 * r + 1, rest);
  qd_assert_same_matrix(found, sum);

  g_autoptr(QdMatrix) summand = qd_matrix_block(basis, 1, 2 * r + 1, 2 * d, 2 * (d - r));
  for (int i = 1; i <= d; i++) {
    g_autoptr(QdMatrix) ad = qd_test_take_cells(qd_table_new_ad(family, NULL, i, FALSE));
    g_autoptr(QdMatrix) brackets = qd_matrix_multiply(ad, summand);
    g_assert_true(qd_matrix_is_zero(brackets));
  }
}

static void
test_splitting(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 0; n < 90; n++) {
    g_autoptr(QdFamily) family = qd_test_hidden_family(1 + n % 9, random);
    assert_splits(family);
  }
}

static void
test_constructive(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 0; n < 31 * 10; n++) {
    int d = n % 31;
    g_autoptr(GError) error = NULL;
    g_autoptr(QdFamily) family = qd_family_new_constructive(d, random, &error);
    if (d < 3 || d == 4) {
      g_assert_true(!family && error);
      continue;
    }
    g_autoptr(QdMatrix) first = qd_family_adjoint(family, 1);
    g_autoptr(QdMatrix) second = qd_family_adjoint(family, 2);
    g_autoptr(QdMatrix) both = qd_matrix_resize(first, d, 2 * d);
    qd_matrix_set_block(both, 1, d + 1, second);
    g_assert_cmpint(qd_matrix_rank(first), ==, d - 2 + d % 2);
    g_assert_cmpint(qd_matrix_rank(both), ==, d);
    g_assert_cmpint(qd_family_rank(family), ==, d);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/algebra/paper-brackets", test_paper_brackets);
  g_test_add_func("/algebra/valued-brackets", test_valued_brackets);
  g_test_add_func("/algebra/metric", test_metric);
  g_test_add_func("/algebra/structure", test_structure);
  g_test_add_func("/algebra/gap", test_gap);
  g_test_add_func("/algebra/broken", test_broken);
  g_test_add_func("/algebra/unlucky-prime", test_unlucky_prime);
  g_test_add_func("/algebra/splitting", test_splitting);
  g_test_add_func("/algebra/constructive", test_constructive);
  return g_test_run();
}
