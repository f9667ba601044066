/* A toggle changes three columns. It lowers the rank only if one of them is a pivot, and raises it
 * only if a central element involves one of its indices. A bound modulo a prime settles nearly
 * all that remains, and the exact rank the rest. */
#include "model/advice/advice-private.h"

typedef struct {
  const QdFamily *family;
  const QdSketch *sketch;
  gboolean central[QD_MAX_D + 1]; /* By index: whether a central element involves it. */
  int part[QD_MAX_D + 1];         /* By index: the least index that terms connect it with. */
  int part_rank[QD_MAX_D + 1];    /* By that least index. */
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
  QD_FOR_EACH_PAIR (pair, d)
    if (hints->sketch->pivot_row[qd_pair_number(d, pair.i, pair.j)] >= 0)
      hints->part_rank[hints->part[pair.i]]++;
}

static QdTriple
renamed(QdTriple triple, const int *names)
{
  return (QdTriple){names[triple.i], names[triple.j], names[triple.k]};
}

/* Ranks add over the connected parts, so only those that the triple meets are looked at. */
static int
exact_change(const Hints *hints, QdTriple triple, const fmpq_t change)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  const int *part = hints->part;
  int names[QD_MAX_D + 1] = {0};
  int count = 0;
  int before = 0;

  for (int index = 1; index <= hints->family->d; index++)
    if (part[index] == part[triple.i] || part[index] == part[triple.j] ||
        part[index] == part[triple.k]) {
      names[index] = ++count;
      before += hints->part_rank[index];
    }
  QD_FOR_EACH_TERM (term, hints->family)
    if (names[term->triple.i])
      qd_family_builder_add_fmpq(builder, renamed(term->triple, names), &term->value);
  qd_family_builder_add_fmpq(builder, renamed(triple, names), change);
  g_autoptr(QdFamily) toggled = qd_family_builder_end(builder, count);
  return qd_family_rank(toggled) - before;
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

static gint8
hint(const Hints *hints, const QdFamily *on_values, QdTriple triple)
{
  const QdSketch *sketch = hints->sketch;
  gboolean may_raise =
      hints->central[triple.i] || hints->central[triple.j] || hints->central[triple.k];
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
  g_autoptr(QdMatrix) central = qd_family_central(family);
  g_autoptr(QdSketch) sketch = qd_sketch_new(family, family->d - qd_matrix_rows(central));
  Hints hints = {.family = family, .sketch = sketch};
  int done = 0;

  survey(&hints, central);
  QD_FOR_EACH_TRIPLE (triple, family->d) {
    if (!qd_progress_step(progress, done, count, error))
      return NULL;
    signs[++done] = hint(&hints, on_values, triple);
  }
  return g_steal_pointer(&signs);
}
