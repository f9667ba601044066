/* Reading what people type, paste and save. Every reader takes bytes that need not be valid
 * UTF-8, with `length` −1 for a C string, and reports line, column and cause.
 * qd_family_parse() and qd_matrix_parse() are public, and so in quadrille.h. */
#pragma once

#include "model/values/assignment.h"

#define QD_MAX_INPUT_MIB 32
#define QD_MAX_NESTING 32
#define QD_MAX_ENTRIES 1000000
/* The digits that exponents, sums and chains of one text may make. It keeps a short text from
 * asking for much time and memory. */
#define QD_MAX_MADE_DIGITS 20000000
/* The newest format of a .quadrille file. */
#define QD_DOCUMENT_VERSION 2

/* A family as its text gives it, before d is settled. */
typedef struct QdReading QdReading;

QD_BEGIN_EXPORTS

/* Returns the new bytes of a stream, or fails as soon as they are past the limit on input. */
GBytes *qd_stream_read(GInputStream *stream, GCancellable *cancellable, GError **error);
/* Fails past that limit. */
gboolean qd_check_input_size(guint64 size, GError **error);

/* One number and nothing else, as typed into a cell. `value` is untouched on failure, and the
 * message gives the cause without a place. */
gboolean qd_number_parse(mpq_t value, const char *text, GError **error);

/* The same for any value, which is new. */
QdValue *qd_value_parse(const char *text, GError **error);
/* As qd_matrix_parse() and qd_family_parse(), with roots and variables. */
QdValueMatrix *qd_value_matrix_parse(const char *text, gssize length, GError **error);
QdForm *qd_form_parse(const char *text, gssize length, int d, GError **error);
/* Adds “t = 1/2” to `*assignment`, which may be NULL. */
gboolean qd_assignment_parse(QdAssignment **assignment, const char *text, GError **error);

/* Returns a new array of d matrices of size d×d. */
GPtrArray *qd_matrices_parse(const char *text, gssize length, GError **error);

/* Returns the new lines of a list. Those that are blank or comments are empty. */
GStrv qd_lines_new(const char *text, gssize length, GError **error);
/* For an error from reading one of them. */
void qd_error_move_to_line(GError *error, int line);

/* This takes only rational values, and no brackets; qd_reading_new_any() takes all. */
QdReading *qd_reading_new(const char *text, gssize length, GError **error);
void qd_reading_free(QdReading *reading);
/* The d that the text states, or 0. */
int qd_reading_stated_d(const QdReading *reading);
/* 0 for parameters, whose indices depend on d. */
int qd_reading_largest_index(const QdReading *reading);
/* Returns a new form, with d as in qd_family_parse(). */
QdForm *qd_reading_to_form(const QdReading *reading, int d, GError **error);
/* For pasting: d is what the text states or its brackets have, else the larger of `usual_d` and its
 * largest index. */
QdForm *qd_reading_to_form_near(const QdReading *reading, int usual_d, GError **error);
/* What the user must be told of how the text was taken, or NULL. */
const char *qd_reading_note(const QdReading *reading);
/* Whether it came from brackets without a metric. */
gboolean qd_reading_has_chosen_metric(const QdReading *reading);
/* Whether it is in one of the simple spellings, such as 123+456, that win over a file of that name.
 */
gboolean qd_reading_is_plain(const QdReading *reading);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdReading, qd_reading_free)

QD_END_EXPORTS
