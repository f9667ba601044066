#include "support.h"

#define DEFAULT_SEED 2718

void
qd_test_rational(mpq_t value, const char *text)
{
  g_assert_cmpint(mpq_set_str(value, text, 10), ==, 0);
  mpq_canonicalize(value);
}

static QdTriple
read_triple(const char *text)
{
  if (!strchr(text, ',')) {
    g_assert_cmpuint(strlen(text), ==, 3);
    return (QdTriple){text[0] - '0', text[1] - '0', text[2] - '0'};
  }
  g_auto(GStrv) indices = g_strsplit(text, ",", 0);
  g_assert_cmpuint(g_strv_length(indices), ==, 3);
  return (QdTriple){(int)strtol(indices[0], NULL, 10), (int)strtol(indices[1], NULL, 10),
                    (int)strtol(indices[2], NULL, 10)};
}

QdFamily *
qd_test_family(int d, const char *terms)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  g_auto(GStrv) words = g_strsplit(terms, " ", 0);
  QD_RATIONAL(value);

  for (char **word = words; *word; word++) {
    char *star = strchr(*word, '*');
    if (star) {
      *star = '\0';
      qd_test_rational(value, *word);
      qd_family_builder_add(builder, read_triple(star + 1), value);
    } else {
      gboolean negative = **word == '-';
      qd_family_builder_add_int(builder, read_triple(*word + negative), negative ? -1 : 1);
    }
  }
  return qd_family_builder_end(builder, d);
}

QdMatrix *
qd_test_matrix(const char *rows)
{
  g_auto(GStrv) lines = g_strsplit(rows, ";", 0);
  QdMatrix *matrix = NULL;
  QD_RATIONAL(value);

  for (int row = 0; lines[row]; row++) {
    g_auto(GStrv) cells = g_regex_split_simple("\\s+", g_strstrip(lines[row]), 0, 0);
    if (!matrix)
      matrix = qd_matrix_new((int)g_strv_length(lines), (int)g_strv_length(cells));
    g_assert_cmpint(g_strv_length(cells), ==, qd_matrix_columns(matrix));
    for (int column = 0; cells[column]; column++) {
      qd_test_rational(value, cells[column]);
      qd_matrix_set(matrix, row + 1, column + 1, value);
    }
  }
  return matrix;
}

GRand *
qd_test_random_new(void)
{
  const char *seed = g_getenv("QD_TEST_SEED");
  return g_rand_new_with_seed(seed ? strtoul(seed, NULL, 10) : DEFAULT_SEED);
}

static void
random_positive(mpz_t number, int digits, GRand *random)
{
  mpz_set_ui(number, g_rand_int_range(random, 1, 10));
  for (int n = 1; n < digits; n++) {
    mpz_mul_ui(number, number, 10);
    mpz_add_ui(number, number, g_rand_int_range(random, 0, 10));
  }
}

void
qd_test_random_rational(mpq_t value, int digits, GRand *random)
{
  random_positive(mpq_numref(value), digits, random);
  random_positive(mpq_denref(value), digits, random);
  mpq_canonicalize(value);
  if (g_rand_boolean(random))
    mpq_neg(value, value);
}

QdFamily *
qd_test_random_family(int d, int size, int digits, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  int left = qd_triple_count(d);
  QD_RATIONAL(value);

  QD_FOR_EACH_TRIPLE (triple, d)
    if (g_rand_int_range(random, 0, left--) < size) {
      qd_test_random_rational(value, digits, random);
      qd_family_builder_add(builder, triple, value);
      size--;
    }
  return qd_family_builder_end(builder, d);
}

QdMatrix *
qd_test_random_matrix(int rows, int columns, int digits, GRand *random)
{
  QdMatrix *matrix = qd_matrix_new(rows, columns);
  QD_RATIONAL(value);

  for (int row = 1; row <= rows; row++)
    for (int column = 1; column <= columns; column++) {
      qd_test_random_rational(value, digits, random);
      qd_matrix_set(matrix, row, column, value);
    }
  return matrix;
}
