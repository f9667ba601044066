/* Exports as new strings. A failure fails the test. */
#pragma once

#include "render/export.h"

char *exported_table(const QdTable *table, QdFormat format);
char *exported_family(const QdFamily *family, const QdMatrix *abelian, QdFormat format);
/* A new labelled text table with words, formulas and what other programs would take for commands.
 */
QdTable *awkward_table_new(void);
