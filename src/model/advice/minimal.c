/* The fewest parameters that give full rank. */
#include "model/advice/advice-private.h"

int
qd_least_size(int d)
{
  return qd_full_rank_exists(d) ? (d + 2) / 3 : 0;
}

QdFamily *
qd_family_new_minimal(int d, GError **error)
{
  if (!qd_check_full_rank_exists(d, error))
    return NULL;
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int k = 3; k <= d; k += 3)
    qd_family_builder_add_int(builder, (QdTriple){k - 2, k - 1, k}, 1);
  if (d % 3 != 0)
    qd_family_builder_add_int(builder, (QdTriple){1, d % 3 == 1 ? 4 : d - 1, d}, 1);
  return qd_family_builder_end(builder, d);
}
