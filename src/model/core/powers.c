#include "model/core/powers-internal.h"

#define TRIAL_BOUND 10000

void
qd_power_part(fmpz_t root, const fmpz_t number, int degree)
{
  QD_FMPZ(rest);
  QD_FMPZ(factor);
  QD_FMPZ(power);
  fmpz_abs(rest, number);
  fmpz_one(root);
  for (ulong n = 2; n < TRIAL_BOUND && !fmpz_is_one(rest); n++) {
    if (fmpz_fdiv_ui(rest, n) != 0)
      continue;
    fmpz_set_ui(factor, n);
    fmpz_pow_ui(power, factor, fmpz_remove(rest, rest, factor) / degree);
    fmpz_mul(root, root, power);
  }
  fmpz_root(factor, rest, degree);
  fmpz_pow_ui(power, factor, degree);
  if (fmpz_equal(power, rest))
    fmpz_mul(root, root, factor);
}
