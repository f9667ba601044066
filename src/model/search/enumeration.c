/* Enumerates a range of candidates in lexicographic order, settling whole subtrees where it can. */
#include "model/search/search-private.h"

typedef struct {
  QdSupport support;
  guint32 basis[QD_MAX_SEARCH_D]; /* Of the final columns, modulo 2. */
  guint64 from, to, count;
  GArray *runs;
} Enumeration;

/* The candidates that agree on the free parameters before `next`. */
typedef struct {
  guint64 first, length;
  int next;
  int left; /* How many more each of them has. */
  guint32 covered;
  guint32 pivots;
} Subtree;

static void
accept(Enumeration *self, guint64 first, guint64 length)
{
  QdRun run = {MAX(first, self->from)};
  run.length = MIN(first + length, self->to) - run.first;
  self->count += run.length;
  if (!self->runs)
    return;
  QdRun *last = self->runs->len ? &g_array_index(self->runs, QdRun, self->runs->len - 1) : NULL;
  if (last && last->first + last->length == run.first)
    last->length += run.length;
  else
    g_array_append_val(self->runs, run);
}

/* Tries each way to add the last parameter. */
static void
visit_leaves(Enumeration *self, const Subtree *tree)
{
  const QdSpace *space = self->support.space;
  guint32 missing = space->all_rows & ~tree->covered;
  guint64 end = MIN(tree->first + tree->length, self->to);

  for (guint64 ordinal = MAX(tree->first, self->from); ordinal < end; ordinal++) {
    int parameter = space->free[tree->next + (int)(ordinal - tree->first)];
    if (missing & ~space->occurrences[parameter].indices)
      continue;
    qd_support_push(&self->support, parameter);
    if (qd_support_is_full(&self->support))
      accept(self, ordinal, 1);
    qd_support_pop(&self->support, parameter);
  }
}

/* Moves past the next parameter, and takes in the columns that this makes final. */
static void
advance(Enumeration *self, Subtree *tree)
{
  const QdSpace *space = self->support.space;
  const QdOccurrences *occurrences = &space->occurrences[space->free[tree->next++]];
  for (int n = 0; n < 3; n++)
    if (space->final_after[occurrences->column[n]] == tree->next)
      tree->pivots = qd_binary_basis_add(self->basis, tree->pivots,
                                         self->support.rows[occurrences->column[n]]);
}

/* Whether the parameters taken so far settle it. A generic support stays full when it grows. */
static gboolean
is_full_already(const Enumeration *self, const Subtree *tree)
{
  const QdSpace *space = self->support.space;
  /* The test pays only where it can save several others. */
  gboolean worth_it = space->values == QD_VALUES_GENERIC && tree->length > (guint64)tree->left;
  return tree->covered == space->all_rows && (tree->left == 0 || worth_it) &&
         qd_support_is_full(&self->support);
}

static void
visit(Enumeration *self, Subtree tree) // NOLINT(misc-no-recursion): as deep as the size.
{
  const QdSpace *space = self->support.space;
  guint32 missing = space->all_rows & ~tree.covered;

  if (__builtin_popcount(missing) > 3 * tree.left)
    return;
  if (is_full_already(self, &tree)) {
    accept(self, tree.first, tree.length);
    return;
  }
  if (tree.left == 1)
    visit_leaves(self, &tree);
  while (tree.left > 1 && tree.length && tree.first < self->to &&
         !(missing & ~space->reach[tree.next])) {
    if (tree.pivots == space->all_rows) {
      accept(self, tree.first, tree.length);
      return;
    }
    int parameter = space->free[tree.next];
    Subtree with = tree;
    with.length = qd_binomial(space->n_free - tree.next - 1, --with.left);
    with.covered |= space->occurrences[parameter].indices;
    if (with.first + with.length > self->from) {
      qd_support_push(&self->support, parameter);
      advance(self, &with);
      visit(self, with);
      qd_support_pop(&self->support, parameter);
    }
    tree.first += with.length;
    tree.length -= with.length;
    advance(self, &tree);
  }
}

guint64
qd_enumerate(const QdSpace *space, guint64 from, guint64 to, GArray *runs)
{
  Enumeration self = {.from = from, .to = to, .runs = runs};
  Subtree all = {.length = qd_binomial(space->n_free, space->choose), .left = space->choose};

  all.covered = qd_support_init(&self.support, space);
  for (int column = 0; column < qd_pair_count(space->d); column++)
    if (space->final_after[column] == 0)
      all.pivots = qd_binary_basis_add(self.basis, all.pivots, self.support.rows[column]);
  visit(&self, all);
  return self.count;
}
