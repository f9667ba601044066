#include "app/widgets/facts.h"
#include "app/widgets/widget-tree.h"

struct _QdFacts {
  AdwBin parent_instance;
  GtkGrid *grid;
  int rows;
  int next;
};

G_DEFINE_FINAL_TYPE(QdFacts, qd_facts, ADW_TYPE_BIN)

static void
qd_facts_class_init(QdFactsClass *class)
{
}

static void
qd_facts_init(QdFacts *self)
{
  self->grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 14, "row-spacing", 4, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->grid));
}

static void
set_text(QdFacts *self, int column, int row, const char *text)
{
  GtkLabel *label = GTK_LABEL(gtk_grid_get_child_at(self->grid, column, row));
  qd_label_update(label, text);
}

static void
add_row(QdFacts *self)
{
  GtkWidget *what = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, NULL);
  GtkWidget *value = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, "hexpand", TRUE,
                                  "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "lines", 4,
                                  "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
  gtk_widget_add_css_class(what, "dim-label");
  gtk_grid_attach(self->grid, what, 0, self->rows, 1, 1);
  gtk_grid_attach(self->grid, value, 1, self->rows++, 1, 1);
}

void
qd_facts_blank(QdFacts *self)
{
  for (int row = 0; row < self->rows; row++)
    set_text(self, 1, row, "…");
}

void
qd_facts_begin(QdFacts *self)
{
  self->next = 0;
}

void
qd_facts_add(QdFacts *self, const char *what, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *value = g_strdup_vprintf(format, arguments);
  va_end(arguments);

  if (self->next == self->rows)
    add_row(self);
  set_text(self, 0, self->next, what);
  set_text(self, 1, self->next++, value);
}

void
qd_facts_end(QdFacts *self)
{
  while (self->rows > self->next)
    gtk_grid_remove_row(self->grid, --self->rows);
}
