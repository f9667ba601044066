/* Families, beyond the public interface. A function that returns a family returns a new one. */
#pragma once

#include "model/core/index.h"

/* Collects terms in any order. */
typedef struct QdFamilyBuilder QdFamilyBuilder;

QD_BEGIN_EXPORTS

QdFamilyBuilder *qd_family_builder_new(void);
void qd_family_builder_free(QdFamilyBuilder *builder);
/* Adds to t(i,j,k). Unsorted indices bring their sign, and repeated ones add nothing. */
void qd_family_builder_add(QdFamilyBuilder *builder, QdTriple triple, const mpq_t value);
void qd_family_builder_add_int(QdFamilyBuilder *builder, QdTriple triple, long value);
/* Empties the builder into a family. No index exceeds d. */
QdFamily *qd_family_builder_end(QdFamilyBuilder *builder, int d);

/* Fails unless 1 ≤ d ≤ QD_MAX_D. */
gboolean qd_check_d(int d, GError **error);

/* The number of parameters that are on, and the triple of the n-th of them. */
int qd_family_size(const QdFamily *family);
QdTriple qd_family_triple(const QdFamily *family, int n);
gboolean qd_family_is_on(const QdFamily *family, QdTriple triple);
/* −1, 0 or 1, for sorted indices. */
int qd_family_sign(const QdFamily *family, QdTriple triple);
/* The largest index of a parameter that is on, or 0. */
int qd_family_largest_index(const QdFamily *family);
QdFamily *qd_family_with_int(const QdFamily *family, QdTriple triple, long value);
/* The same values on the same triples, without those that have an index above d. */
QdFamily *qd_family_resize(const QdFamily *family, int d);
/* The values of `top` where it is on, else those of `bottom`, at the larger d. */
QdFamily *qd_family_overlay(const QdFamily *bottom, const QdFamily *top);
/* The terms that have an index above d, at the family's own d. */
QdFamily *qd_family_beyond(const QdFamily *family, int d);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdFamilyBuilder, qd_family_builder_free)

QD_END_EXPORTS
