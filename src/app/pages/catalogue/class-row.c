#include "app/pages/catalogue/class-row.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "app/widgets/view.h"
#include "model/algebra/algebra.h"
#include "model/formats/math-text.h"
#include "model/invariants/invariants.h"
#include "render/diagram-drawing.h"

#include <glib/gi18n.h>

struct QdClassEntry {
  const char *name;
  QdFamily *family;
  char *facts;
  QdDiagramLayout layout;
};

struct _QdClassRow {
  GtkListBoxRow parent_instance;
  GtkWidget *picture;
  GtkLabel *name;
  GtkLabel *form;
  GtkLabel *facts;
  GtkLabel *brackets;
  QdClassEntry *entry;
};

G_DEFINE_FINAL_TYPE(QdClassRow, qd_class_row, GTK_TYPE_LIST_BOX_ROW)

void
qd_class_entry_free(QdClassEntry *entry)
{
  qd_family_unref(entry->family);
  g_free(entry->facts);
  g_free(entry);
}

static char *
describe_real_forms(const QdClass *class)
{
  g_autoptr(GString) forms = g_string_new(NULL);
  for (int n = 1; n <= qd_class_count(); n++)
    if (g_str_equal(qd_class(n)->complex_name, class->complex_name))
      g_string_append_printf(forms, forms->len ? ", %s" : "%s", qd_class(n)->real_name);
  if (g_str_equal(forms->str, class->complex_name))
    return g_strdup(_("One real form."));
  return g_strdup_printf(_("Over C it is %s, with the real forms %s."), class->complex_name,
                         forms->str);
}

static char *
describe_class(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdInvariants) invariants = qd_invariants_new(family, progress, error);
  if (!invariants)
    return NULL;
  g_autofree char *what = qd_classification_describe(invariants->classification);
  g_autofree char *forms = describe_real_forms(invariants->classification.class);
  g_autofree char *summands = qd_invariants_describe_summands(invariants);
  g_autofree char *facts =
      g_strdup_printf(_("Dimension %d, orbit %d, stabiliser %u with signature (%d, %d), "
                        "derivations %d, skew %d.\n%s Summands: %s"),
                      2 * invariants->d, invariants->orbit_dim, invariants->stabiliser->len,
                      invariants->trace_plus, invariants->trace_minus, invariants->derivations,
                      invariants->skew_derivations, forms, summands);
  return g_strjoin("\n", what, facts, NULL);
}

static char *
describe_type(const QdRank9Type *type)
{
  g_autofree char *moduli = qd_rank9_describe_moduli(type);
  g_autofree char *multiplicities = qd_multiplicities_to_text(type->multiplicities);
  return g_strdup_printf(_("%s\nDimension 18, orbit %d, roots with the multiplicities %s."), moduli,
                         type->orbit_dim, multiplicities);
}

QdClassEntry *
qd_class_entry_new(QdClassification listed, QdProgress *progress, GError **error)
{
  g_autoptr(QdFamily) family =
      listed.type ? qd_rank9_representative(listed.type) : qd_class_representative(listed.class);
  char *facts = listed.type ? describe_type(listed.type) : describe_class(family, progress, error);
  if (!facts)
    return NULL;
  QdClassEntry *entry = g_new(QdClassEntry, 1);
  *entry = (QdClassEntry){listed.type ? listed.type->name : listed.class->real_name,
                          qd_family_ref(family), facts};
  qd_diagram_layout_find(&entry->layout, family);
  return entry;
}

static char *
describe_brackets(const QdFamily *family)
{
  g_autoptr(QdTable) table = qd_table_new_brackets(family, FALSE);
  g_autoptr(GString) line = g_string_new(NULL);
  GString *text = g_string_new(NULL);

  for (int row = 1; row <= table->rows; row++) {
    g_string_assign(line, table->row_labels[row - 1]);
    for (int column = 1; column <= table->columns; column++)
      qd_table_append_cell(g_string_append_c(line, ' '), table, row, column, TRUE);
    g_string_truncate(line, strlen(g_strchomp(line->str)));
    g_string_replace(line, " ", "\u00a0", 0); /* A bracket stays on one line. */
    g_string_append_printf(text, row > 1 ? ",  %s" : "%s", line->str);
  }
  return g_string_free(text, FALSE);
}

static void
qd_class_row_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdClassRow *self = QD_CLASS_ROW(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  QdColouring colouring = {0};
  graphene_rect_t place;

  if (qd_canvas_visible(widget).height <= 0 ||
      !gtk_widget_compute_bounds(self->picture, widget, &place))
    return;
  GTK_WIDGET_CLASS(qd_class_row_parent_class)->snapshot(widget, snapshot);
  qd_colouring_follow(&colouring, self->entry->family);
  painter.colouring = &colouring;
  qd_diagram_draw(
      &painter, &(QdDiagram){self->entry->family,
                             &self->entry->layout,
                             {place.origin.x, place.origin.y, place.size.width, place.size.height},
                             0.6 * qd_canvas_size(widget),
                             .unlabelled = TRUE});
}

static void
qd_class_row_finalize(GObject *object)
{
  qd_class_entry_free(QD_CLASS_ROW(object)->entry);
  G_OBJECT_CLASS(qd_class_row_parent_class)->finalize(object);
}

static void
qd_class_row_class_init(QdClassRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_class_row_finalize;
  widget_class->snapshot = qd_class_row_snapshot;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("class-row"));
  gtk_widget_class_bind_template_child(widget_class, QdClassRow, picture);
  gtk_widget_class_bind_template_child(widget_class, QdClassRow, name);
  gtk_widget_class_bind_template_child(widget_class, QdClassRow, form);
  gtk_widget_class_bind_template_child(widget_class, QdClassRow, facts);
  gtk_widget_class_bind_template_child(widget_class, QdClassRow, brackets);
}

static void
qd_class_row_init(QdClassRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_canvas_redraw_on_scroll(GTK_WIDGET(self));
}

const QdFamily *
qd_class_row_family(QdClassRow *self)
{
  return self->entry->family;
}

GtkWidget *
qd_class_row_new(QdClassEntry *entry)
{
  QdClassRow *self = g_object_new(QD_TYPE_CLASS_ROW, NULL);
  g_autofree char *form = qd_math_family(entry->family, G_MAXINT);
  g_autofree char *brackets = describe_brackets(entry->family);
  g_autofree char *spoken = g_strdup_printf("%s: %s", entry->name, form);

  self->entry = entry;
  gtk_label_set_text(self->name, entry->name);
  gtk_label_set_text(self->facts, entry->facts);
  qd_label_set_math(self->form, form);
  qd_label_set_math(self->brackets, brackets);
  qd_accessible_set_name(self, spoken);
  return GTK_WIDGET(self);
}
