#include "model/simplify/simplify-private.h"

/* Of d² times the bits of the longest value. Below the one the search costs more than it saves, and
 * above the other it alone would take many seconds. */
#define LEAST_SIZE 3000
#define MOST_SIZE 600000
/* A search that is cut short leaves longer values. No result changes, but it may then take longer,
 * or pass a limit on digits. */
#define SEARCH_TIME (6 * G_TIME_SPAN_SECOND)

static flint_bitcnt_t
longest_bits(const QdFamily *family)
{
  g_autoptr(QdFamily) primitive = qd_family_primitive(family);
  flint_bitcnt_t bits = 0;
  QD_FOR_EACH_TERM (term, primitive)
    bits = MAX(bits, fmpq_height_bits(&term->value));
  return bits;
}

QdFamily *
qd_family_shorten(QdMatrix **q, const QdFamily *family, QdProgress *progress)
{
  flint_bitcnt_t before = longest_bits(family);
  flint_bitcnt_t size = before * family->d * family->d;
  if (size < LEAST_SIZE || size > MOST_SIZE)
    return NULL;
  QdDeadline until = {g_get_monotonic_time() + SEARCH_TIME, progress};
  g_autoptr(QdMatrix) basis = qd_symplectic_basis(family, progress);
  if (!basis)
    basis = qd_reduce_lattice(family, NULL, until);
  g_autoptr(QdFamily) moved = qd_apply_within(family, basis, until);
  if (!moved || 3 * longest_bits(moved) > 2 * before)
    return NULL;
  *q = g_steal_pointer(&basis);
  return g_steal_pointer(&moved);
}
