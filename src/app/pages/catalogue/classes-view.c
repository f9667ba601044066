#include "app/pages/catalogue/classes-view.h"
#include "app/widgets/accessibility.h"
#include "app/pages/catalogue/class-row.h"
#include "app/widgets/exporter.h"

#include <glib/gi18n.h>

struct _QdClassesView {
  QdView parent_instance;
  GtkBox *heading;
  GtkDropDown *rank;
  GtkListBox *list;
  QdRunner *runner;
  int listed;
};

G_DEFINE_FINAL_TYPE(QdClassesView, qd_classes_view, QD_TYPE_VIEW)

/* In the order of the drop-down. */
static const struct {
  int least_rank, most_rank, least_moduli;
} filters[] = {{3, 8}, {3, 3}, {5, 5}, {6, 6}, {7, 7}, {8, 8}, {9, 9}, {9, 9, 1}};

/* The classes, and then the types. They count from 1. */
static QdClassification
listed_at(int number)
{
  if (number <= qd_class_count())
    return (QdClassification){qd_class(number)->rank, qd_class(number)};
  return (QdClassification){QD_QUINTIC_RANK, .type = qd_rank9_type(number - qd_class_count())};
}

static gboolean
wants_types(QdClassesView *self)
{
  return filters[gtk_drop_down_get_selected(self->rank)].most_rank == QD_QUINTIC_RANK;
}

/* The rows come one by one, so that the first is there at once, and types only when wanted. */
static void
list_next(QdClassesView *self)
{
  int number = self->listed + 1;
  if (number <= qd_class_count() + (wants_types(self) ? QD_RANK9_TYPES : 0))
    qd_runner_start(self->runner, g_memdup2(&number, sizeof number));
}

static gboolean
is_wanted(GtkListBoxRow *row, gpointer view)
{
  guint filter = gtk_drop_down_get_selected(QD_CLASSES_VIEW(view)->rank);
  QdClassification listed = listed_at(gtk_list_box_row_get_index(row) + 1);
  return listed.rank >= filters[filter].least_rank && listed.rank <= filters[filter].most_rank &&
         (listed.type ? listed.type->moduli : 0) >= filters[filter].least_moduli;
}

static void
on_filter_changed(QdClassesView *self)
{
  gtk_list_box_invalidate_filter(self->list);
  if (self->runner)
    list_next(self);
}

static void
on_row_activated(QdClassesView *self, GtkListBoxRow *row)
{
  qd_document_load(qd_view_document(self), qd_class_row_family(QD_CLASS_ROW(row)));
}

static gpointer
compute(gconstpointer number, QdProgress *progress, GError **error)
{
  return qd_class_entry_new(listed_at(*(const int *)number), progress, error);
}

static void
on_done(gpointer owner, gpointer entry, const GError *error)
{
  QdClassesView *self = owner;
  if (!entry) {
    qd_document_tell(qd_view_document(self), error->message);
    return;
  }
  gtk_list_box_append(self->list, qd_class_row_new(entry));
  self->listed++;
  list_next(self);
}

static const QdJobKind entry_job = {
    .run = compute,
    .free_input = g_free,
    .free_result = (GDestroyNotify)qd_class_entry_free,
    .done = on_done,
};

static gboolean
get_table(gpointer view, QdSubject *subject)
{
  subject->table = wants_types(view) ? qd_table_new_rank9_types() : qd_table_new_classes();
  return TRUE;
}

static void
qd_classes_view_class_init(QdClassesViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("classes-view"));
  gtk_widget_class_bind_template_child(widget_class, QdClassesView, heading);
  gtk_widget_class_bind_template_child(widget_class, QdClassesView, rank);
  gtk_widget_class_bind_template_child(widget_class, QdClassesView, list);
  gtk_widget_class_bind_template_callback(widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void
qd_classes_view_init(QdClassesView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_drop_down_set_name(self->rank, _("Filter by rank"));
  gtk_box_append(self->heading, qd_export_button_new(self, get_table));
  gtk_list_box_set_filter_func(self->list, is_wanted, self, NULL);
  self->runner = qd_view_add_runner(self, &entry_job);
  list_next(self);
}
