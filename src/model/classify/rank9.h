/* Rank 9 over C. A family determines a quintic, whose roots it fixes up to a common factor. There
 * are 138 types, and the classes of one type differ by the positions of the roots. */
#pragma once

#include "model/core/progress.h"
#include "model/formats/table.h"

#define QD_QUINTIC_RANK 9
#define QD_RANK9_TYPES 138
#define QD_QUINTIC_ROOTS 5
#define QD_RANK9_RANKS 5
/* Of the field of the values, and of the values over their common denominator. */
#define QD_MAX_QUINTIC_FIELD_DEGREE 4
#define QD_MAX_QUINTIC_DIGITS 300

/* Of a coefficient, where the quintic is shown in a sentence or beside a figure. */
#define QD_SHORT_COEFFICIENT 32

/* They are numbered from 1, and are static. */
typedef struct QdRank9Type {
  const char *name;
  int multiplicities[QD_QUINTIC_ROOTS + 1]; /* Of the distinct roots, falling, and then zeros. */
  int moduli;
  int orbit_dim;
  int ranks[QD_RANK9_RANKS]; /* Of β, γβ, αγβ, βαγβ and γβαγβ. */
  const char *representative;
} QdRank9Type;

/* For drawing only: a distinct root, scaled so that the largest has the absolute value 1. */
typedef struct {
  double x, y;
  int multiplicity;
} QdRootPosition;

typedef struct {
  const QdRank9Type *type; /* NULL where the invariants match none. */
  GPtrArray *coefficients; /* Of QdValue: c₂ to c₅ of x⁵ + c₂x³ + c₃x² + c₄x + c₅. */
  int multiplicities[QD_QUINTIC_ROOTS + 1];
} QdQuintic;

QD_BEGIN_EXPORTS

const QdRank9Type *qd_rank9_type(int number);
/* A new family, with d = 9. */
QdFamily *qd_rank9_representative(const QdRank9Type *type);

/* The new quintic of a form of rank 9; where d is larger, of its restriction to nine generators.
 * It fails for another rank, for variables, and with QD_ERROR_LIMIT past the limits above. */
QdQuintic *qd_quintic_new(const QdForm *form, QdProgress *progress, GError **error);
void qd_quintic_free(QdQuintic *quintic);
/* Fills in the distinct roots, and returns how many there are. */
int qd_quintic_place_roots(const QdQuintic *quintic, QdRootPosition *positions);

/* The following return new math texts. "x⁵ − 1/40 x³ + x"; a coefficient of more than
 * `longest` characters is "⋯". */
char *qd_quintic_to_math(const QdQuintic *quintic, int longest);
/* "2, 2, 1". */
char *qd_multiplicities_to_text(const int *multiplicities);
/* A sentence on whether the type's name fixes the algebra. */
char *qd_rank9_describe_moduli(const QdRank9Type *type);
/* A new text table of the types. */
QdTable *qd_table_new_rank9_types(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdQuintic, qd_quintic_free)

QD_END_EXPORTS
