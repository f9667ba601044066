#include "app/widgets/number-entry.h"
#include "app/widgets/widget-tree.h"
#include "model/formats/value-text.h"
#include "model/read/read.h"

struct _QdNumberEntry {
  GtkEntry parent_instance;
  QdValue *value;
  gboolean edited;
};

G_DEFINE_FINAL_TYPE(QdNumberEntry, qd_number_entry, GTK_TYPE_ENTRY)

enum {
  COMMITTED,
  COMPLAINED,
  FINISHED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static void
complain(QdNumberEntry *self, const char *cause)
{
  if (!cause && !gtk_widget_has_css_class(GTK_WIDGET(self), "error"))
    return;
  qd_widget_set_class(self, "error", cause != NULL);
  gtk_widget_set_tooltip_text(GTK_WIDGET(self), cause);
  gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_INVALID,
                              cause ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                              -1);
  g_signal_emit(self, signals[COMPLAINED], 0, cause);
}

void
qd_number_entry_revert(QdNumberEntry *self)
{
  g_autofree char *text = qd_value_to_text(self->value, QD_STYLE_MATH);
  if (!g_str_equal(text, gtk_editable_get_text(GTK_EDITABLE(self))))
    gtk_editable_set_text(GTK_EDITABLE(self), text);
  qd_widget_set_class(self, "zero", qd_value_is_int(self->value, 0));
  complain(self, NULL);
  self->edited = FALSE;
}

static gboolean
commit(QdNumberEntry *self)
{
  g_autoptr(GError) error = NULL;

  if (!self->edited)
    return TRUE;
  g_autoptr(QdValue) typed = qd_value_parse(gtk_editable_get_text(GTK_EDITABLE(self)), &error);
  if (!typed) {
    complain(self, error->message);
    return FALSE;
  }
  qd_number_entry_set_value(self, typed);
  g_signal_emit(self, signals[COMMITTED], 0, typed);
  return !gtk_widget_has_css_class(GTK_WIDGET(self), "error");
}

static void
on_activate(QdNumberEntry *self)
{
  if (commit(self))
    g_signal_emit(self, signals[FINISHED], 0, TRUE);
}

static void
on_focus_left(QdNumberEntry *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    commit(self);
  gtk_editable_select_region(GTK_EDITABLE(self), 0, 0);
}

static void
on_changed(QdNumberEntry *self)
{
  self->edited = TRUE;
  complain(self, NULL);
}

/* A first click selects the number, so that typing replaces it. */
static void
on_pressed(GtkGesture *click, int presses, double x, double y, GtkWidget *self)
{
  if (gtk_widget_get_state_flags(self) & GTK_STATE_FLAG_FOCUS_WITHIN)
    return;
  gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus(self);
}

static gboolean
on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
  qd_number_entry_revert(QD_NUMBER_ENTRY(widget));
  g_signal_emit(widget, signals[FINISHED], 0, FALSE);
  return TRUE;
}

static void
qd_number_entry_constructed(GObject *object)
{
  G_OBJECT_CLASS(qd_number_entry_parent_class)->constructed(object);
  qd_number_entry_revert(QD_NUMBER_ENTRY(object));
}

static void
qd_number_entry_finalize(GObject *object)
{
  qd_value_unref(QD_NUMBER_ENTRY(object)->value);
  G_OBJECT_CLASS(qd_number_entry_parent_class)->finalize(object);
}

static void
qd_number_entry_class_init(QdNumberEntryClass *class)
{
  G_OBJECT_CLASS(class)->constructed = qd_number_entry_constructed;
  G_OBJECT_CLASS(class)->finalize = qd_number_entry_finalize;
  gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
  signals[COMMITTED] = g_signal_new("committed", QD_TYPE_NUMBER_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[COMPLAINED] = g_signal_new("complained", QD_TYPE_NUMBER_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[FINISHED] = g_signal_new("finished", QD_TYPE_NUMBER_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
}

static void
qd_number_entry_init(QdNumberEntry *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new();
  GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());

  self->value = qd_value_new_int(0);
  gtk_widget_add_css_class(GTK_WIDGET(self), "math");
  gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
  g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
  g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
  g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);
  g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
  gtk_widget_add_controller(GTK_WIDGET(self), focus);
  gtk_widget_add_controller(GTK_WIDGET(self), click);
}

void
qd_number_entry_set_value(QdNumberEntry *self, const QdValue *value)
{
  qd_value_replace(&self->value, qd_value_ref(value));
  qd_number_entry_revert(self);
}

void
qd_number_entry_follow_value(QdNumberEntry *self, const QdValue *value)
{
  if (!qd_value_equal(self->value, value))
    qd_number_entry_set_value(self, value);
}

void
qd_number_entry_refuse(QdNumberEntry *self, const char *cause)
{
  self->edited = TRUE;
  complain(self, cause);
}
