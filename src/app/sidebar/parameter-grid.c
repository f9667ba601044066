#include "app/sidebar/parameter-grid.h"
#include "app/widgets/widget-tree.h"
#include "app/sidebar/grid-sheet.h"
#include "app/state/preferences.h"
#include "app/state/runner.h"
#include "app/widgets/canvas.h"
#include "model/advice/advice.h"

struct _QdParameterGrid {
  QdView parent_instance;
  QdGridSheet *sheet;
  GtkWidget *note;
  int chosen;
  GPtrArray *cells; /* By parameter number, less 1. */
  int d;
  QdRunner *hinter;
};

G_DEFINE_FINAL_TYPE(QdParameterGrid, qd_parameter_grid, QD_TYPE_VIEW)

static guint typed_signal;

static gpointer
cell_of(QdParameterGrid *self, int number)
{
  return self->cells->pdata[number - 1];
}

static int
chosen_number(QdParameterGrid *self)
{
  int chosen = qd_selection_chosen(qd_view_selection(self), self->d);
  return MAX(chosen, 1);
}

static void
on_clicked(QdParameterGrid *self, QdParameterCell *cell)
{
  QdTriple triple = qd_parameter_cell_triple(cell);
  /* First an entry gives up the focus, and so commits its text. A formula may bring another d, and
   * with it other cells. */
  if (!gtk_widget_is_focus(GTK_WIDGET(cell)))
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
  if (triple.k > self->d)
    return;
  gtk_widget_grab_focus(GTK_WIDGET(cell_of(self, qd_triple_number(self->d, triple))));
  qd_selection_choose(qd_view_selection(self), triple);
  qd_document_toggle(qd_view_document(self), qd_triple_number(self->d, triple));
}

static void
on_cell_state(QdParameterGrid *self, GtkStateFlags before, GtkWidget *cell)
{
  GtkStateFlags now = gtk_widget_get_state_flags(cell);
  QdTriple triple = qd_parameter_cell_triple(QD_PARAMETER_CELL(cell));

  if (!gtk_widget_get_mapped(cell))
    return;
  if (now & ~before & GTK_STATE_FLAG_FOCUSED)
    qd_selection_choose(qd_view_selection(self), triple);
  else if ((now ^ before) & GTK_STATE_FLAG_PRELIGHT)
    qd_selection_point(qd_view_selection(self),
                       now & GTK_STATE_FLAG_PRELIGHT ? triple : QD_NO_TRIPLE);
}

static void
rebuild(QdParameterGrid *self, int d)
{
  gboolean had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL;

  if (had_focus)
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
  self->d = d;
  g_ptr_array_set_size(self->cells, 0);
  qd_grid_sheet_set_d(self->sheet, d);
  gtk_widget_set_visible(self->note, d < 3);
  for (GtkWidget *cell = gtk_widget_get_first_child(GTK_WIDGET(self->sheet)); cell;
       cell = gtk_widget_get_next_sibling(cell)) {
    g_signal_connect_swapped(cell, "clicked", G_CALLBACK(on_clicked), self);
    gtk_widget_set_focus_on_click(cell, FALSE);
    g_signal_connect_swapped(cell, "state-flags-changed", G_CALLBACK(on_cell_state), self);
    g_ptr_array_add(self->cells, cell);
  }
  if (had_focus)
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static gpointer
compute_hints(gconstpointer input, QdProgress *progress, GError **error)
{
  return qd_work_hints(input, progress, error);
}

static void
show_hints(gpointer owner, gpointer result, const GError *error)
{
  QdParameterGrid *self = owner;
  g_autofree gint8 *hints = result;
  for (int number = 1; number <= (int)self->cells->len; number++)
    qd_parameter_cell_set_hint(cell_of(self, number), hints ? hints[number] : 0);
}

static void
hide_hints(gpointer owner)
{
  show_hints(owner, NULL, NULL);
}

static const QdJobKind hints_job = {
    .run = compute_hints,
    .free_input = (GDestroyNotify)qd_work_unref,
    .free_result = g_free,
    .done = show_hints,
    .unknown = hide_hints,
};

/* Scrolls to the parameters that have a new value, or else to those that have gone off. */
static void
show_values(QdParameterGrid *self, const QdForm *form)
{
  const QdColouring *colouring = qd_document_colouring(qd_view_document(self));
  g_autoptr(GArray) set = g_array_new(FALSE, FALSE, sizeof(QdTriple));
  g_autoptr(GArray) cleared = g_array_new(FALSE, FALSE, sizeof(QdTriple));

  QD_FOR_EACH_TRIPLE (triple, self->d) {
    g_autoptr(QdValue) value = qd_form_get_if_on(form, triple);
    if (qd_parameter_cell_set_value(cell_of(self, qd_triple_number(self->d, triple)), value,
                                    qd_colouring_hue(colouring, triple)))
      g_array_append_val(value ? set : cleared, triple);
  }
  qd_grid_sheet_reveal(self->sheet, set->len > 0 ? set : cleared);
}

static void
qd_parameter_grid_refresh(QdView *view, const QdWork *work)
{
  QdParameterGrid *self = QD_PARAMETER_GRID(view);

  if (qd_work_d(work) != self->d)
    rebuild(self, qd_work_d(work));
  show_values(self, work->given.form);
  if (g_settings_get_boolean(qd_preferences(), "hints")) {
    qd_runner_start(self->hinter, qd_work_ref(work));
  } else {
    qd_runner_cancel(self->hinter);
    hide_hints(self);
  }
}

static void
reveal_chosen(QdParameterGrid *self)
{
  GtkWidget *cell = cell_of(self, chosen_number(self));
  if (gtk_widget_get_width(cell) > 0)
    qd_canvas_reveal(cell, (QdRect){0, 0, gtk_widget_get_width(cell), gtk_widget_get_height(cell)});
}

static void
qd_parameter_grid_highlight(QdView *view)
{
  QdParameterGrid *self = QD_PARAMETER_GRID(view);
  int lit = qd_view_lit(self);
  for (int number = 1; number <= (int)self->cells->len; number++)
    qd_parameter_cell_set_lit(cell_of(self, number), number == lit);
  if (self->chosen != chosen_number(self) && self->cells->len > 0)
    reveal_chosen(self);
  self->chosen = chosen_number(self);
  /* The keys act on the chosen parameter, so the focus goes along with it. */
  if (gtk_widget_get_focus_child(GTK_WIDGET(self)) &&
      qd_selection_chosen(qd_view_selection(self), self->d) &&
      !gtk_widget_is_focus(cell_of(self, chosen_number(self))))
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static QdTriple
below(int d, QdTriple t)
{
  if (t.j < d - 1)
    return (QdTriple){t.i, t.j + 1, MAX(t.k, t.j + 2)};
  return t.i < d - 2 ? (QdTriple){t.i + 1, t.i + 2, t.i + 3} : t;
}

static QdTriple
above(int d, QdTriple t)
{
  if (t.j > t.i + 1)
    return (QdTriple){t.i, t.j - 1, t.k};
  return t.i > 1 ? (QdTriple){t.i - 1, d - 1, d} : t;
}

/* The number that a key moves to, or 0 where it is no key for moving. */
static int
destination(QdParameterGrid *self, guint key)
{
  int number = chosen_number(self);
  QdTriple triple = qd_triple_from_number(self->d, number);
  switch (key) {
  case GDK_KEY_Left:
    return MAX(number - 1, 1);
  case GDK_KEY_Right:
    return MIN(number + 1, (int)self->cells->len);
  case GDK_KEY_Up:
    return qd_triple_number(self->d, above(self->d, triple));
  case GDK_KEY_Down:
    return qd_triple_number(self->d, below(self->d, triple));
  case GDK_KEY_Home:
    return 1;
  case GDK_KEY_End:
    return (int)self->cells->len;
  default:
    return 0;
  }
}

static gboolean
on_key(QdParameterGrid *self, guint key, guint code, GdkModifierType modifiers)
{
  if (self->cells->len == 0 || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return FALSE;

  int number = chosen_number(self);
  gboolean on = gtk_toggle_button_get_active(cell_of(self, number));
  gunichar character = gdk_keyval_to_unicode(key);
  char typed[8] = {0};

  if (destination(self, key)) {
    qd_selection_choose(qd_view_selection(self),
                        qd_triple_from_number(self->d, destination(self, key)));
    gtk_widget_grab_focus(GTK_WIDGET(self));
  } else if (key == GDK_KEY_space || key == GDK_KEY_Delete || key == GDK_KEY_BackSpace) {
    /* GtkButton would wait a quarter of a second before it clicks. */
    if (key == GDK_KEY_space || on)
      qd_document_toggle(qd_view_document(self), number);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_F2) {
    g_signal_emit(self, typed_signal, 0, typed);
  } else if (g_unichar_isgraph(character)) {
    g_unichar_to_utf8(character, typed);
    g_signal_emit(self, typed_signal, 0, typed);
  } else {
    return FALSE;
  }
  return TRUE;
}

static gboolean
qd_parameter_grid_grab_focus(GtkWidget *widget)
{
  QdParameterGrid *self = QD_PARAMETER_GRID(widget);
  return self->cells->len > 0 && gtk_widget_grab_focus(cell_of(self, chosen_number(self)));
}

static gboolean
qd_parameter_grid_focus(GtkWidget *widget, GtkDirectionType direction)
{
  return !gtk_widget_get_focus_child(widget) && gtk_widget_grab_focus(widget);
}

static void
qd_parameter_grid_finalize(GObject *object)
{
  g_ptr_array_unref(QD_PARAMETER_GRID(object)->cells);
  G_OBJECT_CLASS(qd_parameter_grid_parent_class)->finalize(object);
}

static void
qd_parameter_grid_class_init(QdParameterGridClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_parameter_grid_finalize;
  GTK_WIDGET_CLASS(class)->focus = qd_parameter_grid_focus;
  GTK_WIDGET_CLASS(class)->grab_focus = qd_parameter_grid_grab_focus;
  QD_VIEW_CLASS(class)->refresh = qd_parameter_grid_refresh;
  QD_VIEW_CLASS(class)->highlight = qd_parameter_grid_highlight;
  g_type_ensure(QD_TYPE_GRID_SHEET);
  gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class), QD_UI("parameter-grid"));
  gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), QdParameterGrid, sheet);
  gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), QdParameterGrid, note);
  typed_signal = g_signal_new("typed", QD_TYPE_PARAMETER_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
qd_parameter_grid_init(QdParameterGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new();

  gtk_widget_init_template(GTK_WIDGET(self));
  self->cells = g_ptr_array_new();
  self->hinter = qd_view_add_analysis(self, &hints_job);
  qd_view_follow_preference(self, "hints");
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

void
qd_parameter_grid_set_error(QdParameterGrid *self, gboolean error)
{
  for (int number = 1; number <= (int)self->cells->len; number++)
    qd_widget_set_class(cell_of(self, number), "error", error && number == chosen_number(self));
}
