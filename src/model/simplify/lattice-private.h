/* The search for a lattice on which a family of full rank has small integer values. */
#pragma once

#include "model/simplify/simplify-private.h"

typedef struct {
  QdFamily *family; /* Primitive. */
  QdMatrix *q;
  QdDeadline until;
} QdLattice;

/* Moves to the basis in the rows, if that is better or there is no test. */
gboolean qd_lattice_try_basis(QdLattice *lattice, const fmpz_mat_t rows,
                              gboolean (*is_better)(const QdLattice *, const QdMatrix *step,
                                                    const QdFamily *image));
void qd_fill_integral_c(fmpz_mat_t c, const QdFamily *integral);
/* The Hermite basis of the lattice that the rows span together with n·Z^d. */
void qd_span_modulo(fmpz_mat_t basis, const fmpz_mat_t rows, const fmpz_t n);
/* The basis of the vectors that the rows of such a span take to 0 modulo n. */
void qd_dual_modulo(fmpz_mat_t dual, const fmpz_mat_t span, const fmpz_t n);

void qd_lattice_minimise_by_rank(QdLattice *lattice);
/* Returns whether it moved. */
gboolean qd_lattice_minimise_by_stabiliser(QdLattice *lattice, QdPrimeSearch *search);

#define QD_MAX_DEFECT_D 12
#define QD_MAX_DEPTHS 12

/* How far an integral family is from keeping the dimension of its orbit modulo a small prime. */
typedef struct {
  int size;     /* How often the prime divides the elementary divisors of X ↦ X·t, in all. */
  guint64 kind; /* A digest of how often it divides each. */
} QdDefect;

/* The d×d matrices modulo a prime, by the power of it that divides X·t. */
typedef struct {
  int d;
  guint32 prime;
  int depths;
  int first[QD_MAX_DEPTHS]; /* Where each deeper space begins in the basis. */
  guint32 basis[];          /* Each as the images of the d unit vectors. */
} QdFiltration;

/* The rank of X ↦ X·t modulo a prime that is seldom unlucky. */
int qd_orbit_dimension(const QdFamily *integral);
QdDefect qd_defect(const QdFamily *integral, guint32 prime, int orbit);
/* Free it with g_free(). */
QdFiltration *qd_filtration_new(const QdFamily *integral, guint32 prime, int orbit);
/* Fills d − 1 rows with a random flag that one of the deeper spaces keeps: of vectors, or with
 * `dual` of linear forms. */
void qd_stable_flag(fmpz_mat_t flag, const QdFiltration *filtration, gboolean dual, GRand *random);
