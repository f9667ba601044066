#include "render/colouring.h"

/* An element of `hues` is the hue's number plus 1, or 0 for none. */
static int
place_of(QdTriple triple)
{
  return qd_triple_number(QD_MAX_WINDOW_D, triple) - 1;
}

static int
least_used(const int *uses)
{
  int least = 0;
  for (int hue = 1; hue < QD_N_HUES; hue++)
    if (uses[hue] < uses[least])
      least = hue;
  return least;
}

static int
count_changes(const QdColouring *colouring, const QdFamily *family)
{
  int changes = 0;
  QD_FOR_EACH_TRIPLE (triple, QD_MAX_WINDOW_D)
    changes += (colouring->hues[place_of(triple)] != 0) != qd_family_is_on(family, triple);
  return changes;
}

void
qd_colouring_follow(QdColouring *colouring, const QdFamily *family)
{
  int uses[QD_N_HUES] = {0};
  /* Going from many parameters to a few, as Prune does, must not leave two of them alike. After a
   * single click nothing may change its hue. */
  gboolean all_differ = qd_family_size(family) <= QD_N_HUES && count_changes(colouring, family) > 1;

  QD_FOR_EACH_TRIPLE (triple, QD_MAX_WINDOW_D) {
    guint8 *hue = &colouring->hues[place_of(triple)];
    if (*hue && qd_family_is_on(family, triple) && !(all_differ && uses[*hue - 1]))
      uses[*hue - 1]++;
    else
      *hue = 0;
  }
  for (int n = 1; n <= qd_family_size(family); n++) {
    QdTriple triple = qd_family_triple(family, n);
    if (triple.k > QD_MAX_WINDOW_D || colouring->hues[place_of(triple)])
      continue;
    int hue = least_used(uses);
    colouring->hues[place_of(triple)] = (guint8)(hue + 1);
    uses[hue]++;
  }
}

int
qd_colouring_hue(const QdColouring *colouring, QdTriple triple)
{
  if (triple.k <= QD_MAX_WINDOW_D && colouring->hues[place_of(triple)])
    return colouring->hues[place_of(triple)] - 1;
  return (triple.i + triple.j + triple.k) % QD_N_HUES;
}
