/* Short facts in two columns: what, and its value. */
#pragma once

#include <adwaita.h>

#define QD_TYPE_FACTS (qd_facts_get_type())
G_DECLARE_FINAL_TYPE(QdFacts, qd_facts, QD, FACTS, AdwBin)

/* Empties the values and keeps the rows, so that nothing jumps while new values are awaited. */
void qd_facts_blank(QdFacts *self);
/* Replace the facts with a call of qd_facts_begin(), qd_facts_add() for each, and qd_facts_end().
 */
void qd_facts_begin(QdFacts *self);
void qd_facts_add(QdFacts *self, const char *what, const char *format, ...) G_GNUC_PRINTF(3, 4);
void qd_facts_end(QdFacts *self);
