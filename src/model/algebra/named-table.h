/* The tables of a family, by the names that people type. */
#pragma once

#include "model/formats/table.h"

QD_BEGIN_EXPORTS

/* Returns the new table "A3", "C", "brackets", "ad2", "metric", "free-form", "free-kernel" or
 * "free-quotient", in either letter case. `abelian` is as in algebra.h. Fails on another name, on
 * a bad `abelian` or one that the table would ignore, and where a table needs values. */
QdTable *qd_table_new_named(const char *name, const QdFamily *family, const QdMatrix *abelian,
                            gboolean symbolic, GError **error);

QD_END_EXPORTS
