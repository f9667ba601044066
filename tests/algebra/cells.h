/* Literal matrices, to check the tables against. Results are new. */
#pragma once

#include "model/formats/table.h"
#include "support.h"

QdMatrix *qd_test_cells(const QdTable *table);
/* The same, and drops the table. */
QdMatrix *qd_test_take_cells(QdTable *table);
/* mapᵗ · form · map */
QdMatrix *qd_test_pull_back(const QdMatrix *form, const QdMatrix *map);
/* A family whose rank is often deficient, with central vectors in general position. */
QdFamily *qd_test_hidden_family(int d, GRand *random);
