/* The limits of the commands. Each is one row in limit.c, from which --help and the manual page
 * state it; the tests hold the table in docs/command-line.md against that. */
#pragma once

#include "model/core/base.h"

#define CLI_MAX_SECONDS 86400
#define CLI_MAX_DRAWS 1000000
/* A sample is held in memory. */
#define CLI_MAX_DRAWN_PARAMETERS 20000000

/* The groups of limits that a command has besides those on input. */
typedef enum {
  CLI_LIMIT_DEFICIENT = 1 << 0, /* Full rank is proved modulo a prime, at any weight. */
  CLI_LIMIT_FAMILY = 1 << 1,
  CLI_LIMIT_CLASS = 1 << 2,
  CLI_LIMIT_SPLITTING = 1 << 3,
  CLI_LIMIT_KERNEL = 1 << 4,
  CLI_LIMIT_DET = 1 << 5,
  CLI_LIMIT_HAT = 1 << 6,
  CLI_LIMIT_LIFT = 1 << 7,
  CLI_LIMITS_ON_WEIGHT = (1 << 8) - 1, /* All of the above. */
  CLI_LIMIT_APPLY = 1 << 8,
  CLI_LIMIT_ABELIAN = 1 << 9,
  CLI_LIMIT_INVARIANTS = 1 << 10,
  CLI_LIMIT_NORMAL_FORM = 1 << 11,
  CLI_LIMIT_TIMEOUT = 1 << 12,
  CLI_LIMIT_SEARCH = 1 << 13,
  CLI_LIMIT_MINORS = 1 << 14,
  CLI_LIMIT_BRACKETS = 1 << 15,
  CLI_LIMIT_PICTURE = 1 << 16,
} CliLimits;

typedef struct {
  CliLimits group; /* 0 for a limit on all input. */
  gint64 most;
  const char *what; /* To be translated. */
} CliLimit;

/* Ends at the first without `what`. */
extern const CliLimit cli_limits[];

/* Fail where the argument is too heavy for one of these groups. The model enforces the others. */
gboolean cli_check_family_weight(const QdFamily *family, CliLimits groups, GError **error);
gboolean cli_check_matrix_weight(const QdMatrix *matrix, CliLimits groups, GError **error);
