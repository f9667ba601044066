/* Reading what people type, paste and save. Every reader takes bytes that need not be valid
 * UTF-8, with `length` −1 for a C string, and reports line, column and cause. */
#pragma once

#include "model/core/family.h"

QD_BEGIN_EXPORTS

/* One number and nothing else, as typed into a cell. `value` is untouched on failure, and the
 * message gives the cause without a place. */
gboolean qd_number_parse(mpq_t value, const char *text, GError **error);

/* Returns a new matrix. */
QdMatrix *qd_matrix_parse(const char *text, gssize length, GError **error);

/* Returns a new family. With d = 0 the text decides: by what it states, or its largest index. */
QdFamily *qd_family_parse(const char *text, gssize length, int d, GError **error);

/* For pasting: d is what the text states, else the larger of `usual_d` and its largest index. */
QdFamily *qd_family_parse_near(const char *text, gssize length, int usual_d, GError **error);

QD_END_EXPORTS
