/* The steps of classifying a form. A reduced form is a row of its parameters, at d = rank. */
#pragma once

#include "model/classify/classes.h"
#include "model/values/ring-internal.h"

/* A new reduced form, from the parameters at d and the kernel of their C[d]. */
QdRingMatrix *qd_ring_reduced_part(const QdRingMatrix *parameters, const QdRingMatrix *kernel);

/* Is told each covariant that the class rests on, and its rank. */
typedef void (*QdCovariantFunc)(QdRing *ring, const QdRingMatrix *covariant, int rank,
                                gpointer data);
/* The first real form of the complex class, for a rank from 3 to 8. `tell` may be NULL. */
const QdClass *qd_ring_complex_class(QdRing *ring, const QdRingMatrix *reduced, int rank,
                                     QdCovariantFunc tell, gpointer data);
/* The real form of that class, for real numbers. */
const QdClass *qd_ring_real_class(QdRing *ring, const QdRingMatrix *reduced, const QdClass *first);
