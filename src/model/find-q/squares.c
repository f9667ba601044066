/* Integers up to squares. */
#include "model/core/powers-internal.h"
#include "model/find-q/find-q-private.h"
#include "model/formats/math-text.h"

void
qd_remove_small_squares(fmpz_t number)
{
  if (fmpz_is_zero(number))
    return;
  QD_FMPZ(square);
  qd_power_part(square, number, 2);
  fmpz_mul(square, square, square);
  fmpz_divexact(number, number, square);
}

gboolean
qd_same_up_to_squares(const fmpz_t a, const fmpz_t b)
{
  QD_FMPZ(product);
  fmpz_mul(product, a, b);
  return fmpz_sgn(a) == fmpz_sgn(b) && fmpz_is_square(product);
}

char *
qd_integer_text(const fmpz_t number)
{
  QD_RATIONAL(value);
  fmpz_get_mpz(mpq_numref(value), number);
  return qd_math_brief(value);
}
