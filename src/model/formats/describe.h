/* Results in the user's language, the same in the window and on the command line. A headline
 * gives the result and a detail its meaning. Each function returns new math text. */
#pragma once

#include "model/formats/table.h"
#include "model/values/form-isometry.h"
#include "model/values/rank-report.h"

QD_BEGIN_EXPORTS

char *qd_rank_headline(const QdRankReport *report);
char *qd_rank_detail(const QdRankReport *report);
char *qd_isometry_headline(const QdComparison *report);
/* The same for where the families are judged too: "This Q takes A to E". */
char *qd_isometry_sentence(const QdComparison *report);
char *qd_isometry_detail(const QdComparison *report);

/* "a₁, indices 1 2 3, value 2". `hint` is the sign of what a click does to the rank, and
 * `value` is NULL for 0. */
char *qd_parameter_describe(int number, QdTriple triple, const QdValue *value, int hint);
/* "C[6] row 1, column 23: −a₁ = −1", or with `content` in place of the entry unless that is NULL.
 */
char *qd_table_describe_cell(const QdTable *table, int row, int column, const char *content);

QD_END_EXPORTS
