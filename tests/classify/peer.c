#include "peer.h"

/* Column (i,j) of C[d] has t(i,r,j) in row r. qfsign() takes degenerate forms too. */
static const char method[] =
    "invariants(C) = {\n"
    "  my(d = #C~, column = matrix(d, d), n = 0, M = matrix(binomial(d, 3), d^2), K, T);\n"
    "  C /= content(C);\n"
    "  for(i = 1, d, for(j = i + 1, d, column[i, j] = n++));\n"
    "  n = 0;\n"
    "  for(k = 3, d, for(j = 2, k - 1, for(i = 1, j - 1, n++; for(m = 1, d,\n"
    "    M[n, (i - 1) * d + m] = -C[m, column[j, k]];\n"
    "    M[n, (j - 1) * d + m] = C[m, column[i, k]];\n"
    "    M[n, (k - 1) * d + m] = -C[m, column[i, j]]))));\n"
    "  K = matker(M, 1);\n"
    "  T = matrix(d^2, #K, a, b, K[(a - 1) % d * d + (a - 1) \\ d + 1, b]);\n"
    "  concat(#K, qfsign(K~ * T));\n"
    "}\n";

GString *
qd_peer_script(const GPtrArray *families)
{
  GString *script = g_string_new(method);
  g_string_append(script, "families = List();\n");
  for (guint n = 0; n < families->len; n++) {
    g_autoptr(QdMatrix) c = qd_family_c(families->pdata[n]);
    g_autofree char *text = qd_test_matrix_to_gp(c);
    g_string_append_printf(script, "listput(~families, %s);\n", text);
  }
  return script;
}

QdFamily *
qd_peer_moved(const QdFamily *family, gboolean fractions, GRand *random)
{
  int d = qd_family_d(family);
  g_autoptr(QdMatrix) q = qd_matrix_new(d, d);
  QD_RATIONAL(value);

  while (qd_matrix_rank(q) < d)
    for (int at = 0; at < d * d; at++) {
      int numerator = g_rand_int_range(random, -3, 4);
      mpq_set_si(value, numerator, fractions ? g_rand_int_range(random, 1, 4) : 1);
      mpq_canonicalize(value);
      qd_matrix_set(q, at / d + 1, at % d + 1, value);
    }
  return qd_family_apply(family, q, NULL, NULL);
}
