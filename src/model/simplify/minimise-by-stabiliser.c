/* A family can have full rank modulo a prime and still degenerate there. No unimodular step mends
 * that, so this looks among the neighbouring lattices for a smaller defect. */
#include "model/simplify/lattice-private.h"

/* Flags to try without a gain: where a smaller defect is known to exist, and where none is. */
#define PATIENCE 16
#define PATIENCE_AT_LEAST 2
/* A place counts as so much higher after each visit. */
#define VISIT_PENALTY 8

typedef struct {
  QdLattice lattice;
  QdDefect defect;
  int visits;
  QdFiltration *filtration; /* Filled when first needed. */
} Place;

typedef struct {
  guint32 prime;
  int orbit;
  GRand *random;
  /* One for each kind of defect. The stabiliser makes endless copies of every lattice, and the
   * search would never leave them. */
  GArray *places;
  guint best;
} Descent;

static void
place_clear(gpointer data)
{
  Place *place = data;
  qd_family_unref(place->lattice.family);
  qd_matrix_unref(place->lattice.q);
  g_free(place->filtration);
}

static Place *
place_at(const Descent *descent, guint n)
{
  return &g_array_index(descent->places, Place, n);
}

static Place
place_new(const QdLattice *lattice)
{
  return (Place){{qd_family_ref(lattice->family), qd_matrix_ref(lattice->q), lattice->until}};
}

/* Takes the place. It replaces one of its kind, unless that is being left just now. */
static void
arrive(Descent *descent, Place place, guint from)
{
  place.defect = qd_defect(place.lattice.family, descent->prime, descent->orbit);
  guint n = 0;
  while (n < descent->places->len && place_at(descent, n)->defect.kind != place.defect.kind)
    n++;
  if (n == descent->places->len) {
    g_array_append_val(descent->places, place);
    if (place.defect.size < place_at(descent, descent->best)->defect.size)
      descent->best = n;
  } else if (n == from) {
    place_clear(&place);
  } else {
    place.visits = place_at(descent, n)->visits;
    place_clear(place_at(descent, n));
    *place_at(descent, n) = place;
  }
}

/* Tries the lattice of each subspace in a random stable flag. */
static void
leave(Descent *descent, guint from)
{
  Place *place = place_at(descent, from);
  int d = place->lattice.family->d;
  gboolean dual = g_rand_boolean(descent->random);
  QD_FMPZ(prime);
  QD_FMPZ_MAT(flag, d, d);
  QD_FMPZ_MAT(span, d, d);
  QD_FMPZ_MAT(kernel, d, d);
  fmpz_set_ui(prime, descent->prime);
  place->visits++;
  if (!place->filtration)
    place->filtration = qd_filtration_new(place->lattice.family, descent->prime, descent->orbit);
  qd_stable_flag(flag, place->filtration, dual, descent->random);

  for (int dimension = d - 1; dimension > 0; dimension--) {
    _fmpz_vec_zero(fmpz_mat_entry(flag, dimension, 0), d);
    qd_span_modulo(span, flag, prime);
    if (dual)
      qd_dual_modulo(kernel, span, prime);
    Place next = place_new(&place_at(descent, from)->lattice);
    if (qd_lattice_try_basis(&next.lattice, dual ? kernel : span, NULL))
      arrive(descent, next, from);
    else
      place_clear(&next);
  }
}

static int
height(const Place *place)
{
  return place->defect.size + VISIT_PENALTY * place->visits;
}

static guint
lowest_place(const Descent *descent)
{
  guint lowest = 0;
  for (guint n = 1; n < descent->places->len; n++)
    if (height(place_at(descent, n)) <= height(place_at(descent, lowest)))
      lowest = n;
  return lowest;
}

/* Returns whether it moved. */
static gboolean
descend(QdLattice *lattice, guint32 prime, int orbit, QdPrimeSearch *search)
{
  g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Place));
  Descent descent = {prime, orbit, search->random, places};
  g_array_set_clear_func(places, place_clear);
  arrive(&descent, place_new(lattice), 0);

  int *least = &search->least[prime], size = place_at(&descent, 0)->defect.size;
  for (int idle = 0; size > 0 && !qd_deadline_passed(lattice->until); idle++) {
    if (idle >= (*least != G_MAXINT && size <= *least ? PATIENCE_AT_LEAST : PATIENCE))
      break;
    leave(&descent, lowest_place(&descent));
    if (place_at(&descent, descent.best)->defect.size < size)
      idle = 0;
    size = place_at(&descent, descent.best)->defect.size;
  }
  *least = MIN(*least, size);

  Place *best = place_at(&descent, descent.best);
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
