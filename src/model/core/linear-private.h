/* Linear algebra that FLINT does not offer in the form needed. */
#pragma once

#include "model/core/base.h"
#include "model/core/flint-private.h"

/* 2^61 − 1, the prime that modular tests try first. */
#define QD_PRIME ((UWORD(1) << 61) - 1)

/* Scales each row to integers, which keeps the rank and the kernel. */
void qd_clear_row_denominators(fmpz_mat_t integers, const fmpq_mat_t matrix);

/* Replaces `kernel`, of any size, with a basis of {x : matrix·x = 0} in its rows. The basis
 * depends on the kernel alone; each row has coprime entries, the first nonzero one positive. */
void qd_integer_kernel(fmpz_mat_t kernel, const fmpz_mat_t matrix);

/* The vectors modulo a prime that are orthogonal to all columns seen so far. The fewer remain,
 * the less a column costs, so a long matrix of nearly full rank is cheap. */
typedef struct {
  nmod_t modulus;
  int length;
  int dimension;
  ulong *vectors;
} QdModularKernel;

void qd_modular_kernel_init(QdModularKernel *kernel, int length, ulong prime);
void qd_modular_kernel_clear(QdModularKernel *kernel);
/* Returns whether the column is independent of the earlier ones. */
gboolean qd_modular_kernel_add(QdModularKernel *kernel, const ulong *column);

/* Returns FALSE where the prime divides the denominator. */
gboolean qd_residue(ulong *residue, const fmpq_t value, nmod_t modulus);
/* Uniform on 1 … prime − 1, for a prime near QD_PRIME. */
ulong qd_random_residue(GRand *random, ulong prime);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdModularKernel, qd_modular_kernel_clear)
