#include "rank9-peer.h"

/* The signs come from permsign(), and α from the action on each term, unlike in the model. */
const char rank9_in_gp[] =
    "T = List(); forsubset([9, 3], s, listput(T, Vec(s))); N = Map();\n"
    "for (n = 1, 84, mapput(N, T[n], n));\n"
    "sg(v) = if (#Set(v) < #v, 0, permsign(vecsort(v, , 1)));\n"
    "at(v) = mapget(N, vecsort(v));\n"
    "A = List(); G = List(); W = List();\n"
    "{for (n = 1, 84, for (p = 1, 3, for (a = 1, 9, my(v = T[n], b = v[p]); v[p] = a;"
    " if (sg(v), listput(A, [at(v), 9 * a + b - 9, sg(v), n]);"
    " listput(G, [9 * a + b - 9, n, sg(v), at(v)])))))};\n"
    "{for (u = 1, 84, for (w = 1, 84, my(v = concat(T[u], T[w]), r = setminus([1..9], Set(v)));"
    " if (#r == 3, listput(W, [w, u, sg(concat(r, v)), at(r)]))))};\n"
    "fill(rows, columns, cells, t) = my(m = matrix(rows, columns));"
    " foreach(cells, c, m[c[1], c[2]] += c[3] * t[c[4]]); m;\n"
    "tr(a, b) = sum(i = 1, 84, a[i,] * b[,i]);\n"
    "{invariants(t, always = 1) = my(al = fill(84, 81, A, t), be = fill(84, 84, W, t),"
    " ga = fill(81, 84, G, t), two = ga * be, m = al * two, m2 = m^2, m4 = m2^2, m6 = m4 * m2,"
    " c2 = -tr(m2, m2) / 60480, c3 = tr(m4, m2) / 15724800,"
    " c = [c2, c3, (1197612864 * c2^2 - tr(m4, m4)) / 3353898240,"
    " (tr(m6, m4) + 445974984000 * c2 * c3) / 659458800000],"
    " f = factor(Pol(concat([1, 0], c))),"
    " e = vecsort(concat(vector(#f~, n, vector(poldegree(f[n, 1]), k, f[n, 2]))), , 4), four);"
    " [c, e, if (always || e[1] > 1, four = be * m; apply(matrank, [al, be, two, m, four, ga * "
    "four]))]};\n"
    "quick(t) = invariants(t, 0);\n";

void
append_rank9_family(GString *script, const QdFamily *family)
{
  g_autoptr(QdMatrix) row = qd_matrix_new(1, qd_triple_count(9));
  QD_RATIONAL(value);
  QD_FOR_EACH_TRIPLE (t, 9) {
    qd_family_get(value, family, t.i, t.j, t.k);
    qd_matrix_set(row, 1, qd_triple_number(9, t), value);
  }
  g_autofree char *text = qd_test_matrix_to_gap(row);
  g_string_append_printf(script, "%s[1]", text);
}
