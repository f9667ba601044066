#include "model/core/terms-internal.h"

gboolean
qd_family_uses_every_index(const QdFamily *family)
{
  gboolean used[QD_MAX_D + 1] = {FALSE};
  QD_FOR_EACH_TERM (term, family)
    used[term->triple.i] = used[term->triple.j] = used[term->triple.k] = TRUE;
  for (int index = 1; index <= family->d; index++)
    if (!used[index])
      return FALSE;
  return TRUE;
}

void
qd_family_content(fmpq_t content, const QdFamily *family)
{
  fmpq_zero(content);
  QD_FOR_EACH_TERM (term, family)
    fmpq_gcd(content, content, &term->value);
}

QdFamily *
qd_family_primitive(const QdFamily *family)
{
  QD_FMPQ(content);
  QD_FMPQ(value);
  qd_family_content(content, family);
  if (fmpq_is_one(content))
    return qd_family_ref(family);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family) {
    fmpq_div(value, &term->value, content);
    qd_family_builder_add_fmpq(builder, term->triple, value);
  }
  return qd_family_builder_end(builder, family->d);
}

QdMatrix *
qd_family_wedge_equations(const QdFamily *family)
{
  int d = family->d;
  QdMatrix *equations = qd_matrix_new(qd_triple_count(d) * (d - 3) / 4, d);
  int row = 0;
  QD_FOR_EACH_TRIPLE (t, d)
    for (int m = t.k + 1; m <= d; m++) {
      row++;
      qd_family_get_fmpq(qd_entry(equations, row, t.i), family, t.j, t.k, m);
      qd_family_get_fmpq(qd_entry(equations, row, t.j), family, t.k, t.i, m);
      qd_family_get_fmpq(qd_entry(equations, row, t.k), family, t.i, t.j, m);
      qd_family_get_fmpq(qd_entry(equations, row, m), family, t.j, t.i, t.k);
    }
  return equations;
}
