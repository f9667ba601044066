/* A toggle changes three columns. It lowers the rank only if one of them is a pivot, and raises it
 * only if a central element involves one of its indices. A bound modulo a prime settles nearly
 * all that remains, and the exact rank the rest. */
#include "model/advice/advice-private.h"
#include "model/core/integers-internal.h"

typedef struct {
  const QdFamily *family;
  const QdSketch *sketch;
  gboolean central[QD_MAX_D + 1]; /* By index: whether a central element involves it. */
  int part[QD_MAX_D + 1];         /* By index: the least index that terms connect it with. */
  int part_rank[QD_MAX_D + 1];    /* By that least index. */
  int part_size[QD_MAX_D + 1], part_terms[QD_MAX_D + 1]; /* Likewise. */
  int terms[QD_MAX_D + 1];                               /* By index: how many terms have it. */
  fmpz_mat_struct *gram;                                 /* Filled when first needed. */
  gboolean has_gram;
  GCancellable *cancellable;
} Hints;

static void
join(int *part, int d, int a, int b)
{
  int low = MIN(part[a], part[b]);
  int high = MAX(part[a], part[b]);
  for (int index = high; low < high && index <= d; index++)
    if (part[index] == high)
      part[index] = low;
}

static void
survey(Hints *hints, const QdMatrix *central)
{
  int d = hints->family->d;
  for (int index = 1; index <= d; index++) {
    hints->part[index] = index;
    for (int row = 1; row <= qd_matrix_rows(central); row++)
      hints->central[index] |= !fmpq_is_zero(qd_entry(central, row, index));
  }
  QD_FOR_EACH_TERM (term, hints->family) {
    join(hints->part, d, term->triple.i, term->triple.j);
    join(hints->part, d, term->triple.i, term->triple.k);
  }
  QD_FOR_EACH_TERM (term, hints->family) {
    hints->terms[term->triple.i]++;
    hints->terms[term->triple.j]++;
    hints->terms[term->triple.k]++;
    hints->part_terms[hints->part[term->triple.i]]++;
  }
  for (int index = 1; index <= d; index++)
    hints->part_size[hints->part[index]]++;
  QD_FOR_EACH_PAIR (pair, d)
    if (hints->sketch->pivot_row[qd_pair_number(d, pair.i, pair.j)] >= 0)
      hints->part_rank[hints->part[pair.i]]++;
}

/* C·Cᵗ, with each column of C scaled to integers. It is only d×d, and has the rank of C. */
static void
fill_gram(fmpz_mat_t gram, const QdFamily *family, GCancellable *cancellable)
{
  int d = family->d;
  QD_FMPQ_MAT(rationals, qd_pair_count(d), d);
  QD_FMPZ_MAT(columns, qd_pair_count(d), d);
  QD_FMPZ_MAT(rows, d, qd_pair_count(d));

  QD_FOR_EACH_TERM (term, family)
    for (int n = 0; n < 3; n++) {
      QdOccurrence occurrence = qd_parameter_occurrence(d, term->triple, n);
      fmpq_mul_si(fmpq_mat_entry(rationals, occurrence.column - 1, occurrence.row - 1),
                  &term->value, occurrence.sign);
    }
  qd_clear_row_denominators(columns, rationals, cancellable);
  fmpz_mat_transpose(rows, columns);
  qd_integer_product(gram, rows, columns, cancellable);
}

static void
get_column(fmpq_mat_t column, const QdFamily *family, int number)
{
  QdPair pair = qd_pair_from_number(family->d, number);
  for (int index = 1; index <= family->d; index++)
    qd_family_get_fmpq(fmpq_mat_entry(column, 0, index - 1), family, pair.i, index, pair.j);
}

/* gram += sign · columnᵗ · column, on the `indices` alone. */
static void
add_square(fmpz_mat_t gram, int sign, const fmpq_mat_t column, const int *indices)
{
  slong size = fmpz_mat_nrows(gram);
  QD_FMPZ_MAT(integers, 1, fmpq_mat_ncols(column));

  qd_clear_row_denominators(integers, column, NULL);
  for (slong r = 0; r < size; r++) {
    const fmpz *factor = fmpz_mat_entry(integers, 0, indices[r]);
    for (slong c = 0; c < size && !fmpz_is_zero(factor); c++)
      (sign > 0 ? fmpz_addmul : fmpz_submul)(fmpz_mat_entry(gram, r, c), factor,
                                             fmpz_mat_entry(integers, 0, indices[c]));
  }
}

/* Ranks add over the connected parts, so only those that the triple meets are looked at. */
static int
exact_change(Hints *hints, QdTriple triple, const fmpq_t change)
{
  int d = hints->family->d;
  const int *part = hints->part;
  int indices[QD_MAX_D] = {0};
  int count = 0;
  int before = 0;

  if (!hints->has_gram)
    fill_gram(hints->gram, hints->family, hints->cancellable);
  hints->has_gram = TRUE;
  for (int index = 1; index <= d; index++)
    if (part[index] == part[triple.i] || part[index] == part[triple.j] ||
        part[index] == part[triple.k]) {
      indices[count++] = index - 1;
      before += hints->part_rank[index];
    }

  QD_FMPZ_MAT(gram, count, count);
  QD_FMPQ_MAT(column, 1, d);
  for (int r = 0; r < count; r++)
    for (int c = 0; c < count; c++)
      fmpz_set(fmpz_mat_entry(gram, r, c), fmpz_mat_entry(hints->gram, indices[r], indices[c]));
  for (int n = 0; n < 3; n++) {
    QdOccurrence occurrence = qd_parameter_occurrence(d, triple, n);
    fmpq *changed = fmpq_mat_entry(column, 0, occurrence.row - 1);
    get_column(column, hints->family, occurrence.column);
    add_square(gram, -1, column, indices);
    (occurrence.sign > 0 ? fmpq_add : fmpq_sub)(changed, changed, change);
    add_square(gram, 1, column, indices);
  }
  return qd_integer_rank(gram, hints->cancellable) - before;
}

static void
toggle_change(fmpq_t change, const QdFamily *family, const QdFamily *on_values, QdTriple triple)
{
  const QdTerm *on = qd_family_find(family, triple);
  const QdTerm *wanted = on_values ? qd_family_find(on_values, triple) : NULL;
  if (on)
    fmpq_neg(change, &on->value);
  else if (wanted)
    fmpq_set(change, &wanted->value);
  else
    fmpq_one(change);
}

/* Where all terms of a connected part share an index, the part is eᵢ ∧ ω, and its rank is odd. So
 * on an even number of indices it stays deficient while the toggled triple has that index too. */
static gboolean
is_held_by_parity(const Hints *hints, QdTriple triple)
{
  int part = hints->part[triple.i];
  int most = MAX(hints->terms[triple.i], MAX(hints->terms[triple.j], hints->terms[triple.k]));
  return hints->part[triple.j] == part && hints->part[triple.k] == part &&
         most == hints->part_terms[part] && hints->part_rank[part] == hints->part_size[part] - 1;
}

static gint8
hint(Hints *hints, const QdFamily *on_values, QdTriple triple)
{
  const QdSketch *sketch = hints->sketch;
  gboolean may_raise =
      (hints->central[triple.i] || hints->central[triple.j] || hints->central[triple.k]) &&
      !is_held_by_parity(hints, triple);
  if (!qd_sketch_touches_pivot(sketch, triple))
    return may_raise ? 1 : 0;

  QD_FMPQ(change);
  ulong residue = 0;
  int most = sketch->rank + may_raise;
  toggle_change(change, hints->family, on_values, triple);
  if (qd_residue(&residue, change, sketch->modulus) &&
      qd_sketch_bound(sketch, triple, residue, most) >= most)
    return may_raise ? 1 : 0;
  int exact = exact_change(hints, triple, change);
  return (gint8)CLAMP(exact, -1, 1);
}

gint8 *
qd_family_hints(const QdFamily *family, const QdFamily *on_values, QdProgress *progress,
                GError **error)
{
  int count = qd_triple_count(family->d);
  g_autofree gint8 *signs = g_new0(gint8, count + 1);
  g_autoptr(QdMatrix) central = qd_family_find_central(family, progress, error);
  if (!central)
    return NULL;
  g_autoptr(QdSketch) sketch = qd_sketch_new(family, family->d - qd_matrix_rows(central));
  QD_FMPZ_MAT(gram, family->d, family->d);
  Hints hints = {.family = family,
                 .sketch = sketch,
                 .gram = gram,
                 .cancellable = qd_progress_cancellable(progress)};
  int done = 0;

  survey(&hints, central);
  QD_FOR_EACH_TRIPLE (triple, family->d) {
    if (!qd_progress_step(progress, done, count, error))
      return NULL;
    signs[++done] = hint(&hints, on_values, triple);
  }
  return qd_progress_check(progress, error) ? g_steal_pointer(&signs) : NULL;
}
