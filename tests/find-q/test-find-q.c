#include "model/classify/classes.h"
#include "model/find-q/find-q.h"
#include "model/formats/math-text.h"
#include "support.h"

#include <complex.h>

#define AMPLE_MILLISECONDS 60000

static QdFamily *
parse(const char *text, int d)
{
  QdFamily *family = qd_family_parse(text, -1, d, NULL);
  g_assert_nonnull(family);
  return family;
}

static QdFamily *
moved(const QdFamily *family, int digits, GRand *random)
{
  int d = qd_family_d(family);
  for (;;) {
    g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, digits, random);
    if (qd_matrix_rank(q) == d)
      return qd_family_apply(family, q, NULL, NULL);
  }
}

static QdFamily *
parse_moved(const char *text, int d, int digits, GRand *random)
{
  g_autoptr(QdFamily) family = parse(text, d);
  return moved(family, digits, random);
}

static QdDecision *
decide(const QdFamily *a, const QdFamily *b, QdField field, int milliseconds)
{
  g_autoptr(GError) error = NULL;
  QdDecision *decision = qd_decision_new(a, b, field, milliseconds, NULL, &error);
  g_assert_no_error(error);
  return decision;
}

/* By the paper's equation, with the matrices themselves. */
static void
expect_q(const QdFamily *a, const QdFamily *b)
{
  g_autoptr(QdDecision) decision = decide(a, b, QD_FIELD_Q, AMPLE_MILLISECONDS);
  g_assert_cmpint(decision->kind, ==, QD_ISOMETRIC);
  g_assert_cmpint(qd_matrix_rank(decision->q), ==, qd_family_d(a));
  g_autoptr(QdMatrix) transpose = qd_matrix_transpose(decision->q);
  g_autoptr(QdMatrix) hat = qd_matrix_hat(decision->q, NULL);
  g_autoptr(QdMatrix) from = qd_family_c(a);
  g_autoptr(QdMatrix) to = qd_family_c(b);
  g_autoptr(QdMatrix) left = qd_matrix_multiply(transpose, from);
  g_autoptr(QdMatrix) image = qd_matrix_multiply(left, hat);
  qd_assert_same_matrix(image, to);
}

static void
expect_no(const QdFamily *a, const QdFamily *b, QdField field, const char *phrase)
{
  g_autoptr(QdDecision) decision = decide(a, b, field, AMPLE_MILLISECONDS);
  g_assert_cmpint(decision->kind, ==, QD_NOT_ISOMETRIC);
  g_assert_nonnull(strstr(decision->reason, phrase));
  g_assert_null(decision->q);
}

/* T5.1 over Q(√2) and over Q(√3). The trace form of Q(√D) has the discriminant D. */
static void
test_discriminants(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) a =
      parse_moved("135+179+2*146+2*236+2*245+2*289+2*(1,8,10)+2*(2,7,10)", 10, 1, random);
  g_autoptr(QdFamily) b = parse("135+179+3*146+3*236+3*245+3*289+3*(1,8,10)+3*(2,7,10)", 10);
  expect_no(a, b, QD_FIELD_Q, "discriminants 2 and 3");
}

static void
test_low_ranks(void)
{
  const char *texts[] = {"0", "123", "123+145", "124+135+236", "123+456"};
  g_autoptr(GRand) random = qd_test_random_new();
  for (guint n = 0; n < G_N_ELEMENTS(texts); n++)
    for (int d = 6; d <= 8; d++) {
      g_autoptr(QdFamily) a = parse_moved(texts[n], d, 1, random);
      g_autoptr(QdFamily) b = moved(a, d == 6 ? 20 : 1, random);
      g_autoptr(QdFamily) form = qd_family_normal_form(b, NULL);
      expect_q(a, b);
      expect_q(a, form);
      g_assert_true(qd_family_classify(form, NULL).class == qd_family_classify(a, NULL).class);
    }
}

static void
test_quadratic_fields(void)
{
  /* No two have a square quotient. The last is the product of the primes 2⁶¹ − 1 and 2⁸⁹ − 1. */
  const char *radicands[] = {
      "1",  "2",  "3",  "5",  "6",    "7",       "10",
      "-1", "-2", "-3", "-7", "-163", "1000003", "1427247692705959880439315947500961989719490561"};
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) earlier = g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
  for (guint n = 0; n < G_N_ELEMENTS(radicands); n++) {
    const char *r = radicands[n];
    g_autofree char *terms = g_strdup_printf("135 %s*146 %s*236 %s*245", r, r, r);
    g_autoptr(QdFamily) form = qd_test_family(6, terms);
    g_autoptr(QdFamily) a = moved(form, 1, random);
    g_autoptr(QdFamily) b = moved(a, 3, random);
    g_autoptr(QdFamily) found = qd_family_normal_form(b, NULL);
    expect_q(a, b);
    expect_q(found, form);
    for (guint m = 0; m < n; m++)
      expect_no(earlier->pdata[m], b, QD_FIELD_Q,
                (*r == '-') == (*radicands[m] == '-') ? "centroids" : "real classes");
    g_ptr_array_add(earlier, g_steal_pointer(&a));
  }
}

static void
test_classes(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) earlier = g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
  for (int n = 1; n <= qd_class_count(); n++) {
    g_autoptr(QdFamily) family = parse(qd_class(n)->representative, 8);
    g_autoptr(QdFamily) image = moved(family, 1, random);
    g_autoptr(QdDecision) decision = decide(family, image, QD_FIELD_Q, 20);
    g_assert_cmpint(decision->kind, !=, QD_NOT_ISOMETRIC);
    for (int m = 1; m < n; m++) {
      gboolean forms = g_str_equal(qd_class(m)->complex_name, qd_class(n)->complex_name);
      expect_no(earlier->pdata[m - 1], m == n - 1 ? image : family, forms ? QD_FIELD_R : QD_FIELD_C,
                "differ");
    }
    g_ptr_array_add(earlier, g_steal_pointer(&family));
  }
}

static double complex
read_decimal(const QdTable *table, int row, int column)
{
  g_autoptr(GString) cell = g_string_new(NULL);
  qd_table_append_cell(cell, table, row, column, FALSE);
  g_autofree char *plain = qd_math_to_plain(cell->str);
  char *rest = NULL;
  double real = g_ascii_strtod(plain, &rest);
  return real + g_ascii_strtod(rest, NULL) * I;
}

static double complex
minor(const QdTable *q, QdTriple rows, QdTriple columns)
{
  const int cycle[] = {rows.i, rows.j, rows.k, rows.i, rows.j};
  double complex sum = 0;
  for (const int *at = cycle; at < cycle + 3; at++)
    sum += read_decimal(q, at[0], columns.i) *
           (read_decimal(q, at[1], columns.j) * read_decimal(q, at[2], columns.k) -
            read_decimal(q, at[2], columns.j) * read_decimal(q, at[1], columns.k));
  return sum;
}

static void
test_fields(void)
{
  g_autoptr(QdFamily) a = parse("123+456", 7);
  g_autoptr(QdFamily) b = parse("135-146-236-245", 7);
  expect_no(a, b, QD_FIELD_Q, "T6.2a and T6.2b");
  expect_no(a, b, QD_FIELD_R, "T6.2a and T6.2b");
  g_autoptr(QdDecision) decision = decide(a, b, QD_FIELD_C, AMPLE_MILLISECONDS);
  qd_assert_text(qd_decision_headline(decision), "Isometric over C");
  g_assert_null(decision->q);
  QD_RATIONAL(value);
  QD_FOR_EACH_TRIPLE (t, 7) {
    qd_family_get(value, b, t.i, t.j, t.k);
    double complex gap = minor(decision->approximate, (QdTriple){1, 2, 3}, t) +
                         minor(decision->approximate, (QdTriple){4, 5, 6}, t) - mpq_get_d(value);
    g_assert_cmpfloat(creal(gap * conj(gap)), <, 1e-18);
  }
}

static void
test_higher_ranks(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) sum = parse("135+2*146+2*236+2*245+789", 9);
  g_autoptr(QdFamily) image = moved(sum, 1, random);
  g_autoptr(QdFamily) other = parse("135+3*146+3*236+3*245+789", 9);
  g_autoptr(QdFamily) split = parse("123+456+789", 9);
  g_autoptr(QdFamily) star = parse("123+145+167+189", 9);
  g_autoptr(QdFamily) moved_star = moved(star, 1, random);
  expect_q(sum, image);
  expect_q(star, moved_star);
  expect_no(image, other, QD_FIELD_Q, "differ");
  expect_no(sum, split, QD_FIELD_Q, "summands over Q");
  expect_no(star, split, QD_FIELD_C, "The types differ");
  g_autoptr(QdFamily) wider_star = parse("123+145+167+189+(1,10,11)", 11);
  g_autoptr(QdFamily) wider_split = parse("123+456+789+(1,10,11)", 11);
  expect_no(wider_star, wider_split, QD_FIELD_C, "dimensions of the stabilisers");
  g_autoptr(QdDecision) decision = decide(sum, other, QD_FIELD_R, AMPLE_MILLISECONDS);
  g_assert_cmpint(decision->kind, ==, QD_ISOMETRIC);
}

static void
test_failures(void)
{
  g_autoptr(QdFamily) small = parse("123", 3);
  g_autoptr(QdFamily) large = parse("123+456+789", 9);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_decision_new(small, large, QD_FIELD_Q, 100, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
  g_clear_error(&error);
  g_assert_null(qd_family_normal_form(large, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
  g_clear_error(&error);
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_decision_new(large, large, QD_FIELD_Q, 100, &(QdProgress){cancellable}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* What one field's answer implies is what the other field answers when it is asked. */
static void
test_implied_answers(void)
{
  static const char *const targets[] = {"2*124 356", "135 -146 -236 -245", "135 2*146 2*236 2*245",
                                        "123 145"};
  g_autoptr(QdFamily) family = qd_test_family(6, "123 456");
  int implied_count = 0;

  for (gsize n = 0; n < G_N_ELEMENTS(targets); n++) {
    g_autoptr(QdFamily) target = qd_test_family(6, targets[n]);
    g_autoptr(GPtrArray) answers = g_ptr_array_new_with_free_func((GDestroyNotify)qd_decision_free);
    for (QdField field = 0; field < QD_N_FIELDS; field++)
      g_ptr_array_add(answers, qd_decision_new(family, target, field, 60000, NULL, NULL));
    for (int pair = 0; pair < QD_N_FIELDS * QD_N_FIELDS; pair++) {
      const QdDecision *asked = answers->pdata[pair % QD_N_FIELDS];
      g_autoptr(QdDecision) implied =
          qd_decision_implied(answers->pdata[pair / QD_N_FIELDS], asked->field);
      implied_count += implied != NULL;
      g_assert_true(!implied || implied->kind == asked->kind);
    }
  }
  g_assert_cmpint(implied_count, ==, 6 + 1 + 1 + 3);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/find-q/low-ranks", test_low_ranks);
  g_test_add_func("/find-q/quadratic-fields", test_quadratic_fields);
  g_test_add_func("/find-q/classes", test_classes);
  g_test_add_func("/find-q/fields", test_fields);
  g_test_add_func("/find-q/higher-ranks", test_higher_ranks);
  g_test_add_func("/find-q/failures", test_failures);
  g_test_add_func("/find-q/discriminants", test_discriminants);
  g_test_add_func("/find-q/implied-answers", test_implied_answers);
  return g_test_run();
}
