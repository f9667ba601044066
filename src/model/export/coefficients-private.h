/* The field of a table's entries, as an algebra system is told of it. */
#pragma once

#include "model/export/write.h"
#include "model/values/ring-internal.h"

typedef struct {
  QdFormat format;
  QdRing ring;
  /* GAP has square roots of small integers in its cyclotomic fields. For any other roots the field
   * is an abstract extension, and numbers are polynomials in its generator. */
  gboolean is_extension;
  GStrv variables;
} QdCoefficients;

/* The values of the table are within the limits. */
void qd_coefficients_init(QdCoefficients *self, const QdTable *table, QdFormat format);
void qd_coefficients_clear(QdCoefficients *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdCoefficients, qd_coefficients_clear)

/* Declares the field and the variables, where that is needed. */
void qd_coefficients_declare(QdSink *sink, const QdCoefficients *self);
/* What the declaration calls the ring of all entries. */
const char *qd_coefficients_name(const QdCoefficients *self);
/* A new " * One(…)" where GAP needs that to bring numbers into the ring, or else "". */
char *qd_coefficients_coercion(const QdCoefficients *self);
/* A cell as new code. */
char *qd_coefficients_cell(const QdCoefficients *self, const QdTable *table, int row, int column);
