#include "model/advice/advice-private.h"

#define SUMS 3
#define SEED 0x5e7c

static ulong *
entry(const QdSketch *sketch, int row, int column)
{
  return &nmod_mat_entry(sketch->reduced, row, column);
}

static void
add_entry(QdSketch *sketch, int row, int column, ulong value)
{
  if (sketch->pivot_row[column] >= 0) {
    *entry(sketch, row, sketch->pivot_row[column]) = value;
    return;
  }
  for (int n = 0; n < SUMS; n++) {
    ulong *sum = entry(sketch, row, sketch->rank + n);
    *sum = nmod_add(*sum, nmod_mul(value, sketch->weights[column * SUMS + n], sketch->modulus),
                    sketch->modulus);
  }
}

static void
choose_columns(QdSketch *sketch, const QdPair *pivots)
{
  int count = qd_pair_count(sketch->d) + 1;
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);

  sketch->pivot_row = g_new(int, count);
  sketch->weights = g_new(ulong, (gsize)count * SUMS);
  for (int n = 0; n < count; n++)
    sketch->pivot_row[n] = -1;
  for (int n = 0; n < sketch->rank; n++)
    sketch->pivot_row[qd_pair_number(sketch->d, pivots[n].i, pivots[n].j)] = n;
  for (int n = 0; n < count * SUMS; n++)
    sketch->weights[n] = g_rand_int(random);
}

QdSketch *
qd_sketch_new(const QdFamily *family, int rank)
{
  int d = family->d;
  QdPair pivots[QD_MAX_D];
  ulong prime = QD_PRIME;
  g_autofree ulong *residues = qd_family_residues(family, &prime);
  while (qd_residues_rank(d, residues, prime, pivots) < rank) {
    g_free(residues);
    prime = n_nextprime(prime, 1);
    residues = qd_family_residues(family, &prime);
  }

  QdSketch *sketch = g_new(QdSketch, 1);
  sketch->d = d;
  sketch->rank = rank;
  nmod_init(&sketch->modulus, prime);
  choose_columns(sketch, pivots);
  nmod_mat_init(sketch->reduced, d, rank + SUMS + d, prime);
  QD_FOR_EACH_TERM (term, family) {
    ulong value = residues[qd_triple_number(d, term->triple) - 1];
    for (int n = 0; n < 3; n++) {
      QdOccurrence occurrence = qd_parameter_occurrence(d, term->triple, n);
      add_entry(sketch, occurrence.row - 1, occurrence.column,
                occurrence.sign > 0 ? value : nmod_neg(value, sketch->modulus));
    }
  }
  for (int row = 0; row < d; row++)
    *entry(sketch, row, rank + SUMS + row) = 1;
  nmod_mat_rref(sketch->reduced);
  return sketch;
}

void
qd_sketch_free(QdSketch *sketch)
{
  nmod_mat_clear(sketch->reduced);
  g_free(sketch->pivot_row);
  g_free(sketch->weights);
  g_free(sketch);
}

gboolean
qd_sketch_touches_pivot(const QdSketch *sketch, QdTriple triple)
{
  for (int n = 0; n < 3; n++)
    if (sketch->pivot_row[qd_parameter_occurrence(sketch->d, triple, n).column] >= 0)
      return TRUE;
  return FALSE;
}

/* One row after the change: in the triple's columns where they are pivots, then in the sums. */
static void
changed_row(ulong *values, const QdSketch *sketch, int row, QdTriple triple, ulong change)
{
  nmod_t modulus = sketch->modulus;
  ulong *sums = values + 3;

  memcpy(sums, entry(sketch, row, sketch->rank), SUMS * sizeof(ulong));
  for (int n = 0; n < 3; n++) {
    QdOccurrence occurrence = qd_parameter_occurrence(sketch->d, triple, n);
    int pivot = sketch->pivot_row[occurrence.column];
    ulong step = nmod_mul(*entry(sketch, row, sketch->rank + SUMS + occurrence.row - 1),
                          occurrence.sign > 0 ? change : nmod_neg(change, modulus), modulus);
    values[n] = pivot < 0 ? 0 : nmod_add(pivot == row, step, modulus);
    if (pivot < 0 && step)
      _nmod_vec_scalar_addmul_nmod(sums, sketch->weights + (gsize)occurrence.column * SUMS, SUMS,
                                   step, modulus);
  }
}

int
qd_sketch_bound(const QdSketch *sketch, QdTriple triple, ulong change, int enough)
{
  ulong values[3 + SUMS];
  int untouched = sketch->rank;
  int found = 0;
  g_auto(QdModularKernel) kernel;

  qd_modular_kernel_init(&kernel, 3 + SUMS, sketch->modulus.n);
  /* A pivot column that does not change counts 1, and takes its row with it. */
  for (int n = 0; n < 3; n++) {
    int row = sketch->pivot_row[qd_parameter_occurrence(sketch->d, triple, n).column];
    if (row < 0)
      continue;
    untouched--;
    changed_row(values, sketch, row, triple, change);
    found += qd_modular_kernel_add(&kernel, values);
  }
  for (int row = sketch->rank; row < sketch->d && untouched + found < enough; row++) {
    changed_row(values, sketch, row, triple, change);
    found += qd_modular_kernel_add(&kernel, values);
  }
  return untouched + found;
}

void
qd_sketch_order_indices(const QdSketch *sketch, int *order)
{
  int row = sketch->rank;
  int first = 0;
  int rest = sketch->d - sketch->rank;

  for (int index = 0; index < sketch->d; index++) {
    gboolean leads = row < sketch->d && *entry(sketch, row, sketch->rank + SUMS + index);
    order[leads ? first++ : rest++] = index + 1;
    row += leads;
  }
}
