#include "app/widgets/matrix-card.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/canvas.h"
#include "app/widgets/exporter.h"

struct _QdMatrixCard {
  QdView parent_instance;
  GtkBox *heading;
  GtkLabel *name;
  GtkLabel *caption;
  QdMatrixView *view;
  gboolean linked;
  int lit;
};

static void qd_matrix_card_buildable_init(GtkBuildableIface *interface);
static GtkBuildableIface *parent_buildable;

G_DEFINE_FINAL_TYPE_WITH_CODE(QdMatrixCard, qd_matrix_card, QD_TYPE_VIEW,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_BUILDABLE,
                                                    qd_matrix_card_buildable_init))

static void
qd_matrix_card_add_child(GtkBuildable *buildable, GtkBuilder *builder, GObject *child,
                         const char *type)
{
  QdMatrixCard *self = QD_MATRIX_CARD(buildable);
  if (self->heading && GTK_IS_WIDGET(child))
    gtk_box_append(self->heading, GTK_WIDGET(child));
  else
    parent_buildable->add_child(buildable, builder, child, type);
}

static void
qd_matrix_card_buildable_init(GtkBuildableIface *interface)
{
  parent_buildable = g_type_interface_peek_parent(interface);
  interface->add_child = qd_matrix_card_add_child;
}

static int
parameter_at(QdMatrixCard *self, int row, int column)
{
  const QdTable *table = qd_matrix_view_table(self->view);
  return self->linked && table && row > 0 ? ABS(qd_table_parameter(table, row, column)) : 0;
}

static QdTriple
triple_of(QdMatrixCard *self, int parameter)
{
  return parameter ? qd_triple_from_number(qd_work_d(qd_view_work(self)), parameter) : QD_NO_TRIPLE;
}

static void
on_pointed(QdMatrixCard *self, int row, int column)
{
  int parameter = parameter_at(self, row, column);
  if (!self->linked || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self->view), parameter ? "pointer" : NULL);
  qd_selection_point(qd_view_selection(self), triple_of(self, parameter));
}

static void
on_activated(QdMatrixCard *self, int row, int column)
{
  int parameter = parameter_at(self, row, column);
  if (!parameter)
    return;
  qd_selection_choose(qd_view_selection(self), triple_of(self, parameter));
  qd_document_toggle(qd_view_document(self), parameter);
}

static QdMarks
mark_lit(const QdTable *table, int row, int column, gpointer data)
{
  QdMatrixCard *self = data;
  return self->lit && ABS(qd_table_parameter(table, row, column)) == self->lit ? QD_MARK_LIT
                                                                               : QD_MARK_NONE;
}

static void
qd_matrix_card_highlight(QdView *view)
{
  QdMatrixCard *self = QD_MATRIX_CARD(view);
  int lit = qd_view_lit(self);
  if (self->linked && lit != self->lit)
    gtk_widget_queue_draw(GTK_WIDGET(self->view));
  self->lit = lit;
}

static gboolean
qd_matrix_card_focus(GtkWidget *widget, GtkDirectionType direction)
{
  g_autoptr(GPtrArray) stops = qd_widget_children(QD_MATRIX_CARD(widget)->heading);
  g_ptr_array_add(stops, QD_MATRIX_CARD(widget)->view);
  return qd_widget_tab_through(widget, stops, direction);
}

static void
qd_matrix_card_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  qd_matrix_card_set_caption(QD_MATRIX_CARD(object), g_value_get_string(value));
}

static void
qd_matrix_card_class_init(QdMatrixCardClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  widget_class->focus = qd_matrix_card_focus;
  QD_VIEW_CLASS(class)->highlight = qd_matrix_card_highlight;
  G_OBJECT_CLASS(class)->set_property = qd_matrix_card_set_property;
  g_object_class_install_property(
      G_OBJECT_CLASS(class), 1,
      g_param_spec_string("caption", NULL, NULL, NULL, G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));

  g_type_ensure(QD_TYPE_MATRIX_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("matrix-card"));
  gtk_widget_class_bind_template_child(widget_class, QdMatrixCard, heading);
  gtk_widget_class_bind_template_child(widget_class, QdMatrixCard, name);
  gtk_widget_class_bind_template_child(widget_class, QdMatrixCard, caption);
  gtk_widget_class_bind_template_child(widget_class, QdMatrixCard, view);
  gtk_widget_class_bind_template_callback(widget_class, on_pointed);
  gtk_widget_class_bind_template_callback(widget_class, on_activated);
}

static gboolean
get_subject(gpointer card, QdSubject *subject)
{
  const QdTable *table = qd_matrix_view_table(QD_MATRIX_CARD(card)->view);
  subject->table = table ? qd_table_ref(table->whole ? table->whole : table) : NULL;
  return table != NULL;
}

static void
qd_matrix_card_init(QdMatrixCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_box_insert_child_after(self->heading, qd_export_button_new(self, get_subject),
                             GTK_WIDGET(self->name));
}

static void
show(QdMatrixCard *self, QdTable *taken)
{
  g_autoptr(QdTable) table = taken;
  const QdTable *old = qd_matrix_view_table(self->view);
  if (table && (!old || !g_str_equal(old->name, table->name)))
    qd_label_set_math(self->name, table->name);
  qd_matrix_view_set_table(self->view, table, self->linked);
}

void
qd_matrix_card_show(QdMatrixCard *self, QdTable *table)
{
  if (self->linked)
    qd_matrix_card_set_marks(self, NULL, NULL);
  self->linked = FALSE;
  show(self, table);
}

void
qd_matrix_card_show_linked(QdMatrixCard *self, QdTable *table)
{
  self->linked = TRUE;
  qd_matrix_view_set_style(self->view, (QdTableStyle){TRUE, mark_lit, self});
  show(self, table);
}

void
qd_matrix_card_set_caption(QdMatrixCard *self, const char *caption)
{
  qd_label_update(self->caption, caption);
  gtk_widget_set_visible(GTK_WIDGET(self->caption), *caption != '\0');
}

void
qd_matrix_card_add_entries_switch(QdMatrixCard *self)
{
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(QD_UI("entries-switch"));
  gtk_box_insert_child_after(self->heading, GTK_WIDGET(gtk_builder_get_object(builder, "switch")),
                             GTK_WIDGET(self->caption));
  /* Where it wraps, a caption before the buttons would move them from under the pointer. */
  gtk_box_reorder_child_after(self->heading, GTK_WIDGET(self->caption),
                              gtk_widget_get_last_child(GTK_WIDGET(self->heading)));
}

void
qd_matrix_card_set_marks(QdMatrixCard *self, QdMarkFunc marks, gpointer data)
{
  qd_matrix_view_set_style(self->view, (QdTableStyle){FALSE, marks, data});
}

QdMatrixView *
qd_matrix_card_view(QdMatrixCard *self)
{
  return self->view;
}
