/* Walks a range of candidates in lexicographic order, settling whole subtrees where it can. */
#include "model/search/search-private.h"

typedef struct {
  QdSupport support;
  guint32 basis[QD_MAX_SEARCH_D]; /* Of the final columns, modulo 2. */
  guint64 from, to, count;
  GArray *runs;
} Walk;

/* The candidates that agree on the free parameters before `next`. */
typedef struct {
  guint64 first, length;
  int next;
  int left; /* How many more each of them has. */
  guint32 covered;
  guint32 pivots;
} Subtree;

static void
accept(Walk *walk, guint64 first, guint64 length)
{
  QdRun run = {MAX(first, walk->from)};
  run.length = MIN(first + length, walk->to) - run.first;
  walk->count += run.length;
  if (!walk->runs)
    return;
  QdRun *last = walk->runs->len ? &g_array_index(walk->runs, QdRun, walk->runs->len - 1) : NULL;
  if (last && last->first + last->length == run.first)
    last->length += run.length;
  else
    g_array_append_val(walk->runs, run);
}

/* Tries each way to add the last parameter. */
static void
visit_leaves(Walk *walk, const Subtree *tree)
{
  const QdSpace *space = walk->support.space;
  guint32 missing = space->all_rows & ~tree->covered;
  guint64 end = MIN(tree->first + tree->length, walk->to);

  for (guint64 place = MAX(tree->first, walk->from); place < end; place++) {
    int parameter = space->free[tree->next + (int)(place - tree->first)];
    if (missing & ~space->places[parameter].indices)
      continue;
    qd_support_push(&walk->support, parameter);
    if (qd_support_is_full(&walk->support))
      accept(walk, place, 1);
    qd_support_pop(&walk->support, parameter);
  }
}

/* Moves past the next parameter, and takes in the columns that this makes final. */
static void
advance(Walk *walk, Subtree *tree)
{
  const QdSpace *space = walk->support.space;
  const QdPlaces *places = &space->places[space->free[tree->next++]];
  for (int n = 0; n < 3; n++)
    if (space->final_after[places->column[n]] == tree->next)
      tree->pivots =
          qd_binary_basis_add(walk->basis, tree->pivots, walk->support.rows[places->column[n]]);
}

/* Whether the parameters taken so far settle it. A generic support stays full when it grows. */
static gboolean
is_full_already(const Walk *walk, const Subtree *tree)
{
  const QdSpace *space = walk->support.space;
  /* The test pays only where it can save several others. */
  gboolean worth_it = space->values == QD_VALUES_GENERIC && tree->length > (guint64)tree->left;
  return tree->covered == space->all_rows && (tree->left == 0 || worth_it) &&
         qd_support_is_full(&walk->support);
}

static void
visit(Walk *walk, Subtree tree) // NOLINT(misc-no-recursion): as deep as the size.
{
  const QdSpace *space = walk->support.space;
  guint32 missing = space->all_rows & ~tree.covered;

  if (__builtin_popcount(missing) > 3 * tree.left)
    return;
  if (is_full_already(walk, &tree)) {
    accept(walk, tree.first, tree.length);
    return;
  }
  if (tree.left == 1)
    visit_leaves(walk, &tree);
  while (tree.left > 1 && tree.length && tree.first < walk->to &&
         !(missing & ~space->reach[tree.next])) {
    if (tree.pivots == space->all_rows) {
      accept(walk, tree.first, tree.length);
      return;
    }
    int parameter = space->free[tree.next];
    Subtree with = tree;
    with.length = qd_binomial(space->n_free - tree.next - 1, --with.left);
    with.covered |= space->places[parameter].indices;
    if (with.first + with.length > walk->from) {
      qd_support_push(&walk->support, parameter);
      advance(walk, &with);
      visit(walk, with);
      qd_support_pop(&walk->support, parameter);
    }
    tree.first += with.length;
    tree.length -= with.length;
    advance(walk, &tree);
  }
}

guint64
qd_walk(const QdSpace *space, guint64 from, guint64 to, GArray *runs)
{
  Walk walk = {.from = from, .to = to, .runs = runs};
  Subtree all = {.length = qd_binomial(space->n_free, space->choose), .left = space->choose};

  all.covered = qd_support_init(&walk.support, space);
  for (int column = 0; column < qd_pair_count(space->d); column++)
    if (space->final_after[column] == 0)
      all.pivots = qd_binary_basis_add(walk.basis, all.pivots, walk.support.rows[column]);
  visit(&walk, all);
  return walk.count;
}
