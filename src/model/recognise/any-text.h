/* Text of a kind that is not known beforehand. */
#pragma once

#include "model/core/progress.h"
#include "model/read/read.h"

typedef enum {
  QD_TEXT_UNKNOWN,
  QD_TEXT_FAMILY,
  QD_TEXT_SQUARE_MATRIX,
  QD_TEXT_BRACKETS,
  QD_TEXT_DOCUMENT,
  QD_N_TEXT_KINDS,
} QdTextKind;

QD_BEGIN_EXPORTS

/* As qd_reading_new(), with roots and variables. Brackets give the family of their reduced part. */
QdReading *qd_reading_new_any(const char *text, gssize length, QdProgress *progress,
                              GError **error);
/* Where text that was refused is of another kind than `wanted`, adds to the error the sentence of
 * `pointers` for that kind, translated. */
void qd_error_point_elsewhere(GError **error, const char *text, gssize length, QdTextKind wanted,
                              const char *const pointers[QD_N_TEXT_KINDS]);

QD_END_EXPORTS
