#include "app/widgets/formula-entry.h"
#include "app/widgets/canvas.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/view.h"
#include "model/formats/value-text.h"
#include "render/formula-drawing.h"

#include <glib/gi18n.h>

/* A GtkEntry holds 65,535 characters, and is slow long before. */
#define MAX_TEXT_BYTES 30000
/* What a screen reader is given while the form is typeset. */
#define MAX_SPOKEN_TERMS 12
/* The sizes that are tried before terms are left out, as multiples of the usual. */
static const double scales[] = {1.15, 1, 0.88};

struct _QdFormulaEntry {
  GtkEntry parent_instance;
  QdForm *form;
  gboolean linked;
  gboolean editing;
  gboolean edited;
  gboolean shortened;
};

G_DEFINE_FINAL_TYPE(QdFormulaEntry, qd_formula_entry, GTK_TYPE_ENTRY)

enum {
  ENTERED,
  DROPPED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static gboolean
has_focus(QdFormulaEntry *self)
{
  return gtk_widget_is_focus(GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self))));
}

static char *
spoken_text(const QdForm *form)
{
  int count = qd_family_size(qd_form_outline(form));
  g_autofree char *text = count <= MAX_SPOKEN_TERMS ? qd_form_to_math(form) : NULL;
  if (text && strlen(text) <= MAX_TEXT_BYTES)
    return g_steal_pointer(&text);
  return g_strdup_printf(ngettext("… (%d term)", "… (%d terms)", count), count);
}

static void
set_editing(QdFormulaEntry *self, gboolean editing)
{
  g_autofree char *text = editing ? qd_form_to_string(self->form) : spoken_text(self->form);
  const char *shown = strlen(text) <= MAX_TEXT_BYTES ? text : "";

  self->editing = FALSE;
  if (!g_str_equal(shown, gtk_editable_get_text(GTK_EDITABLE(self))))
    gtk_editable_set_text(GTK_EDITABLE(self), shown);
  if (editing)
    gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
  self->editing = editing;
  self->edited = FALSE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static QdFormula *
formula_new(QdFormulaEntry *self)
{
  for (gsize n = 0;; n++) {
    g_autoptr(QdFormula) formula = qd_formula_new(self->form, qd_canvas_typesetter(),
                                                  qd_canvas_size(GTK_WIDGET(self)) * scales[n],
                                                  gtk_widget_get_width(GTK_WIDGET(self)), 1);
    if (qd_formula_is_whole(formula) || n + 1 == G_N_ELEMENTS(scales))
      return g_steal_pointer(&formula);
  }
}

static int
top_of(QdFormulaEntry *self, const QdFormula *formula)
{
  return (gtk_widget_get_height(GTK_WIDGET(self)) - (int)qd_formula_extent(formula).height) / 2;
}

static QdTriple
triple_at(QdFormulaEntry *self, double x, double y)
{
  if (self->editing || !self->linked)
    return QD_NO_TRIPLE;
  g_autoptr(QdFormula) formula = formula_new(self);
  return qd_formula_triple_at(formula, x, y - top_of(self, formula));
}

static void
say_if_shortened(QdFormulaEntry *self, gboolean shortened)
{
  if (shortened == self->shortened)
    return;
  self->shortened = shortened;
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 shortened ? _("Shortened. Editing shows all its terms.") : "", -1);
}

static void
qd_formula_entry_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdFormulaEntry *self = QD_FORMULA_ENTRY(widget);
  if (self->editing || !self->form) {
    GTK_WIDGET_CLASS(qd_formula_entry_parent_class)->snapshot(widget, snapshot);
    return;
  }
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  g_autoptr(QdFormula) formula = formula_new(self);
  int lit = self->linked ? qd_view_lit(self) : 0;

  say_if_shortened(self, !qd_formula_is_whole(formula));
  gtk_snapshot_save(snapshot);
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, (float)top_of(self, formula)));
  qd_formula_draw(&painter, formula, self->linked,
                  lit ? qd_triple_from_number(qd_work_d(qd_view_work(self)), lit) : QD_NO_TRIPLE);
  gtk_snapshot_restore(snapshot);
}

static void
on_motion(QdFormulaEntry *self, double x, double y)
{
  qd_selection_point(qd_view_selection(self), triple_at(self, x, y));
}

static void
on_pointer_left(QdFormulaEntry *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    qd_selection_point(qd_view_selection(self), QD_NO_TRIPLE);
}

/* The first click selects all, so that typing or pasting replaces the form. */
static void
on_pressed(GtkGesture *click, int presses, double x, double y, QdFormulaEntry *self)
{
  if (self->editing)
    return;
  QdTriple triple = triple_at(self, x, y);
  gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
  if (triple.i)
    qd_selection_choose(qd_view_selection(self), triple);
  gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void
on_focus_entered(QdFormulaEntry *self)
{
  if (!self->editing && self->form)
    set_editing(self, TRUE);
}

static void
enter(QdFormulaEntry *self)
{
  g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self)));
  g_signal_emit(self, signals[ENTERED], 0, text);
}

/* Going to another program to look something up is not leaving. */
static void
on_focus_left(QdFormulaEntry *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  if (!self->editing || (gtk_widget_get_mapped(widget) && has_focus(self) &&
                         !gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(widget)))))
    return;
  if (!self->edited)
    set_editing(self, FALSE);
  else if (gtk_widget_get_mapped(widget))
    enter(self);
}

static gboolean
drop(GtkWidget *widget, GVariant *arguments, gpointer data)
{
  QD_FORMULA_ENTRY(widget)->edited = FALSE;
  g_signal_emit(widget, signals[DROPPED], 0);
  return TRUE;
}

static void
on_activate(QdFormulaEntry *self)
{
  if (self->edited)
    enter(self);
  else
    drop(GTK_WIDGET(self), NULL, NULL);
}

static void
on_changed(QdFormulaEntry *self)
{
  self->edited = self->editing;
}

/* A paste that the entry could not hold is taken at once, as the whole form. */
static void
on_insert_text(GtkEditable *text, const char *inserted, int length, int *position,
               QdFormulaEntry *self)
{
  gsize size = length < 0 ? strlen(inserted) : (gsize)length;
  if (size <= MAX_TEXT_BYTES)
    return;
  g_autofree char *pasted = g_strndup(inserted, size);
  g_signal_stop_emission_by_name(text, "insert-text");
  g_signal_emit(self, signals[ENTERED], 0, pasted);
}

static void
qd_formula_entry_finalize(GObject *object)
{
  g_clear_pointer(&QD_FORMULA_ENTRY(object)->form, qd_form_unref);
  G_OBJECT_CLASS(qd_formula_entry_parent_class)->finalize(object);
}

static void
qd_formula_entry_class_init(QdFormulaEntryClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_formula_entry_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = qd_formula_entry_snapshot;
  gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, drop, NULL);
  signals[ENTERED] = g_signal_new("entered", QD_TYPE_FORMULA_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[DROPPED] = g_signal_new("dropped", QD_TYPE_FORMULA_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void
qd_formula_entry_init(QdFormulaEntry *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkEventController *focus = gtk_event_controller_focus_new();
  GtkEventController *motion = gtk_event_controller_motion_new();
  GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());

  gtk_widget_add_css_class(widget, "formula");
  gtk_entry_set_placeholder_text(GTK_ENTRY(self), _("Type or paste a 3-form, such as 123 + 456"));
  gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
  g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
  g_signal_connect_swapped(focus, "enter", G_CALLBACK(on_focus_entered), self);
  g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_pointer_left), self);
  g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);
  g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
  g_signal_connect(gtk_editable_get_delegate(GTK_EDITABLE(self)), "insert-text",
                   G_CALLBACK(on_insert_text), self);
  gtk_widget_add_controller(widget, focus);
  gtk_widget_add_controller(widget, motion);
  gtk_widget_add_controller(widget, click);
}

void
qd_formula_entry_show(QdFormulaEntry *self, const QdForm *form, gboolean linked)
{
  g_autoptr(QdForm) old = self->form;
  self->form = qd_form_ref(form);
  self->linked = linked;
  set_editing(self, has_focus(self));
}

const QdForm *
qd_formula_entry_form(QdFormulaEntry *self)
{
  return self->form;
}
