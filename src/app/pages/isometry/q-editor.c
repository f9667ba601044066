#include "app/pages/isometry/q-editor.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/accessibility.h"
#include "app/state/text-edits.h"
#include "app/widgets/canvas.h"
#include "app/widgets/number-entry.h"
#include "model/read/read.h"

#include <glib/gi18n.h>

/* An entry longer than this scrolls within its cell. */
#define MOST_CHARACTERS 60

struct _QdQEditor {
  QdView parent_instance;
  GtkGrid *grid;
  GtkLabel *complaint;
  QdNumberEntry *entries[QD_MAX_WINDOW_D][QD_MAX_WINDOW_D];
  int d;
};

G_DEFINE_FINAL_TYPE(QdQEditor, qd_q_editor, QD_TYPE_VIEW)

static GtkWidget *
entry_at(QdQEditor *self, int row, int column)
{
  return GTK_WIDGET(self->entries[row - 1][column - 1]);
}

static QdPair
place_of(QdQEditor *self, gpointer entry)
{
  QdPair place;
  gtk_grid_query_child(self->grid, entry, &place.j, &place.i, NULL, NULL);
  return place;
}

static void
focus_entry(QdQEditor *self, QdPair place)
{
  GtkWidget *entry = entry_at(self, CLAMP(place.i, 1, self->d), CLAMP(place.j, 1, self->d));
  gtk_widget_grab_focus(entry);
  qd_canvas_reveal(entry,
                   (QdRect){0, 0, gtk_widget_get_width(entry), gtk_widget_get_height(entry)});
}

/* A cell asks for the width of its text, and the grid gives a column that of its widest. */
static void
fit_text(GtkEditable *entry)
{
  g_object_set(gtk_editable_get_delegate(entry), "propagate-text-width", TRUE, NULL);
  gtk_editable_set_width_chars(entry, 2);
  gtk_editable_set_max_width_chars(entry, MOST_CHARACTERS);
}

static void
on_committed(QdQEditor *self, const QdValue *value, QdNumberEntry *entry)
{
  const QdWork *work = qd_view_work(self);
  if (self->d != qd_work_d(work))
    return;
  if (!qd_document_commit_typed(qd_view_document(self),
                                qd_work_with_q_entry(work, place_of(self, entry), value)))
    qd_view_invalidate(self);
}

/* Shows the cause of the first bad entry, of which there may be several. */
static void
show_complaint(QdQEditor *self)
{
  g_autofree char *text = NULL;
  for (int row = 1; row <= self->d && !text; row++)
    for (int column = 1; column <= self->d && !text; column++) {
      const char *cause = gtk_widget_get_tooltip_text(entry_at(self, row, column));
      if (cause)
        text = g_strdup_printf(_("Row %d, column %d: %s"), row, column, cause);
    }
  gtk_label_set_text(self->complaint, text ? text : "");
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), text != NULL);
}

/* Enter moves on in reading order, and Escape stays. */
static void
on_finished(QdQEditor *self, gboolean accepted, GtkEditable *entry)
{
  QdPair to = place_of(self, entry);
  if (accepted && to.j < self->d)
    to.j++;
  else if (accepted && to.i < self->d)
    to = (QdPair){to.i + 1, 1};
  focus_entry(self, to);
}

static gboolean
on_key(GtkEventController *keys, guint key, guint code, GdkModifierType modifiers, QdQEditor *self)
{
  GtkEditable *entry = GTK_EDITABLE(gtk_event_controller_get_widget(keys));
  QdPair to = place_of(self, entry);
  int start = 0;
  int end = 0;
  int length = gtk_entry_get_text_length(GTK_ENTRY(entry));

  gtk_editable_get_selection_bounds(entry, &start, &end);
  if (modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK | GDK_ALT_MASK))
    return FALSE;
  if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    to.i += key == GDK_KEY_Up ? -1 : 1;
  else if (key == GDK_KEY_Left && start == 0)
    to.j--;
  else if (key == GDK_KEY_Right && end == length)
    to.j++;
  else
    return FALSE;
  focus_entry(self, to);
  return TRUE;
}

/* A pasted value stays in the entry; anything longer is taken for a whole Q. */
static void
on_insert_text(GtkEditable *text, const char *inserted, int length, int *position, QdQEditor *self)
{
  g_autofree char *pasted = g_strndup(inserted, length < 0 ? strlen(inserted) : (gsize)length);
  if (g_utf8_strlen(pasted, -1) <= 1 || !strpbrk(pasted, " \t\n,;&["))
    return;
  g_autoptr(QdValue) value = qd_value_parse(pasted, NULL);
  g_autoptr(QdForm) form = value ? qd_form_parse(pasted, -1, 0, NULL) : NULL;
  if (value && !form)
    return;

  g_signal_stop_emission_by_name(text, "insert-text");
  qd_number_entry_revert(QD_NUMBER_ENTRY(gtk_widget_get_parent(GTK_WIDGET(text))));
  qd_document_edit(qd_view_document(self), qd_edit_q_or_family_from_text, pasted);
}

static void
add_entry(QdQEditor *self, int row, int column)
{
  QdNumberEntry *entry = g_object_new(QD_TYPE_NUMBER_ENTRY, "xalign", 0.5, NULL);
  GtkEventController *keys = gtk_event_controller_key_new();
  g_autofree char *name = g_strdup_printf(_("Q row %d, column %d"), row, column);

  qd_accessible_set_name(entry, name);
  fit_text(GTK_EDITABLE(entry));
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(entry), keys);
  g_signal_connect_swapped(entry, "committed", G_CALLBACK(on_committed), self);
  g_signal_connect_swapped(entry, "complained", G_CALLBACK(show_complaint), self);
  g_signal_connect_swapped(entry, "finished", G_CALLBACK(on_finished), self);
  g_signal_connect(gtk_editable_get_delegate(GTK_EDITABLE(entry)), "insert-text",
                   G_CALLBACK(on_insert_text), self);
  gtk_grid_attach(self->grid, GTK_WIDGET(entry), column, row, 1, 1);
  self->entries[row - 1][column - 1] = entry;
}

static void
add_label(QdQEditor *self, int row, int column)
{
  g_autofree char *number = g_strdup_printf("%d", MAX(row, column));
  gtk_grid_attach(self->grid, gtk_label_new(number), column, row, 1, 1);
}

static void
grow(QdQEditor *self)
{
  int d = self->d + 1;
  add_label(self, 0, d);
  add_label(self, d, 0);
  for (int n = 1; n <= d; n++) {
    add_entry(self, d, n);
    if (n < d)
      add_entry(self, n, d);
  }
  self->d = d;
}

static void
shrink(QdQEditor *self)
{
  int d = self->d--;
  gtk_grid_remove_row(self->grid, d);
  gtk_grid_remove_column(self->grid, d);
}

static void
qd_q_editor_refresh(QdView *view, const QdWork *work)
{
  QdQEditor *self = QD_Q_EDITOR(view);

  while (self->d < qd_work_d(work))
    grow(self);
  while (self->d > qd_work_d(work))
    shrink(self);
  for (int row = 1; row <= self->d; row++)
    for (int column = 1; column <= self->d; column++) {
      g_autoptr(QdValue) value = qd_value_matrix_get(work->given.q, row, column);
      qd_number_entry_follow_value(self->entries[row - 1][column - 1], value);
    }
  qd_widget_set_class(self->grid, "large", self->d <= 4);
  qd_widget_set_class(self->grid, "small", self->d >= 7);
  show_complaint(self);
}

static void
qd_q_editor_class_init(QdQEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_q_editor_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("q-editor"));
  gtk_widget_class_bind_template_child(widget_class, QdQEditor, grid);
  gtk_widget_class_bind_template_child(widget_class, QdQEditor, complaint);
}

static void
qd_q_editor_init(QdQEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

void
qd_q_editor_show_minor(QdQEditor *self, QdPair rows, QdPair columns)
{
  for (int row = 1; row <= self->d; row++)
    for (int column = 1; column <= self->d; column++)
      qd_widget_set_class(entry_at(self, row, column), "lit",
                          (row == rows.i || row == rows.j) &&
                              (column == columns.i || column == columns.j));
}
