#include "cli/limit.h"
#include "model/algebra/algebra.h"
#include "model/conditions/conditions.h"
#include "model/core/isometry.h"
#include "model/core/weight.h"
#include "model/invariants/invariants.h"
#include "model/read/read.h"
#include "model/recognise/recognise.h"
#include "model/search/search.h"
#include "render/diagram-layout.h"
#include "render/table-picture.h"

#include <glib/gi18n.h>

/* Each of these holds a command to about a minute on the slowest dense inputs that were tried. */
#define MAX_CLASS_WEIGHT 100000
#define MAX_LIFT_WEIGHT 300000
#define MAX_SPLITTING_WEIGHT 1000000
#define MAX_KERNEL_WEIGHT 100000000
#define MAX_HAT_WEIGHT 1000000000
/* Below it a reduced family has one parameter. */
#define LEAST_SLOW_RANK 5

G_STATIC_ASSERT(QD_MAX_CENSUS_D == 7); /* A sentence below states it. */

const CliLimit cli_limits[] = {
    {0, QD_MAX_D, N_("Generators, d")},
    {0, QD_MAX_INPUT_MIB, N_("MiB in a file or on standard input")},
    {0, QD_MAX_DIGITS, N_("Digits of a numerator or denominator")},
    {0, QD_MAX_MADE_DIGITS, N_("Digits that the exponents and sums of a text expand to")},
    {0, QD_MAX_ENTRIES, N_("Entries of a matrix")},
    {0, QD_MAX_NESTING, N_("Depth of brackets")},
    {0, QD_MAX_VARIABLES, N_("Variables")},
    {0, QD_MAX_FIELD_DEGREE, N_("Degree of the field that all roots generate")},
    {0, QD_MAX_VALUE_DEGREE, N_("Degree of a value in one variable")},
    {0, QD_MAX_VALUE_TERMS, N_("Terms of a value's numerator or denominator")},
    {0, QD_MAX_VALUE_DIGITS, N_("Digits of a number in a value that is not rational")},
    {CLI_LIMIT_DEFICIENT, QD_MAX_WEIGHT, N_("Weight of a family whose rank is deficient")},
    {CLI_LIMIT_FAMILY, QD_MAX_WEIGHT, N_("Weight of a family")},
    {CLI_LIMIT_CLASS, MAX_CLASS_WEIGHT, N_("Weight of a family of rank 5 to 8")},
    {CLI_LIMIT_SPLITTING, MAX_SPLITTING_WEIGHT,
     N_("Weight of a deficient family, to split off its reduced part")},
    {CLI_LIMIT_KERNEL, MAX_KERNEL_WEIGHT,
     N_("Weight times the nonzero columns of C[d], for free-kernel")},
    {CLI_LIMIT_DET, QD_MAX_WEIGHT, N_("Weight of Q")},
    {CLI_LIMIT_HAT, MAX_HAT_WEIGHT, N_("Weight of Q times the columns of Q̂")},
    {CLI_LIMIT_LIFT, MAX_LIFT_WEIGHT, N_("Weight of Q and of X, with --x")},
    {CLI_LIMIT_APPLY, QD_MAX_DIGITS, N_("Digits of a number that applying Q may need")},
    {CLI_LIMIT_APPLY, QD_MAX_APPLY_GB, N_("GB for all those numbers")},
    {CLI_LIMIT_ABELIAN, QD_MAX_ABELIAN, N_("Dimension of the abelian summand")},
    {CLI_LIMIT_INVARIANTS, QD_MAX_INVARIANTS_RANK,
     N_("Rank, for the invariants besides the class")},
    {CLI_LIMIT_INVARIANTS, QD_MAX_MINOR_DIGITS, N_("Digits of a minor that those invariants need")},
    {CLI_LIMIT_NORMAL_FORM, QD_MAX_CLASSIFIED_RANK, N_("Rank, for a normal form")},
    {CLI_LIMIT_TIMEOUT, CLI_MAX_SECONDS, N_("Seconds of --timeout")},
    {CLI_LIMIT_SEARCH, QD_MAX_SEARCH_D, N_("Generators of a search")},
    {CLI_LIMIT_SEARCH, QD_MAX_CANDIDATES,
     N_("Candidates, unless the values are generic and d is at most 7")},
    {CLI_LIMIT_SEARCH, QD_MAX_SHAPE_CANDIDATES, N_("Candidates, with --shapes")},
    {CLI_LIMIT_SEARCH, QD_MAX_SHAPE_SIZE, N_("Size, with --shapes")},
    {CLI_LIMIT_SEARCH, CLI_MAX_DRAWS, N_("Draws of --sample")},
    {CLI_LIMIT_SEARCH, CLI_MAX_DRAWN_PARAMETERS, N_("Draws times the size")},
    {CLI_LIMIT_SEARCH, QD_MAX_SEARCH_THREADS, N_("Threads")},
    {CLI_LIMIT_MINORS, QD_MAX_MINOR_TERMS, N_("Terms of the minors, multiplied out")},
    {CLI_LIMIT_MINORS, QD_MAX_MINORS, N_("Minors that may be nonzero")},
    {CLI_LIMIT_BRACKETS, QD_MAX_RECOGNISED_DIMENSION, N_("Dimension of the algebra")},
    {CLI_LIMIT_BRACKETS, QD_MAX_DENOMINATOR_DIGITS,
     N_("Digits of the common denominator of the brackets")},
    {CLI_LIMIT_PICTURE, QD_PICTURE_MAX_CELLS, N_("Cells of a picture")},
    {CLI_LIMIT_PICTURE, QD_PICTURE_MAX_SIDE, N_("Pixels on a side of a picture")},
    {CLI_LIMIT_PICTURE, QD_DIAGRAM_MAX_D, N_("Generators of a diagram")},
    {0},
};

static gboolean
within(gboolean applies, gint64 weight, gint64 most, GError **error)
{
  return !applies || qd_check_weight(weight, most, error);
}

gboolean
cli_check_family_weight(const QdFamily *family, CliLimits groups, GError **error)
{
  if (!groups)
    return TRUE;
  QdWeighing found = qd_family_weigh(family);
  gboolean deficient = found.rank < qd_family_d(family);
  gboolean slow = found.rank >= LEAST_SLOW_RANK && found.rank <= QD_MAX_CLASSIFIED_RANK;
  return within(groups & CLI_LIMIT_CLASS && slow, found.weight, MAX_CLASS_WEIGHT, error) &&
         within(groups & CLI_LIMIT_SPLITTING && deficient, found.weight, MAX_SPLITTING_WEIGHT,
                error) &&
         within(groups & CLI_LIMIT_FAMILY || (groups & CLI_LIMIT_DEFICIENT && deficient),
                found.weight, QD_MAX_WEIGHT, error) &&
         within(groups & CLI_LIMIT_KERNEL, found.weight, MAX_KERNEL_WEIGHT / MAX(found.columns, 1),
                error);
}

gboolean
cli_check_matrix_weight(const QdMatrix *matrix, CliLimits groups, GError **error)
{
  if (!groups)
    return TRUE;
  gint64 weight = qd_matrix_weight(matrix);
  int pairs = qd_pair_count(qd_matrix_columns(matrix));
  return within(groups & CLI_LIMIT_LIFT, weight, MAX_LIFT_WEIGHT, error) &&
         within(groups & CLI_LIMIT_HAT, weight, MAX_HAT_WEIGHT / MAX(pairs, 1), error) &&
         within(groups & CLI_LIMIT_DET, weight, QD_MAX_WEIGHT, error);
}
