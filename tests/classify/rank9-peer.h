/* The invariants of rank 9, in PARI/GP. */
#pragma once

#include "support.h"

/* Defines invariants(t), which is [[c₂, …, c₅], multiplicities, [the rank of α, the five others]].
 * As in the model, quick(t) leaves the ranks out where the roots are distinct. */
extern const char rank9_in_gp[];
/* Appends the t of a family with d = 9. */
void append_rank9_family(GString *script, const QdFamily *family);
