#include "app/pages/catalogue/dimensions-view.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/exporter.h"
#include "model/classify/classes.h"

/* A column with a cell longer than this takes the spare width, and wraps. */
#define LONG_CELL 24

struct _QdDimensionsView {
  QdView parent_instance;
  GtkBox *heading;
  GtkToggleButton *real;
  AdwBin *holder;
};

G_DEFINE_FINAL_TYPE(QdDimensionsView, qd_dimensions_view, QD_TYPE_VIEW)

static QdTable *
table_new(QdDimensionsView *self)
{
  gboolean real = gtk_toggle_button_get_active(self->real);
  return qd_table_new_dimensions(real, real ? QD_MAX_LISTED_DIMENSION : QD_MAX_COMPLEX_DIMENSION);
}

static gboolean
get_table(gpointer view, QdSubject *subject)
{
  subject->table = table_new(view);
  return TRUE;
}

static GtkWidget *
cell_new(const char *text, gboolean heading)
{
  gboolean is_long = g_utf8_strlen(text, -1) > LONG_CELL;
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "yalign", 0.0,
                                  "wrap", is_long, "hexpand", is_long, NULL);
  qd_widget_set_class(label, "heading", heading);
  return label;
}

static void
show_table(QdDimensionsView *self)
{
  g_autoptr(QdTable) table = table_new(self);
  g_autoptr(GString) text = g_string_new(NULL);
  GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 24, "row-spacing", 8, NULL);

  for (int column = 1; column <= table->columns; column++) {
    if (table->column_labels)
      gtk_grid_attach(grid, cell_new(table->column_labels[column - 1], TRUE), column, 0, 1, 1);
    for (int row = 1; row <= table->rows; row++) {
      qd_table_append_cell(g_string_truncate(text, 0), table, row, column, TRUE);
      gtk_grid_attach(grid, cell_new(text->str, row == 1 && !table->column_labels), column, row, 1,
                      1);
    }
  }
  adw_bin_set_child(self->holder, GTK_WIDGET(grid));
}

static void
qd_dimensions_view_class_init(QdDimensionsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("dimensions-view"));
  gtk_widget_class_bind_template_child(widget_class, QdDimensionsView, heading);
  gtk_widget_class_bind_template_child(widget_class, QdDimensionsView, real);
  gtk_widget_class_bind_template_child(widget_class, QdDimensionsView, holder);
  gtk_widget_class_bind_template_callback(widget_class, show_table);
}

static void
qd_dimensions_view_init(QdDimensionsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_box_append(self->heading, qd_export_button_new(self, get_table));
  show_table(self);
}
