/* Greedy steps nearly always meet the lower bound. Where they do not, random values decide whether
 * anything helps, and a bounded search looks for fewer parameters. */
#include "model/advice/advice-private.h"

#include <glib/gi18n-lib.h>

#define SEED 0xc0de
/* Ranks that one search may take, times d³. A count keeps the answer the same on any machine. */
#define SEARCH_BUDGET 40000000

typedef struct {
  const QdFamily *given;
  QdFamily *best; /* Of full rank, or NULL. */
  GRand *random;
  QdProgress *progress;
} Completer;

typedef struct {
  int d;
  ulong prime;
  ulong *residues;
  GArray *off;   /* The numbers of the parameters to choose from. */
  GRand *random; /* NULL for ones. */
  QdProgress *progress;
  int budget;
  int chosen[QD_MAX_D];
} Search;

static void
replace(QdFamily **family, QdFamily *next)
{
  if (*family)
    qd_family_unref(*family);
  *family = next;
}

static int
added(const Completer *self)
{
  return self->best->n_terms - self->given->n_terms;
}

/* Finds the parameter that raises the rank most at 1, if any does. */
static gboolean
best_step(QdTriple *step, const QdFamily *family, int rank)
{
  g_autoptr(QdSketch) sketch = qd_sketch_new(family, rank);
  int order[QD_MAX_D];
  int most = MIN(rank + 3, family->d);
  int best = rank;

  qd_sketch_order_indices(sketch, order);
  for (int k = 2; k < family->d && best < most; k++)
    for (int j = 1; j < k && best < most; j++)
      for (int i = 0; i < MIN(j, family->d - rank) && best < most; i++) {
        QdTriple triple = {order[i], order[j], order[k]};
        qd_triple_sort(&triple);
        int bound = qd_family_is_on(family, triple) ? 0 : qd_sketch_bound(sketch, triple, 1, most);
        if (bound > best) {
          best = bound;
          *step = triple;
        }
      }
  return best > rank;
}

static void
complete_greedily(Completer *self, int rank)
{
  g_autoptr(QdFamily) family = qd_family_ref(self->given);
  QdTriple step;
  while (rank < family->d) {
    if (rank < 0 || !qd_progress_step(self->progress, rank, family->d, NULL) ||
        !best_step(&step, family, rank))
      return;
    replace(&family, qd_family_with_int(family, step, 1));
    /* A lower bound will do for the next step, and spares the exact kernel. */
    ulong prime = QD_PRIME;
    g_autofree ulong *residues = qd_family_residues(family, &prime);
    int bound = qd_residues_rank(family->d, residues, prime, NULL);
    rank = bound > rank ? bound : qd_family_find_rank(family, self->progress, NULL);
  }
  self->best = g_steal_pointer(&family);
}

/* Tries the parameters with these numbers at ones, then at ever larger random values. */
static gboolean
try_support(Completer *self, const int *numbers, guint count)
{
  static const int bits[] = {0, 2, 4, 8, 60, 60};
  int d = self->given->d;

  for (gsize round = 0; round < G_N_ELEMENTS(bits) && !qd_progress_is_cancelled(self->progress);
       round++) {
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    for (guint n = 0; n < count; n++) {
      ulong value = qd_random_residue(self->random, QD_PRIME) % (UWORD(1) << bits[round]);
      qd_family_builder_add_int(builder, qd_triple_from_number(d, numbers[n]), (long)value + 1);
    }
    g_autoptr(QdFamily) extra = qd_family_builder_end(builder, d);
    g_autoptr(QdFamily) trial = qd_family_overlay(extra, self->given);
    if (qd_family_is_full(trial, self->progress)) {
      replace(&self->best, g_steal_pointer(&trial));
      return TRUE;
    }
  }
  return FALSE;
}

/* The rank drops at one value at most, so where 1 does not serve, −1 does. Returns whether all
 * added values are now 1. */
static gboolean
simplify_values(Completer *self)
{
  g_autoptr(QdFamily) start = qd_family_ref(self->best);
  gboolean ones = TRUE;

  QD_FOR_EACH_TERM (term, start) {
    if (fmpq_is_one(&term->value) || qd_family_is_on(self->given, term->triple))
      continue;
    replace(&self->best, qd_family_with_int(self->best, term->triple, 1));
    if (!qd_family_is_full(self->best, self->progress)) {
      replace(&self->best, qd_family_with_int(self->best, term->triple, -1));
      ones = FALSE;
    }
  }
  return ones;
}

/* Chooses `left` more parameters, from the `first` candidate on. */
static gboolean
extend(Search *search, guint first, int left) /* NOLINT(misc-no-recursion): at most d deep. */
{
  if (--search->budget < 0 || qd_progress_is_cancelled(search->progress))
    return FALSE;
  if (qd_residues_rank(search->d, search->residues, search->prime, NULL) + 3 * left < search->d)
    return FALSE;
  gboolean found = left == 0;
  for (guint n = first; !found && n < search->off->len && search->budget >= 0; n++) {
    int number = search->chosen[left - 1] = g_array_index(search->off, int, n);
    search->residues[number - 1] =
        search->random ? qd_random_residue(search->random, search->prime) : 1;
    found = extend(search, n + 1, left - 1);
    search->residues[number - 1] = 0;
  }
  return found;
}

/* Looks for fewer parameters, then for as many at 1. Returns whether fewer are ruled out. */
static gboolean
improve(Completer *self, GArray *off, int fewest)
{
  int d = self->given->d;
  int budget = SEARCH_BUDGET / (d * d * d);
  /* The prime depends on the family, so that no values are unlucky by design. */
  g_autofree char *text = qd_family_to_string(self->given);
  ulong prime = n_nextprime(QD_PRIME + g_str_hash(text), 1);
  g_autofree ulong *residues = qd_family_residues(self->given, &prime);
  Search search = {d, prime, residues, off, self->random, self->progress, budget, {0}};

  while (fewest < added(self) && fewest <= d) {
    if (extend(&search, 0, fewest)) {
      try_support(self, search.chosen, fewest);
      break;
    }
    if (search.budget < 0)
      break;
    fewest++;
  }
  search.random = NULL;
  search.budget = budget;
  if (!simplify_values(self) && added(self) <= d && extend(&search, 0, added(self)))
    try_support(self, search.chosen, added(self));
  return fewest == added(self);
}

static QdCompletionKind
complete(Completer *self)
{
  int d = self->given->d;
  if (!qd_full_rank_exists(d))
    return QD_COMPLETION_NO_SUCH_D;

  int rank = qd_family_find_rank(self->given, self->progress, NULL);
  if (rank < 0)
    return QD_COMPLETION_MUST_CHANGE;
  int fewest = (d - rank + 2) / 3;
  complete_greedily(self, rank);
  if (self->best && added(self) == fewest)
    return QD_COMPLETION_LEAST;

  g_autoptr(GArray) off = g_array_new(FALSE, FALSE, sizeof(int));
  QD_FOR_EACH_TRIPLE (triple, d) {
    int number = qd_triple_number(d, triple);
    if (!qd_family_is_on(self->given, triple))
      g_array_append_val(off, number);
  }
  if (self->best || (off->len > 0 && try_support(self, (const int *)off->data, off->len)))
    replace(&self->best, qd_family_prune_except(self->best, self->given, self->progress, NULL));
  if (!self->best)
    return QD_COMPLETION_MUST_CHANGE;
  return improve(self, off, fewest) ? QD_COMPLETION_LEAST : QD_COMPLETION_FOUND;
}

QdCompletion *
qd_completion_new(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
  g_autoptr(QdCompletion) completion = g_new0(QdCompletion, 1);
  Completer self = {family, NULL, random, progress};

  completion->kind = complete(&self);
  completion->family = self.best;
  completion->added = self.best ? added(&self) : 0;
  /* Cancelled work just stops, and what it left is dropped here. */
  return qd_progress_step(progress, 1, 1, error) ? g_steal_pointer(&completion) : NULL;
}

void
qd_completion_free(QdCompletion *completion)
{
  g_clear_pointer(&completion->family, qd_family_unref);
  g_free(completion);
}

char *
qd_completion_describe(const QdCompletion *completion, int d)
{
  int count = completion->added;
  if (completion->kind == QD_COMPLETION_NO_SUCH_D)
    return g_strdup_printf(_("No family with d = %d has full rank."), d);
  if (completion->kind == QD_COMPLETION_MUST_CHANGE)
    return g_strdup(
        _("No values of the other parameters give full rank: one that is on must change."));
  if (count == 0)
    return g_strdup(_("The rank is full already."));
  if (completion->kind == QD_COMPLETION_LEAST)
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE,
                                       "Switched on %d parameter, the fewest possible.",
                                       "Switched on %d parameters, the fewest possible.", count),
                           count);
  return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Switched on %d parameter. Fewer might do.",
                                     "Switched on %d parameters. Fewer might do.", count),
                         count);
}
