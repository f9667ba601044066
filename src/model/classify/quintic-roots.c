/* Where to draw the roots. Their multiplicities are exact, and their positions decide nothing. */
#include "model/classify/rank9-internal.h"

#if __FLINT_VERSION >= 3
#include <flint/acb_poly.h>
#else
#include <acb_poly.h>
#endif
#include <math.h>

#define PRECISION 256
#define ITERATIONS 100

static void
enclose(acb_t ball, const QdValue *value)
{
  const QdNumberField *field = value->domain.field;
  acb_t theta;
  acb_init(theta);
  if (field)
    qqbar_get_acb(theta, field->theta, PRECISION);
  qd_polynomial_enclose(ball, value->numerator, theta, PRECISION);
  acb_get_mid(ball, ball);
  acb_clear(theta);
}

/* The quintic with its roots divided by a power of 2, so that the largest is about 1. */
static void
scaled_polynomial(acb_poly_t polynomial, const QdQuintic *quintic)
{
  slong exponent = WORD_MIN / 8;
  mag_t size;
  mag_init(size);
  acb_poly_set_coeff_si(polynomial, QD_QUINTIC_ROOTS, 1);
  for (int k = 2; k <= QD_QUINTIC_ROOTS; k++) {
    acb_ptr coefficient = polynomial->coeffs + QD_QUINTIC_ROOTS - k;
    enclose(coefficient, quintic->coefficients->pdata[k - 2]);
    acb_get_mag(size, coefficient);
    if (!mag_is_zero(size))
      exponent = MAX(exponent, fmpz_get_si(MAG_EXPREF(size)) / k);
  }
  for (int k = 2; k <= QD_QUINTIC_ROOTS; k++) {
    acb_ptr coefficient = polynomial->coeffs + QD_QUINTIC_ROOTS - k;
    acb_mul_2exp_si(coefficient, coefficient, -k * exponent);
  }
  mag_clear(size);
}

static double
distance(QdRootPosition a, QdRootPosition b)
{
  return hypot(a.x - b.x, a.y - b.y);
}

static void
merge_nearest(QdRootPosition *positions, int count)
{
  int first = 0;
  int second = 1;
  for (int a = 0; a < count; a++)
    for (int b = a + 1; b < count; b++)
      if (distance(positions[a], positions[b]) < distance(positions[first], positions[second])) {
        first = a;
        second = b;
      }
  positions[first].multiplicity += positions[second].multiplicity;
  positions[second] = positions[count - 1];
}

int
qd_quintic_place_roots(const QdQuintic *quintic, QdRootPosition *positions)
{
  int count = QD_QUINTIC_ROOTS;
  if (quintic->multiplicities[0] == QD_QUINTIC_ROOTS) {
    positions[0] = (QdRootPosition){0, 0, QD_QUINTIC_ROOTS};
    return 1;
  }
  acb_ptr roots = _acb_vec_init(count);
  acb_poly_t polynomial;
  double largest = 0;
  acb_poly_init(polynomial);
  scaled_polynomial(polynomial, quintic);
  acb_poly_find_roots(roots, polynomial, NULL, ITERATIONS, PRECISION);
  for (int n = 0; n < count; n++) {
    positions[n] = (QdRootPosition){arf_get_d(arb_midref(acb_realref(roots + n)), ARF_RND_NEAR),
                                    arf_get_d(arb_midref(acb_imagref(roots + n)), ARF_RND_NEAR), 1};
    largest = fmax(largest, hypot(positions[n].x, positions[n].y));
  }
  for (int n = 0; n < count; n++)
    positions[n] = (QdRootPosition){positions[n].x / largest, positions[n].y / largest, 1};
  acb_poly_clear(polynomial);
  _acb_vec_clear(roots, count);
  while (quintic->multiplicities[count - 1] == 0)
    merge_nearest(positions, count--);
  return count;
}
