/* Where the window's random choices come from. */
#pragma once

#include <glib.h>

/* Its seed is drawn from GLib's own generator, so g_random_set_seed() makes a run repeatable. */
static inline GRand *
qd_random_new(void)
{
  return g_rand_new_with_seed(g_random_int());
}
