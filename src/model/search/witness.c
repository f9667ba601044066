/* Values at which a support reaches full rank. */
#include "model/core/rank-internal.h"
#include "model/search/search.h"

#define VALUES_SEED 0x717e55

static QdFamily *
family_with_values(int d, const int *support, int size, const ulong *values)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int n = 0; n < size; n++)
    qd_family_builder_add_int(builder, qd_triple_from_number(d, support[n]),
                              (long)values[support[n] - 1]);
  return qd_family_builder_end(builder, d);
}

static gboolean
is_full(int d, const ulong *values)
{
  return qd_residues_rank(d, values, QD_PRIME, NULL) == d;
}

/* Changes one value after another until the rank is full, from a range that widens each round, so
 * that this ends on a generically full support. Then puts back every 1 that does no harm. */
static void
restore_rank(int d, const int *support, int size, ulong *values)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(VALUES_SEED);
  for (int n = 0; !is_full(d, values); n++)
    values[support[size - 1 - n % size] - 1] = g_rand_int_range(random, 2, 3 + 2 * (n / size));
  for (int n = 0; n < size; n++) {
    ulong *value = &values[support[n] - 1];
    ulong changed = *value;
    *value = 1;
    if (changed != 1 && !is_full(d, values))
      *value = changed;
  }
}

QdFamily *
qd_support_to_family(int d, const int *support, int size, QdValues values)
{
  g_autofree ulong *numbers = g_new0(ulong, qd_triple_count(d) + 1);
  for (int n = 0; n < size; n++)
    numbers[support[n] - 1] = 1;
  g_autoptr(QdFamily) ones = family_with_values(d, support, size, numbers);
  if (values == QD_VALUES_ONES || size == 0 || is_full(d, numbers) ||
      qd_family_generic_rank(ones) < d)
    return g_steal_pointer(&ones);
  restore_rank(d, support, size, numbers);
  return family_with_values(d, support, size, numbers);
}
