/* FLINT, with variables that clear themselves at the end of their scope. FLINT counts rows and
 * columns from 0. Only the library's own .c files include this. */
#pragma once

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

static inline void
qd_fmpz_release(fmpz_t *x)
{
  fmpz_clear(*x);
}
static inline void
qd_fmpq_release(fmpq_t *x)
{
  fmpq_clear(*x);
}
static inline void
qd_fmpz_mat_release(fmpz_mat_t *m)
{
  fmpz_mat_clear(*m);
}
static inline void
qd_fmpq_mat_release(fmpq_mat_t *m)
{
  fmpq_mat_clear(*m);
}

#define QD_SCOPED(type, name) type##_t name __attribute__((cleanup(qd_##type##_release)))
#define QD_FMPZ(name)                                                                              \
  QD_SCOPED(fmpz, name);                                                                           \
  fmpz_init(name)
#define QD_FMPQ(name)                                                                              \
  QD_SCOPED(fmpq, name);                                                                           \
  fmpq_init(name)
#define QD_FMPZ_MAT(name, rows, columns)                                                           \
  QD_SCOPED(fmpz_mat, name);                                                                       \
  fmpz_mat_init(name, rows, columns)
#define QD_FMPQ_MAT(name, rows, columns)                                                           \
  QD_SCOPED(fmpq_mat, name);                                                                       \
  fmpq_mat_init(name, rows, columns)
