/* Reading what people type, paste and save. Every reader takes bytes that need not be valid
 * UTF-8, with `length` −1 for a C string, and reports line, column and cause.
 * qd_family_parse() and qd_matrix_parse() are public, and so in quadrille.h. */
#pragma once

#include "model/core/family.h"

#define QD_MAX_INPUT_MIB 256

/* A family as its text gives it, before d is settled. */
typedef struct QdReading QdReading;

QD_BEGIN_EXPORTS

/* One number and nothing else, as typed into a cell. `value` is untouched on failure, and the
 * message gives the cause without a place. */
gboolean qd_number_parse(mpq_t value, const char *text, GError **error);

/* Returns a new array of d matrices of size d×d. */
GPtrArray *qd_matrices_parse(const char *text, gssize length, GError **error);

/* For pasting: d is what the text states, else the larger of `usual_d` and its largest index. */
QdFamily *qd_family_parse_near(const char *text, gssize length, int usual_d, GError **error);

QdReading *qd_reading_new(const char *text, gssize length, GError **error);
void qd_reading_free(QdReading *reading);
/* The d that the text states, or 0. */
int qd_reading_stated_d(const QdReading *reading);
/* 0 for parameters, whose indices depend on d. */
int qd_reading_largest_index(const QdReading *reading);
/* Returns a new family, with d as in qd_family_parse(). */
QdFamily *qd_reading_to_family(const QdReading *reading, int d, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdReading, qd_reading_free)

QD_END_EXPORTS
