/* Rational numbers between two real algebraic ones. */
#include "model/classify/strata.h"
#include "model/values/ring-internal.h"

#define FIRST_PRECISION 64

/* A rational bound on this side, which is the number itself if that is rational. */
static void
bound(fmpq_t result, const QdValue *value, int side, slong precision)
{
  if (qd_value_get_rational(NULL, value)) {
    fmpq_set(result, value->numerator->content);
    return;
  }
  QD_QQBAR(number);
  arb_t ball;
  arb_init(ball);
  qd_value_to_qqbar(number, value);
  qqbar_get_arb_re(ball, number, precision);
  (side > 0 ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(ball), ball, precision);
  arf_get_fmpq(result, arb_midref(ball));
  arb_clear(ball);
}

/* Sets the first multiple of 2^exponent above `from`, over that, and returns how many are below
 * `to`. */
static slong
count_steps(fmpz_t first, const fmpq_t from, const fmpq_t to, slong exponent)
{
  QD_FMPQ(scaled);
  QD_FMPZ(end);
  (exponent < 0 ? fmpq_mul_2exp : fmpq_div_2exp)(scaled, from, labs(exponent));
  fmpz_fdiv_q(first, fmpq_numref(scaled), fmpq_denref(scaled));
  fmpz_add_ui(first, first, 1);
  (exponent < 0 ? fmpq_mul_2exp : fmpq_div_2exp)(scaled, to, labs(exponent));
  fmpz_cdiv_q(end, fmpq_numref(scaled), fmpq_denref(scaled));
  fmpz_sub(end, end, first);
  return fmpz_get_si(end);
}

GPtrArray *
qd_rationals_between(const QdValue *low, const QdValue *high, int reach, int count)
{
  QD_FMPQ(from);
  QD_FMPQ(to);
  QD_FMPQ(step);
  QD_FMPZ(multiple);
  QD_RATIONAL(rational);
  for (slong precision = FIRST_PRECISION; fmpq_cmp(from, to) >= 0; precision *= 2) {
    if (low)
      bound(from, low, 1, precision);
    if (high)
      bound(to, high, -1, precision);
    if (!low)
      fmpq_sub_si(from, to, reach);
    if (!high)
      fmpq_add_si(to, low ? from : to, reach);
  }
  fmpq_sub(step, to, from);
  slong exponent = (slong)fmpz_bits(fmpq_numref(step)) - (slong)fmpz_bits(fmpq_denref(step)) + 1;
  while (count_steps(multiple, from, to, exponent) < count)
    exponent--;

  GPtrArray *values = qd_value_array_new();
  for (slong left = count_steps(multiple, from, to, exponent); left > 0; left--) {
    fmpq_set_fmpz(step, multiple);
    (exponent < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(step, step, labs(exponent));
    fmpq_get_mpq(rational, step);
    g_ptr_array_add(values, qd_value_new_rational(rational));
    fmpz_add_ui(multiple, multiple, 1);
  }
  return values;
}
