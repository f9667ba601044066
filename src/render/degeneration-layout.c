#include "render/degeneration-layout.h"
#include "model/classify/classes.h"

/* The classes that stand off the middle lane, placed so that few edges cross. */
int
qd_degeneration_lane(const char *name)
{
  static const struct {
    const char *name;
    int offset;
  } aside[] = {
      {"T6.1", -1}, {"T6.2", -1}, {"T7.1", 1}, {"T7.2", 1},  {"T7.4", -1}, {"T7.5", -2},
      {"T8.1", 1},  {"T8.2", 2},  {"T8.6", 1}, {"T8.7", -1}, {"T8.8", 1},  {"T8.9", -1},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(aside); n++)
    if (g_str_equal(aside[n].name, name))
      return QD_DEGENERATION_LANES / 2 + aside[n].offset;
  return QD_DEGENERATION_LANES / 2;
}

int
qd_degeneration_level(const char *name)
{
  int level = 0;
  for (int n = 1; n <= qd_degeneration_count(); n++)
    if (g_str_equal(qd_degeneration(n)->upper, name)) {
      int through = qd_degeneration_level(qd_degeneration(n)->lower) + 1;
      level = MAX(level, through);
    }
  return level;
}
