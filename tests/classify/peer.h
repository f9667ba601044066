/* The invariants of the classification, in PARI/GP. */
#pragma once

#include "support.h"

/* A new script that sets `families` to these, of full rank, and defines invariants(family), which
 * is [dim s, plus, minus]. */
GString *qd_peer_script(const GPtrArray *families);
/* The family under a random regular Q with entries of one digit, as a new family. */
QdFamily *qd_peer_moved(const QdFamily *family, gboolean fractions, GRand *random);
