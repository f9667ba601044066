#include "model/core/examples.h"

#include <glib/gi18n-lib.h>

static const struct {
  const char *title;
  int d;
  int parameters[5]; /* Those that are 1, up to a 0. */
} examples[] = {
    {N_("d = 3: a₁, the free algebra"), 3, {1}},
    {N_("d = 4: all on, and still rank 3"), 4, {1, 2, 3, 4}},
    {N_("d = 5: the pair a₁, a₆"), 5, {1, 6}},
    {N_("d = 6: the pair a₁, a₂₀"), 6, {1, 20}},
    {N_("d = 7: the triple a₁, a₁₀, a₁₅"), 7, {1, 10, 15}},
    {N_("d = 8: the triple a₁, a₁₂, a₅₆"), 8, {1, 12, 56}},
    {N_("d = 9: the triple a₁, a₆₅, a₈₄"), 9, {1, 65, 84}},
};

int
qd_example_count(void)
{
  return G_N_ELEMENTS(examples);
}

const char *
qd_example_title(int number)
{
  return _(examples[number - 1].title);
}

QdFamily *
qd_example_new(int number)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  int d = examples[number - 1].d;
  for (const int *parameter = examples[number - 1].parameters; *parameter; parameter++)
    qd_family_builder_add_int(builder, qd_triple_from_number(d, *parameter), 1);
  return qd_family_builder_end(builder, d);
}
