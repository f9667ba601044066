#include "app/widgets/formula-line.h"
#include "app/state/text-edits.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "app/widgets/formula-entry.h"
#include "app/widgets/widget-tree.h"
#include "model/formats/value-text.h"

#include <glib/gi18n.h>

struct _QdFormulaLine {
  QdView parent_instance;
  GtkLabel *symbol;
  QdFormulaEntry *entry;
  GtkLabel *complaint;
  gboolean is_target;
  gboolean follows; /* Whether the target was last shown as the family itself. */
};

G_DEFINE_FINAL_TYPE(QdFormulaLine, qd_formula_line, QD_TYPE_VIEW)

static const QdForm *
form_of(QdFormulaLine *self)
{
  const QdWork *work = qd_view_work(self);
  return self->is_target && work->given.target ? work->given.target : work->given.form;
}

static void
complain(QdFormulaLine *self, const char *cause)
{
  qd_label_update(self->complaint, cause ? cause : "");
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), cause != NULL);
  qd_widget_set_class(self->entry, "error", cause != NULL);
  if (cause)
    qd_accessible_announce(self->complaint, cause);
}

static void
show(QdFormulaLine *self)
{
  complain(self, NULL);
  qd_formula_entry_show(self->entry, form_of(self), !self->is_target);
}

/* Without the focus the entry shows the typeset form. */
static void
finish(QdFormulaLine *self)
{
  show(self);
  /* Not while the focus is on its way elsewhere, when the line still names its child. */
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
  if (focus && gtk_widget_is_ancestor(focus, GTK_WIDGET(self)))
    gtk_widget_activate_action(GTK_WIDGET(self), "focus.home", NULL);
}

static void
on_ended(gpointer self, const GError *error)
{
  if (!gtk_widget_get_root(self))
    return;
  if (error)
    complain(self, error->message);
  else
    finish(self);
}

static void
on_entered(QdFormulaLine *self, const char *text)
{
  qd_document_edit_observed(qd_view_document(self),
                            self->is_target ? qd_edit_target_from_text : qd_edit_family_from_text,
                            text, on_ended, self);
}

static void
on_edit(QdFormulaLine *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

static void
on_copy(QdFormulaLine *self)
{
  g_autofree char *form = qd_form_to_math(form_of(self));
  gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), form);
  qd_document_tell(qd_view_document(self), _("Copied the formula"));
}

static void
qd_formula_line_refresh(QdView *view, const QdWork *work)
{
  QdFormulaLine *self = QD_FORMULA_LINE(view);
  const QdForm *shown = qd_formula_entry_form(self->entry);
  gboolean follows = self->is_target && !work->given.target;

  if (!shown || follows != self->follows)
    qd_label_set_math(self->symbol, !self->is_target ? "A =" : follows ? "E = A =" : "E =");
  self->follows = follows;
  if (!shown || !qd_form_equal(shown, form_of(self)))
    show(self);
}

static void
qd_formula_line_highlight(QdView *view)
{
  gtk_widget_queue_draw(GTK_WIDGET(QD_FORMULA_LINE(view)->entry));
}

static gboolean
qd_formula_line_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(QD_FORMULA_LINE(widget)->entry));
}

static void
qd_formula_line_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  QdFormulaLine *self = QD_FORMULA_LINE(object);
  self->is_target = g_value_get_boolean(value);
  qd_accessible_set_name(self->entry, self->is_target ? _("Target") : _("Family"));
}

static void
qd_formula_line_class_init(QdFormulaLineClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_formula_line_refresh;
  QD_VIEW_CLASS(class)->highlight = qd_formula_line_highlight;
  widget_class->focus = qd_widget_focus_children;
  widget_class->grab_focus = qd_formula_line_grab_focus;
  G_OBJECT_CLASS(class)->set_property = qd_formula_line_set_property;
  g_object_class_install_property(
      G_OBJECT_CLASS(class), 1,
      g_param_spec_boolean("target", NULL, NULL, FALSE,
                           G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS));

  g_type_ensure(QD_TYPE_FORMULA_ENTRY);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("formula-line"));
  gtk_widget_class_bind_template_child(widget_class, QdFormulaLine, symbol);
  gtk_widget_class_bind_template_child(widget_class, QdFormulaLine, entry);
  gtk_widget_class_bind_template_child(widget_class, QdFormulaLine, complaint);
  gtk_widget_class_bind_template_callback(widget_class, on_entered);
  gtk_widget_class_bind_template_callback(widget_class, finish);
  gtk_widget_class_bind_template_callback(widget_class, on_edit);
  gtk_widget_class_bind_template_callback(widget_class, on_copy);
}

static void
qd_formula_line_init(QdFormulaLine *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
