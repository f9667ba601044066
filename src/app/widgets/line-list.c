#include "app/widgets/line-list.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "app/widgets/exporter.h"
#include "app/widgets/view.h"

#include <glib/gi18n.h>

#define MOST_EXPORTED 10000

/* A list model that has only a length. */
#define QD_TYPE_LINES (qd_lines_get_type())
G_DECLARE_FINAL_TYPE(QdLines, qd_lines, QD, LINES, GObject)

struct _QdLines {
  GObject parent_instance;
  guint count;
};

static GType
qd_lines_get_item_type(GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
qd_lines_get_n_items(GListModel *model)
{
  return QD_LINES(model)->count;
}

static gpointer
qd_lines_get_item(GListModel *model, guint position)
{
  return position < QD_LINES(model)->count ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void
qd_lines_model_init(GListModelInterface *interface)
{
  interface->get_item_type = qd_lines_get_item_type;
  interface->get_n_items = qd_lines_get_n_items;
  interface->get_item = qd_lines_get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(QdLines, qd_lines, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, qd_lines_model_init))

static void
qd_lines_class_init(QdLinesClass *class)
{
}

static void
qd_lines_init(QdLines *self)
{
}

struct _QdLineList {
  AdwBin parent_instance;
  QdLines *lines; /* Owned by the list view. */
  QdLineFunc func;
  gpointer data;
  gboolean activatable;
  const char *too_long; /* Translated beforehand, as the subject of a file is made in English. */
};

G_DEFINE_FINAL_TYPE(QdLineList, qd_line_list, ADW_TYPE_BIN)

static guint activated_signal;

static void
on_setup(QdLineList *self, GtkListItem *item)
{
  GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18));
  GtkWidget *formula = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, NULL);
  GtkWidget *note = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);

  if (self->activatable)
    gtk_label_set_ellipsize(GTK_LABEL(formula), PANGO_ELLIPSIZE_END);
  else
    g_object_set(formula, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  gtk_widget_add_css_class(formula, "math");
  gtk_widget_add_css_class(note, "dim-label");
  gtk_box_append(row, formula);
  gtk_box_append(row, note);
  gtk_list_item_set_child(item, GTK_WIDGET(row));
  gtk_list_item_set_activatable(item, self->activatable);
}

static void
on_bind(QdLineList *self, GtkListItem *item)
{
  GtkWidget *row = gtk_list_item_get_child(item);
  g_autofree char *note = NULL;
  g_autofree char *formula = self->func(self->data, gtk_list_item_get_position(item), &note);
  g_autofree char *name = g_strjoin("; ", formula, note, NULL);

  qd_label_set_math(GTK_LABEL(gtk_widget_get_first_child(row)), formula);
  gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(row)), note ? note : "");
  gtk_widget_set_visible(gtk_widget_get_last_child(row), note != NULL);
  qd_accessible_set_name(gtk_widget_get_parent(row), name);
}

static void
on_activate(QdLineList *self, guint position)
{
  g_signal_emit(self, activated_signal, 0, position);
}

static gboolean
get_subject(gpointer owner, QdSubject *subject)
{
  QdLineList *self = owner;
  guint rows = self->lines->count;
  if (rows > MOST_EXPORTED)
    qd_document_tell(qd_view_document(self), self->too_long);
  if (rows == 0 || rows > MOST_EXPORTED)
    return FALSE;

  GStrv cells = g_new0(char *, 2 * rows + 1);
  for (guint row = 0; row < rows; row++) {
    char *note = NULL;
    cells[2 * row] = self->func(self->data, row, &note);
    cells[2 * row + 1] = note ? note : g_strdup("");
  }
  subject->table = qd_table_new_words("list", (int)rows, 2, cells);
  return TRUE;
}

static void
qd_line_list_class_init(QdLineListClass *class)
{
  activated_signal = g_signal_new("activated", QD_TYPE_LINE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
qd_line_list_init(QdLineList *self)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
  g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), self);
  g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), self);

  self->too_long = _("This list is too long to copy here. quadrille-cli writes it whole.");
  self->lines = g_object_new(QD_TYPE_LINES, NULL);
  GtkWidget *list = gtk_list_view_new(
      GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(self->lines))), factory);
  gtk_list_view_set_single_click_activate(GTK_LIST_VIEW(list), TRUE);
  gtk_widget_add_css_class(list, "lines");
  g_signal_connect_swapped(list, "activate", G_CALLBACK(on_activate), self);
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4));
  GtkWidget *button = qd_export_button_new(self, get_subject);
  gtk_widget_set_valign(button, GTK_ALIGN_START);
  gtk_box_append(box, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy",
                                   GTK_POLICY_NEVER, "has-frame", TRUE, "hexpand", TRUE, NULL));
  gtk_box_append(box, button);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}

void
qd_line_list_set_source(QdLineList *self, QdLineFunc func, gpointer data, gboolean activatable)
{
  self->func = func;
  self->data = data;
  self->activatable = activatable;
}

void
qd_line_list_reset(QdLineList *self, guint count)
{
  guint before = self->lines->count;
  self->lines->count = 0;
  if (before > 0)
    g_list_model_items_changed(G_LIST_MODEL(self->lines), 0, before, 0);
  qd_line_list_extend(self, count);
}

void
qd_line_list_extend(QdLineList *self, guint count)
{
  guint before = self->lines->count;
  if (count <= before)
    return;
  self->lines->count = count;
  g_list_model_items_changed(G_LIST_MODEL(self->lines), before, 0, count - before);
}
