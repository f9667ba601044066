/* The examples of the paper. */
#pragma once

#include "model/core/family.h"

/* The example that the programs start with. */
#define QD_FIRST_EXAMPLE 4

QD_BEGIN_EXPORTS

int qd_example_count(void);
/* Translated, and static. */
const char *qd_example_title(int number);
QdFamily *qd_example_new(int number);

QD_END_EXPORTS
