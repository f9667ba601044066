/* The classification, laid out for reading. */
#include "model/classify/classes.h"

#include "model/formats/math-text.h"

#include <glib/gi18n-lib.h>

/* The classes of one rank. */
typedef struct {
  const char *first, *last;
  int count;
} Range;

/* Takes the cells. */
static QdTable *
table_new(const char *name, const char *const *headings, int columns, GPtrArray *cells)
{
  int rows = (int)cells->len / columns;
  g_ptr_array_add(cells, NULL);
  QdTable *table = qd_table_new_words(name, rows, columns, (GStrv)g_ptr_array_free(cells, FALSE));
  table->column_labels = g_new0(char *, columns + 1);
  for (int n = 0; n < columns; n++)
    table->column_labels[n] = g_strdup(headings[n]);
  return table;
}

static void
add_number(GPtrArray *cells, int number)
{
  g_ptr_array_add(cells, g_strdup_printf("%d", number));
}

static Range
range_of_rank(int rank, gboolean real)
{
  Range range = {0};
  for (int n = 1; n <= qd_class_count(); n++) {
    const char *name = real ? qd_class(n)->real_name : qd_class(n)->complex_name;
    if (qd_class(n)->rank == rank && g_strcmp0(name, range.last) != 0)
      range = (Range){range.first ? range.first : name, name, range.count + 1};
  }
  return range;
}

/* Over R, the form on an abelian summand has a signature. */
static int
count_with_rank(int dimension, int rank, gboolean real)
{
  return range_of_rank(rank, real).count * (real ? dimension - 2 * rank + 1 : 1);
}

int
qd_count_algebras(int dimension, gboolean real)
{
  int total = 0;
  for (int rank = 1; 2 * rank <= dimension; rank++)
    total += count_with_rank(dimension, rank, real);
  return total;
}

/* A row for each rank of the reduced part. The last has the total. */
static void
add_dimension(GPtrArray *cells, int dimension, gboolean real)
{
  int total = qd_count_algebras(dimension, real);
  for (int rank = 1; 2 * rank <= dimension; rank++) {
    Range range = range_of_rank(rank, real);
    if (range.count == 0)
      continue;
    int abelian = dimension - 2 * rank;
    add_number(cells, dimension);
    g_ptr_array_add(cells, range.count == 1 ? g_strdup(range.first)
                                            : g_strjoin(range.count == 2 ? ", " : ", …, ",
                                                        range.first, range.last, NULL));
    add_number(cells, abelian);
    add_number(cells, count_with_rank(dimension, rank, real));
    g_ptr_array_add(cells, g_strdup(""));
  }
  if (dimension >= 2 * QD_QUINTIC_RANK) {
    add_number(cells, dimension);
    g_ptr_array_add(cells, g_strjoin(", …, ", qd_rank9_type(1)->name,
                                     qd_rank9_type(QD_RANK9_TYPES)->name, NULL));
    add_number(cells, dimension - 2 * QD_QUINTIC_RANK);
    g_ptr_array_add(cells, g_strdup_printf(_("%d types"), QD_RANK9_TYPES));
    g_ptr_array_add(cells, g_strdup(_("Infinitely many")));
  } else if (total > 0) {
    g_free(g_ptr_array_steal_index(cells, cells->len - 1));
    add_number(cells, total);
  }
}

QdTable *
qd_table_new_dimensions(gboolean real, int last)
{
  const char *headings[] = {_("Dimension"), _("Reduced part"), _("Abelian summand"), _("Algebras"),
                            _("Total")};
  GPtrArray *cells = g_ptr_array_new();

  for (int dimension = 1; dimension <= last; dimension++)
    add_dimension(cells, dimension, real);
  return table_new(real ? _("Algebras over R") : _("Algebras over C"), headings,
                   G_N_ELEMENTS(headings), cells);
}

QdTable *
qd_table_new_classes(void)
{
  const char *headings[] = {_("Class"), _("Rank"), _("Representative"), _("Stabiliser"),
                            _("Signature")};
  GPtrArray *cells = g_ptr_array_new();

  for (int n = 1; n <= qd_class_count(); n++) {
    const QdClass *class = qd_class(n);
    g_autoptr(QdFamily) family = qd_class_representative(class);
    g_ptr_array_add(cells, g_strdup(class->real_name));
    add_number(cells, class->rank);
    g_ptr_array_add(cells, qd_math_family(family, qd_family_size(family)));
    add_number(cells, class->stabiliser_dim);
    g_ptr_array_add(cells, g_strdup_printf("(%d, %d)", class->trace_plus, class->trace_minus));
  }
  return table_new(_("Classes"), headings, G_N_ELEMENTS(headings), cells);
}

QdTable *
qd_table_new_rank9_types(void)
{
  const char *headings[] = {_("Type"), _("Moduli"), _("Multiplicities"), _("Orbit dimension"),
                            _("Representative")};
  GPtrArray *cells = g_ptr_array_new();
  for (int n = 1; n <= QD_RANK9_TYPES; n++) {
    const QdRank9Type *type = qd_rank9_type(n);
    g_autoptr(QdFamily) family = qd_rank9_representative(type);
    g_ptr_array_add(cells, g_strdup(type->name));
    add_number(cells, type->moduli);
    g_ptr_array_add(cells, qd_multiplicities_to_text(type->multiplicities));
    add_number(cells, type->orbit_dim);
    g_ptr_array_add(cells, qd_math_family(family, qd_family_size(family)));
  }
  return table_new(_("Types of rank 9"), headings, G_N_ELEMENTS(headings), cells);
}
