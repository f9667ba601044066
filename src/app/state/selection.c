#include "app/state/selection.h"

struct _QdSelection {
  GObject parent_instance;
  QdTriple chosen;
  QdTriple pointed;
};

G_DEFINE_FINAL_TYPE(QdSelection, qd_selection, G_TYPE_OBJECT)

static guint changed_signal;

static void
qd_selection_class_init(QdSelectionClass *class)
{
  changed_signal = g_signal_new("changed", QD_TYPE_SELECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
qd_selection_init(QdSelection *self)
{
  self->chosen = (QdTriple){1, 2, 3};
}

static void
update(QdSelection *self, QdTriple chosen, QdTriple pointed)
{
  if (qd_triple_equal(self->chosen, chosen) && qd_triple_equal(self->pointed, pointed))
    return;
  self->chosen = chosen;
  self->pointed = pointed;
  g_signal_emit(self, changed_signal, 0);
}

void
qd_selection_choose(QdSelection *self, QdTriple triple)
{
  update(self, triple, QD_NO_TRIPLE);
}

void
qd_selection_point(QdSelection *self, QdTriple triple)
{
  update(self, self->chosen, triple);
}

static int
number_of(QdTriple triple, int d)
{
  return triple.i > 0 && triple.k <= d ? qd_triple_number(d, triple) : 0;
}

int
qd_selection_chosen(QdSelection *self, int d)
{
  return number_of(self->chosen, d);
}

int
qd_selection_lit(QdSelection *self, int d)
{
  int pointed = number_of(self->pointed, d);
  return pointed ? pointed : number_of(self->chosen, d);
}
