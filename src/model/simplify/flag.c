/* Flags modulo a small prime that a space of operators keeps, as far as it keeps any. Sums of a few
 * hundred products of residues fit in 32 bits, and are reduced when they are read. */
#include "model/simplify/lattice-private.h"

#include <flint/nmod_mat.h>

#define GENERATORS 5
#define IDLE_SPINS 2

static inline void
qd_nmod_mat_release(nmod_mat_t *m)
{
  nmod_mat_clear(*m);
}

#define QD_NMOD_MAT(name, rows, columns, prime)                                                    \
  QD_SCOPED(nmod_mat, name);                                                                       \
  nmod_mat_init(name, rows, columns, prime)

typedef struct {
  guint32 at[QD_MAX_DEFECT_D];
} Vector;

/* Vectors in the order in which they were found, each 1 at its pivot and 0 at the earlier ones. */
typedef struct {
  int dimension;
  int pivots[QD_MAX_DEFECT_D];
  Vector vectors[QD_MAX_DEFECT_D];
} Span;

typedef struct {
  int d;
  guint32 prime;
  GRand *random;
  Span flag;
  int count;
  Vector *operators; /* Those that keep the flag, each as the images of the d unit vectors. */
  Vector generators[GENERATORS][QD_MAX_DEFECT_D];
} Builder;

static void
add_multiple(Vector *sum, guint32 factor, const Vector *vector)
{
  for (int j = 0; j < QD_MAX_DEFECT_D; j++)
    sum->at[j] += factor * vector->at[j];
}

static void
normalise(Vector *vector, const Builder *self)
{
  for (int j = 0; j < self->d; j++)
    vector->at[j] %= self->prime;
}

static Vector
image(const Vector *x, const Vector *vector, const Builder *self)
{
  Vector sum = {0};
  for (int i = 0; i < self->d; i++)
    add_multiple(&sum, vector->at[i], &x[i]);
  return sum;
}

static Vector
reduced(Vector vector, const Span *span, const Builder *self)
{
  for (int n = 0; n < span->dimension; n++)
    add_multiple(&vector, self->prime - vector.at[span->pivots[n]] % self->prime,
                 &span->vectors[n]);
  normalise(&vector, self);
  return vector;
}

static void
extend(Span *span, Vector vector, const Builder *self)
{
  vector = reduced(vector, span, self);
  int pivot = 0;
  while (pivot < self->d && !vector.at[pivot])
    pivot++;
  if (pivot == self->d)
    return;
  Vector *unit = &span->vectors[span->dimension];
  *unit = (Vector){0};
  add_multiple(unit, n_invmod(vector.at[pivot], self->prime), &vector);
  normalise(unit, self);
  span->pivots[span->dimension++] = pivot;
}

static void
choose_generators(Builder *self)
{
  memset(self->generators, 0, sizeof self->generators);
  for (int g = 0; g < GENERATORS; g++) {
    for (int n = 0; n < self->count; n++) {
      guint32 weight = g_rand_int(self->random) % self->prime;
      for (int i = 0; i < self->d; i++)
        add_multiple(&self->generators[g][i], weight, &self->operators[n * self->d + i]);
    }
    for (int i = 0; i < self->d; i++)
      normalise(&self->generators[g][i], self);
  }
}

/* The least space around the flag and the vector that the generators keep. */
static Span
spin(Vector vector, const Builder *self)
{
  Span span = self->flag;
  extend(&span, vector, self);
  for (int n = self->flag.dimension; n < span.dimension; n++)
    for (int g = 0; g < GENERATORS && span.dimension < self->d; g++)
      extend(&span, image(self->generators[g], &span.vectors[n], self), self);
  return span;
}

/* Narrows a space around the flag to the eigenvectors for one value, where it has any. */
static gboolean
keep_eigenvectors(Span *space, const Vector *x, guint32 value, const Builder *self)
{
  const Vector *basis = space->vectors + self->flag.dimension;
  int size = space->dimension - self->flag.dimension;
  QD_NMOD_MAT(shifted, self->d, size, self->prime);
  QD_NMOD_MAT(kernel, size, size, self->prime);
  for (int n = 0; n < size; n++) {
    Vector column = image(x, &basis[n], self);
    add_multiple(&column, self->prime - value, &basis[n]);
    column = reduced(column, &self->flag, self);
    for (int j = 0; j < self->d; j++)
      nmod_mat_entry(shifted, j, n) = column.at[j];
  }
  slong nullity = nmod_mat_nullspace(kernel, shifted);
  if (nullity == 0)
    return FALSE;
  Span narrow = self->flag;
  for (slong k = 0; k < nullity; k++) {
    Vector sum = {0};
    for (int n = 0; n < size; n++)
      add_multiple(&sum, nmod_mat_entry(kernel, n, k), &basis[n]);
    extend(&narrow, sum, self);
  }
  *space = narrow;
  return TRUE;
}

/* A vector of the space, outside the flag, that is an eigenvector of many generators. */
static Vector
choose_vector(Span space, const Builder *self)
{
  for (int g = 0; g < GENERATORS && space.dimension > self->flag.dimension + 1; g++) {
    guint32 start = g_rand_int(self->random) % self->prime;
    for (guint32 n = 0; n < self->prime; n++)
      if (keep_eigenvectors(&space, self->generators[g], (start + n) % self->prime, self))
        break;
  }
  int lead = g_rand_int_range(self->random, self->flag.dimension, space.dimension);
  Vector vector = {0};
  for (int n = self->flag.dimension; n < space.dimension; n++)
    add_multiple(&vector, n == lead ? 1 : g_rand_int(self->random) % self->prime,
                 &space.vectors[n]);
  return vector;
}

/* Drops the operators that move the newest vector of the flag out of it. */
static void
keep_flag(Builder *self)
{
  int d = self->d;
  const Vector *newest = &self->flag.vectors[self->flag.dimension - 1];
  QD_NMOD_MAT(images, d, self->count, self->prime);
  QD_NMOD_MAT(kernel, self->count, self->count, self->prime);
  for (int n = 0; n < self->count; n++) {
    Vector column = reduced(image(self->operators + (gsize)n * d, newest, self), &self->flag, self);
    for (int j = 0; j < d; j++)
      nmod_mat_entry(images, j, n) = column.at[j];
  }
  int count = (int)nmod_mat_nullspace(kernel, images);
  Vector *kept = g_new0(Vector, (gsize)count * d);
  for (int k = 0; k < count; k++)
    for (int i = 0; i < d; i++) {
      for (int n = 0; n < self->count; n++)
        if (nmod_mat_entry(kernel, n, k))
          add_multiple(&kept[k * d + i], nmod_mat_entry(kernel, n, k), &self->operators[n * d + i]);
      normalise(&kept[k * d + i], self);
    }
  g_free(self->operators);
  self->operators = kept;
  self->count = count;
  choose_generators(self);
}

/* Adds a vector from a least space that the operators keep. Where that is larger than a line, as
 * under an sl₂, the choice is free, and only the operators that respect it go on. */
static void
grow_flag(Builder *self)
{
  Span least = self->flag;
  for (int i = 0; i < self->d; i++) {
    Vector unit = {0};
    unit.at[i] = 1;
    extend(&least, unit, self);
  }
  for (int idle = 0; idle < IDLE_SPINS && least.dimension > self->flag.dimension + 1;) {
    Span span = spin(choose_vector(least, self), self);
    idle = span.dimension < least.dimension ? 0 : idle + 1;
    least = span;
  }
  extend(&self->flag, least.vectors[self->flag.dimension], self);
  if (least.dimension > self->flag.dimension)
    keep_flag(self);
}

void
qd_stable_flag(fmpz_mat_t flag, const QdFiltration *filtration, gboolean dual, GRand *random)
{
  int d = filtration->d, first = filtration->first[g_rand_int_range(random, 0, filtration->depths)];
  Builder self = {d, filtration->prime, random, .count = d * d - first};
  self.operators = g_new0(Vector, (gsize)self.count * d);
  const guint32 *entry = filtration->basis + (gsize)first * d * d;
  for (int n = 0; n < self.count; n++)
    for (int i = 0; i < d; i++)
      for (int j = 0; j < d; j++)
        self.operators[n * d + (dual ? j : i)].at[dual ? i : j] = *entry++;
  choose_generators(&self);
  while (self.flag.dimension < d - 1)
    grow_flag(&self);
  for (int n = 0; n < (d - 1) * d; n++)
    fmpz_set_ui(fmpz_mat_entry(flag, n / d, n % d), self.flag.vectors[n / d].at[n % d]);
  g_free(self.operators);
}
