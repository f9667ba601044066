/* The classification as data. docs/classification.md says where it comes from. */
#include "model/classify/classes.h"

#include "model/read/read.h"

static const QdClass classes[] = {
    {"T3.1", "T3.1", 3, 8, 5, 3, "123", "A2"},
    {"T5.1", "T5.1", 5, 15, 7, 4, "123+145", "B2"},
    {"T6.1", "T6.1", 6, 17, 6, 3, "124+135+236", "A2"},
    {"T6.2", "T6.2a", 6, 16, 10, 6, "123+456", "A2 A2"},
    {"T6.2", "T6.2b", 6, 16, 8, 8, "-135+146-236-245", "A2 A2"},
    {"T7.1", "T7.1", 7, 28, 13, 9, "123+145+167", "C3"},
    {"T7.2", "T7.2", 7, 21, 6, 3, "125+136+147+234", "A2"},
    {"T7.3", "T7.3a", 7, 18, 6, 2, "127+134+256", "A1 A1"},
    {"T7.3", "T7.3b", 7, 18, 4, 4, "-124+157-235+267+456", "A1 A1"},
    {"T7.4", "T7.4a", 7, 15, 5, 2, "125+137+247+346", "A1 A1"},
    {"T7.4", "T7.4b", 7, 15, 1, 6, "145+167+246-257-347-356", "A1 A1"},
    {"T7.5", "T7.5a", 7, 14, 8, 6, "123+147+257+367+456", "G2"},
    {"T7.5", "T7.5b", 7, 14, 0, 14, "123+145+167+246-257-347-356", "G2"},
    {"T8.1", "T8.1", 8, 24, 6, 2, "127+138+146+235", "A1 A1"},
    {"T8.2", "T8.2", 8, 23, 12, 7, "156+178+234", "A2 B2"},
    {"T8.3", "T8.3", 8, 21, 4, 1, "128+137+146+236+245", "A1"},
    {"T8.4", "T8.4a", 8, 20, 6, 2, "135+147+238+246", "A1 A1"},
    {"T8.4", "T8.4b", 8, 20, 4, 4, "158-234-238-347+356-457-468", "A1 A1"},
    {"T8.5", "T8.5", 8, 18, 4, 1, "138+147+156+235+246", "A1"},
    {"T8.6", "T8.6", 8, 17, 6, 2, "158+167+234+256", "A1 A1"},
    {"T8.7", "T8.7", 8, 16, 3, 1, "128+137+146+247+256+345", "A1"},
    {"T8.8", "T8.8a", 8, 16, 7, 3, "134+156+234+278", "A1 A1 A1"},
    {"T8.8", "T8.8b", 8, 16, 6, 4, "137+148-258-346+678", "A1 A1 A1"},
    {"T8.9", "T8.9", 8, 14, 4, 1, "148+157+236+245+347", "A1"},
    {"T8.10", "T8.10a", 8, 12, 3, 0, "137+148+237+256+345", ""},
    {"T8.10", "T8.10b", 8, 12, 2, 1, "-127-136+148-238-256+347", ""},
    {"T8.11", "T8.11a", 8, 11, 4, 1, "123+138+147+245+267+356", "A1"},
    {"T8.11", "T8.11b", 8, 11, 3, 2, "-124-135+237-256+268+478", "A1"},
    {"T8.11", "T8.11c", 8, 11, 1, 4, "125+126-147+168-238-267+358+456-578-678", "A1"},
    {"T8.12", "T8.12a", 8, 9, 3, 1, "128+147+236+257+358+456", "A1"},
    {"T8.12", "T8.12b", 8, 9, 1, 3, "125-178-247-347-358-368+468+567", "A1"},
    {"T8.13", "T8.13a", 8, 8, 5, 3, "123+124+134+157+256+378+468", "A2"},
    {"T8.13", "T8.13b", 8, 8, 4, 4, "127+136-145-245-246+258-357+478", "A2"},
    {"T8.13", "T8.13c", 8, 8, 0, 8, "2*123+147-156+246+257+345-367+458+678", "A2"},
};

/* As computed by SLA, the GAP package of W. de Graaf. */
static const QdDegeneration degenerations[] = {
    {"T3.1", "T5.1"},  {"T5.1", "T6.1"},   {"T5.1", "T7.1"},   {"T6.1", "T6.2"},
    {"T6.1", "T7.2"},  {"T6.2", "T7.3"},   {"T7.1", "T7.2"},   {"T7.2", "T7.3"},
    {"T7.3", "T7.4"},  {"T7.3", "T8.1"},   {"T7.4", "T7.5"},   {"T7.4", "T8.3"},
    {"T7.5", "T8.7"},  {"T8.1", "T8.2"},   {"T8.1", "T8.3"},   {"T8.2", "T8.6"},
    {"T8.3", "T8.4"},  {"T8.4", "T8.5"},   {"T8.5", "T8.6"},   {"T8.5", "T8.7"},
    {"T8.6", "T8.8"},  {"T8.6", "T8.9"},   {"T8.7", "T8.9"},   {"T8.8", "T8.10"},
    {"T8.9", "T8.10"}, {"T8.10", "T8.11"}, {"T8.11", "T8.12"}, {"T8.12", "T8.13"},
};

int
qd_class_count(void)
{
  return G_N_ELEMENTS(classes);
}

const QdClass *
qd_class(int number)
{
  g_return_val_if_fail(number >= 1 && number <= qd_class_count(), NULL);
  return &classes[number - 1];
}

const QdClass *
qd_class_named(const char *real_name)
{
  for (gsize n = 0; n < G_N_ELEMENTS(classes); n++)
    if (g_str_equal(classes[n].real_name, real_name))
      return &classes[n];
  return NULL;
}

const QdClass *
qd_first_real_form(const QdClass *class)
{
  const QdClass *first = classes;
  while (!g_str_equal(first->complex_name, class->complex_name))
    first++;
  return first;
}

QdFamily *
qd_class_representative(const QdClass *class)
{
  return qd_family_parse(class->representative, -1, class->rank, NULL);
}

int
qd_degeneration_count(void)
{
  return G_N_ELEMENTS(degenerations);
}

const QdDegeneration *
qd_degeneration(int number)
{
  g_return_val_if_fail(number >= 1 && number <= qd_degeneration_count(), NULL);
  return &degenerations[number - 1];
}
