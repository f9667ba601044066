/* Step 3 of docs/simplifying.md. A family can keep its rank modulo a prime p and still pass to a
 * smaller orbit there. Its defect at p (defect.c) measures by how much. A change of basis with the
 * determinant ±1 keeps the defect, so this tries those that multiply a subspace by p.
 *
 * The subspaces worth trying are kept by the stabiliser modulo p (flag.c). Each gives a new
 * lattice, a node of a best-first search. That search goes on from the node with the least defect,
 * and counts a node as worse each time it has been tried. */
#include "model/simplify/lattice-private.h"

/* Flags to try without a gain: where a smaller defect is known to exist, and where none is. */
#define PATIENCE 16
#define PATIENCE_AT_LEAST 2
/* Added to a node's score each time that it is expanded. */
#define VISIT_PENALTY 8

typedef struct {
  QdLattice lattice;
  QdDefect defect;
  int visits;
  QdFiltration *filtration; /* Filled when first needed. */
} Node;

typedef struct {
  guint32 prime;
  int orbit;
  GRand *random;
  /* One for each kind of defect. Every lattice has infinitely many images under the stabiliser, and
   * the search would otherwise go from one of those to the next. */
  GArray *nodes;
  guint best;
} Descent;

static void
node_clear(gpointer data)
{
  Node *node = data;
  qd_family_unref(node->lattice.family);
  qd_matrix_unref(node->lattice.q);
  g_free(node->filtration);
}

static Node *
node_at(const Descent *descent, guint n)
{
  return &g_array_index(descent->nodes, Node, n);
}

static Node
node_new(const QdLattice *lattice)
{
  return (Node){{qd_family_ref(lattice->family), qd_matrix_ref(lattice->q), lattice->until}};
}

/* Takes the node. It replaces one of its kind, unless that is being expanded just now. */
static void
add_node(Descent *descent, Node node, guint from)
{
  node.defect = qd_defect(node.lattice.family, descent->prime, descent->orbit);
  guint n = 0;
  while (n < descent->nodes->len && node_at(descent, n)->defect.kind != node.defect.kind)
    n++;
  if (n == descent->nodes->len) {
    g_array_append_val(descent->nodes, node);
    if (node.defect.size < node_at(descent, descent->best)->defect.size)
      descent->best = n;
  } else if (n == from) {
    node_clear(&node);
  } else {
    node.visits = node_at(descent, n)->visits;
    node_clear(node_at(descent, n));
    *node_at(descent, n) = node;
  }
}

/* Tries the lattice of each subspace in a random stable flag. */
static void
expand(Descent *descent, guint from)
{
  Node *node = node_at(descent, from);
  int d = node->lattice.family->d;
  gboolean dual = g_rand_boolean(descent->random);
  QD_FMPZ(prime);
  QD_FMPZ_MAT(flag, d, d);
  QD_FMPZ_MAT(span, d, d);
  QD_FMPZ_MAT(kernel, d, d);
  fmpz_set_ui(prime, descent->prime);
  node->visits++;
  if (!node->filtration)
    node->filtration = qd_filtration_new(node->lattice.family, descent->prime, descent->orbit);
  qd_stable_flag(flag, node->filtration, dual, descent->random);

  for (int dimension = d - 1; dimension > 0; dimension--) {
    _fmpz_vec_zero(fmpz_mat_entry(flag, dimension, 0), d);
    qd_span_modulo(span, flag, prime);
    if (dual)
      qd_dual_modulo(kernel, span, prime);
    Node next = node_new(&node_at(descent, from)->lattice);
    if (qd_lattice_try_basis(&next.lattice, dual ? kernel : span, NULL))
      add_node(descent, next, from);
    else
      node_clear(&next);
  }
}

static int
score(const Node *node)
{
  return node->defect.size + VISIT_PENALTY * node->visits;
}

static guint
best_to_expand(const Descent *descent)
{
  guint lowest = 0;
  for (guint n = 1; n < descent->nodes->len; n++)
    if (score(node_at(descent, n)) <= score(node_at(descent, lowest)))
      lowest = n;
  return lowest;
}

/* Returns whether it moved. */
static gboolean
descend(QdLattice *lattice, guint32 prime, int orbit, QdPrimeSearch *search)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(Node));
  Descent descent = {prime, orbit, search->random, nodes};
  g_array_set_clear_func(nodes, node_clear);
  add_node(&descent, node_new(lattice), 0);

  int *least = &search->least[prime], size = node_at(&descent, 0)->defect.size;
  for (int idle = 0; size > 0 && !qd_deadline_passed(lattice->until); idle++) {
    if (idle >= (*least != G_MAXINT && size <= *least ? PATIENCE_AT_LEAST : PATIENCE))
      break;
    expand(&descent, best_to_expand(&descent));
    if (node_at(&descent, descent.best)->defect.size < size)
      idle = 0;
    size = node_at(&descent, descent.best)->defect.size;
  }
  *least = MIN(*least, size);

  Node *best = node_at(&descent, descent.best);
  QdLattice before = *lattice;
  *lattice = best->lattice;
  best->lattice = before;
  return descent.best > 0;
}

void
qd_prime_search_init(QdPrimeSearch *search)
{
  search->random = g_rand_new_with_seed(1);
  for (int n = 0; n < QD_SMALL_PRIME_BOUND; n++)
    search->least[n] = G_MAXINT;
}

void
qd_prime_search_clear(QdPrimeSearch *search)
{
  g_rand_free(search->random);
}

gboolean
qd_lattice_minimise_by_stabiliser(QdLattice *lattice, QdPrimeSearch *search)
{
  if (lattice->family->d > QD_MAX_DEFECT_D)
    return FALSE;
  int orbit = qd_orbit_dimension(lattice->family);
  gboolean moved = FALSE;
  for (guint32 p = 2; p < QD_SMALL_PRIME_BOUND && !qd_deadline_passed(lattice->until);
       p = n_nextprime(p, 1))
    moved |= descend(lattice, p, orbit, search);
  return moved;
}
