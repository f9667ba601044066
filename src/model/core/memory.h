/* GMP and FLINT abort when memory runs out, and neither lets an allocation fail. */
#pragma once

#include "model/core/base.h"

QD_BEGIN_EXPORTS

/* Makes them call `end` instead, which must not return. A program calls it before any number is
 * made. */
void qd_on_out_of_memory(void (*end)(void));

QD_END_EXPORTS
