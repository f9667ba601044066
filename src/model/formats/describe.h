/* Results in the user's language, the same in the window and on the command line. A headline
 * gives the result and a detail its meaning. Each function returns new math text. */
#pragma once

#include "model/core/isometry.h"
#include "model/core/rank.h"

QD_BEGIN_EXPORTS

char *qd_rank_headline(const QdRankReport *report);
char *qd_rank_detail(const QdRankReport *report);
char *qd_isometry_headline(const QdIsometryReport *report);
/* The same for where the families are judged too: "This Q takes A to E". */
char *qd_isometry_sentence(const QdIsometryReport *report);
char *qd_isometry_detail(const QdIsometryReport *report);

QD_END_EXPORTS
