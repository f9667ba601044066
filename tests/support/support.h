/* What the tests share. Every pointer that is returned is new, and bad input fails the test. */
#pragma once

#include "model/core/family.h"
#include "model/core/matrix.h"

/* These build values without the model's readers, so that they can check the readers too. */

/* From terms such as "123 -2/5*456 3*1,2,10", with spaces between them. */
QdFamily *qd_test_family(int d, const char *terms);
/* From rows such as "1 0; -2/5 1". */
QdMatrix *qd_test_matrix(const char *rows);
/* From "-2/5". */
void qd_test_rational(mpq_t value, const char *text);

/* A generator with a fixed seed, which QD_TEST_SEED in the environment replaces. */
GRand *qd_test_random_new(void);
/* A nonzero rational of up to `digits` digits above and below the line. */
void qd_test_random_rational(mpq_t value, int digits, GRand *random);
/* At most `size` parameters are on, with such rationals. */
QdFamily *qd_test_random_family(int d, int size, int digits, GRand *random);
QdMatrix *qd_test_random_matrix(int rows, int columns, int digits, GRand *random);

/* "[[1,0],[-2/5,1]]", which is a matrix to GAP. */
char *qd_test_matrix_to_gap(const QdMatrix *matrix);
/* "Mat([1,0;-2/5,1])". The matrix is not empty. */
char *qd_test_matrix_to_gp(const QdMatrix *matrix);
/* What the script prints, without white space at either end. An error in it fails the test. */
char *qd_test_run_gap(const char *script);
char *qd_test_run_gp(const char *script);

/* Compares a new string with the expected one, and frees it. */
#define qd_assert_text(new_text, expected)                                                         \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *text_ = (new_text);                                                           \
    g_assert_cmpstr(text_, ==, expected);                                                          \
  }                                                                                                \
  G_STMT_END

#define QD_ASSERT_SAME_TEXT(to_text, a, b)                                                         \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *expected_ = to_text(b);                                                       \
    qd_assert_text(to_text(a), expected_);                                                         \
  }                                                                                                \
  G_STMT_END

#define qd_assert_same_matrix(a, b) QD_ASSERT_SAME_TEXT(qd_test_matrix_to_gap, a, b)
#define qd_assert_same_family(a, b)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_assert_cmpint(qd_family_d(a), ==, qd_family_d(b));                                           \
    QD_ASSERT_SAME_TEXT(qd_family_to_string, a, b);                                                \
  }                                                                                                \
  G_STMT_END
