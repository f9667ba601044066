/* Linear algebra modulo a prime, a column at a time, which FLINT does not offer. */
#pragma once

#include "model/core/base.h"
#include "model/core/flint-internal.h"

/* 2^61 − 1, the prime that modular tests try first. */
#define QD_PRIME ((UWORD(1) << 61) - 1)

/* The vectors modulo a prime that are orthogonal to all columns seen so far. The fewer remain,
 * the less a column costs, so a long matrix of nearly full rank is cheap, and so is a sparse one.
 * Each basis vector ends with a 1 in a free coordinate of its own, and is 0 in the other free
 * coordinates. */
typedef struct {
  nmod_t modulus;
  int length;
  int dimension;
  int *free_coordinates;  /* One for each vector, rising, from 0. */
  int *bound_coordinates; /* The others, in the order in which they were bound. */
  int *nonzero;           /* Working space. */
  ulong *vectors; /* Row p has the entries in the bound coordinates of the vector that ends in p. */
} QdModularKernel;

/* The prime is below 1.4 · 2^61. */
void qd_modular_kernel_init(QdModularKernel *kernel, int length, ulong prime);
void qd_modular_kernel_clear(QdModularKernel *kernel);
/* Returns whether the column is independent of the earlier ones. */
gboolean qd_modular_kernel_add(QdModularKernel *kernel, const ulong *column);
/* Writes out the n-th basis vector, from 0. */
void qd_modular_kernel_get(ulong *vector, const QdModularKernel *kernel, int n);

/* Returns FALSE where the prime divides the denominator. */
gboolean qd_residue(ulong *residue, const fmpq_t value, nmod_t modulus);
/* Uniform on 1 … prime − 1, for a prime near QD_PRIME. */
ulong qd_random_residue(GRand *random, ulong prime);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdModularKernel, qd_modular_kernel_clear)
