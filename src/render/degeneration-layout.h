/* Where each complex class, given by name, stands in the Hasse diagram of the degenerations. */
#pragma once

#define QD_DEGENERATION_LANES 5

/* The length of the longest chain down from it. */
int qd_degeneration_level(const char *name);
/* Its position across the levels, from 0. */
int qd_degeneration_lane(const char *name);
