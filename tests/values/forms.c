#include "forms.h"
#include "model/read/read.h"

const char gp_definitions[] =
    "pair(i, j, d) = (i - 1) * d - i * (i + 1) / 2 + j;\n"
    "B(terms, d) = my(m = matrix(d, binomial(d, 2))); foreach(terms, u, my([i, j, k, a] = u);"
    " m[j, pair(i, k, d)] += a; m[k, pair(i, j, d)] -= a; m[i, pair(j, k, d)] -= a); m;\n"
    "hat(q) = my(d = #q, m = matrix(binomial(d, 2)));"
    " forsubset([d, 2], r, forsubset([d, 2], c, m[pair(r[1], r[2], d), pair(c[1], c[2], d)] ="
    " q[r[1], c[1]] * q[r[2], c[2]] - q[r[1], c[2]] * q[r[2], c[1]])); m;\n";

QdValue *
value_new(const char *text)
{
  g_autoptr(GError) error = NULL;
  QdValue *value = qd_value_parse(text, &error);
  if (!value)
    g_error("%s: %s", text, error->message);
  return value;
}

QdForm *
form_new(const char *text, int d)
{
  g_autoptr(GError) error = NULL;
  QdForm *form = qd_form_parse(text, -1, d, &error);
  if (!form)
    g_error("%s: %s", text, error->message);
  return form;
}

static void
append_value(GString *text, GString *gp, const Scalars *scalars, GRand *random)
{
  int a = g_rand_int_range(random, -3, 4);
  int b = g_rand_int_range(random, -2, 3);
  int c = g_rand_int_range(random, -2, 3);
  g_string_append_printf(text, "(%d%+d*(%s)%+d*(%s))", a, b, scalars->x, c, scalars->y);
  if (gp)
    g_string_append_printf(gp, "%d%+d*X%+d*Y", a, b, c);
}

static void
append_to_gp(GString *gp, const char *text)
{
  if (gp)
    g_string_append(gp, text);
}

QdForm *
random_form(const Scalars *scalars, int d, int size, GRand *random, GString *gp)
{
  g_autoptr(GString) text = g_string_new("0*e123");
  int left = qd_triple_count(d);
  append_to_gp(gp, "[[1,2,3,0]");
  for (int number = 1; left > 0; number++) {
    if (g_rand_int_range(random, 0, left--) >= size)
      continue;
    size--;
    QdTriple triple = qd_triple_from_number(d, number);
    if (gp)
      g_string_append_printf(gp, ",[%d,%d,%d,", triple.i, triple.j, triple.k);
    append_value(g_string_append_c(text, '+'), gp, scalars, random);
    append_to_gp(gp, "]");
    g_string_append_printf(text, "*e_{%d,%d,%d}", triple.i, triple.j, triple.k);
  }
  append_to_gp(gp, "]");
  return form_new(text->str, d);
}

QdValueMatrix *
random_matrix(const Scalars *scalars, int d, GRand *random, GString *gp)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GString) text = g_string_new(NULL);
  for (int n = 0; n < d * d; n++) {
    const char *mark = n == 0 ? "[" : n % d ? "," : ";";
    append_to_gp(gp, mark);
    append_value(g_string_append(text, mark), gp, scalars, random);
  }
  append_to_gp(gp, "]");
  QdValueMatrix *matrix = qd_value_matrix_parse(g_string_append(text, "]")->str, -1, &error);
  g_assert_no_error(error);
  return matrix;
}
