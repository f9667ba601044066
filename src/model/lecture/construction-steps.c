#include "model/formats/math-text.h"
#include "model/lecture/steps-private.h"

#include <glib/gi18n-lib.h>

static void
force_from_earlier(QdStep *step, const QdFamily *family, int i, int j)
{
  int d = qd_family_d(family);
  qd_figure_init(&step->first, qd_table_new_adjoint(family, i, TRUE));
  qd_figure_mark(&step->first, QD_ROLE_HIDDEN, j + 1, j + 1, d, d);
  qd_figure_mark(&step->first, QD_ROLE_RESULT, 1, j, d, j);
  qd_figure_init(&step->second, qd_table_new_adjoint(family, j, TRUE));
  qd_figure_mark(&step->second, QD_ROLE_SOURCE, 1, i, d, i);
  step->caption =
      g_strdup_printf(_("Column %d of %s is minus column %d of %s; skew symmetry gives row %d"), j,
                      step->first.table->name, i, step->second.table->name, j);
}

static char *
describe_new(const char *name, int d, int i)
{
  int count = qd_pair_count(d - i);
  if (count == 0)
    return g_strdup_printf(
        _("Row and column %d of %s are zero, and no room is left for a new parameter"), i, name);

  int number = qd_triple_number(d, (QdTriple){i, i + 1, i + 2});
  g_autofree char *first = qd_math_symbol("a", number);
  g_autofree char *last = qd_math_symbol("a", number + count - 1);
  g_autofree char *range = count == 1 ? g_strdup(first) : g_strconcat(first, ", …, ", last, NULL);
  return g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE,
                  "Row and column %d of %s are zero; the rest takes %d new parameter, %s",
                  "Row and column %d of %s are zero; the rest takes %d new parameters, %s", count),
      i, name, count, range);
}

static void
add_new(QdStep *step, const QdFamily *family, int i)
{
  int d = qd_family_d(family);
  qd_figure_init(&step->first, qd_table_new_adjoint(family, i, TRUE));
  QD_FOR_EACH_PAIR (pair, d - i) {
    qd_figure_mark_cell(&step->first, QD_ROLE_RESULT, i + pair.i, i + pair.j);
    qd_figure_mark_cell(&step->first, QD_ROLE_RESULT, i + pair.j, i + pair.i);
  }
  step->caption = describe_new(step->first.table->name, d, i);
}

static void
join_block(QdStep *step, const QdFamily *family, int i)
{
  int d = qd_family_d(family);
  qd_figure_init(&step->first, qd_table_new_adjoint(family, i, TRUE));
  qd_figure_init(&step->second, qd_table_new_c(NULL, family, TRUE));
  const char *adjoint = step->first.table->name;
  const char *c = step->second.table->name;
  if (i == d) {
    step->caption =
        g_strdup_printf(_("%s has no column after column %d, so %s is complete"), adjoint, i, c);
    return;
  }

  int last = qd_pair_number(d, i, d);
  g_autofree char *block = qd_math_symbol("B", i);
  qd_figure_mark(&step->first, QD_ROLE_SOURCE, 1, i + 1, d, d);
  qd_figure_mark(&step->second, QD_ROLE_RESULT, 1, qd_pair_number(d, i, i + 1), d, last);
  qd_figure_mark(&step->second, QD_ROLE_HIDDEN, 1, last + 1, d, qd_pair_count(d));
  step->caption = g_strdup_printf(_("The columns j > %d of %s are the block %s, which joins %s"), i,
                                  adjoint, block, c);
}

/* A_i takes i steps: one for each earlier matrix, and one for what is new. */
QdStep *
qd_construction_step(const QdFamily *family, int number)
{
  int d = qd_family_d(family);
  int building = d * (d + 1) / 2;
  QdStep *step = qd_step_new(number, building + d);
  if (step->number > building) {
    join_block(step, family, step->number - building);
    return step;
  }

  int i = 1;
  int j = step->number;
  while (j > i)
    j -= i++;
  if (j < i)
    force_from_earlier(step, family, i, j);
  else
    add_new(step, family, i);
  return step;
}
