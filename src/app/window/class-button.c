#include "app/window/class-button.h"
#include "app/widgets/accessibility.h"
#include "app/state/classifier.h"

#include <glib/gi18n.h>

struct _QdClassButton {
  QdView parent_instance;
  GtkWidget *button;
  GtkLabel *kind;
  GtkLabel *name;
  QdRunner *runner;
};

G_DEFINE_FINAL_TYPE(QdClassButton, qd_class_button, QD_TYPE_VIEW)

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdClassButton *self = owner;
  g_autofree QdClassification *classification = result;
  g_autofree char *name = classification ? qd_classification_name(*classification) : g_strdup("…");
  if (g_str_equal(name, gtk_label_get_text(self->name)))
    return;

  g_autofree char *spoken = g_strdup_printf(_("Class: %s"), name);
  g_autofree char *what = classification ? qd_classification_describe(*classification) : NULL;
  gtk_widget_set_tooltip_text(self->button, what ? what : _("Show the Class and Its Invariants"));
  gtk_label_set_text(self->kind, classification && classification->type ? _("Type") : _("Class"));
  gtk_label_set_text(self->name, name);
  qd_accessible_set_name(self->button, spoken);
}

static void
on_unknown(gpointer owner)
{
  on_done(owner, NULL, NULL);
}

static const QdJobKind class_job = {
    QD_CLASSIFY_JOB,
    .done = on_done,
    .unknown = on_unknown,
};

static void
qd_class_button_refresh(QdView *view, const QdWork *work)
{
  qd_runner_start(QD_CLASS_BUTTON(view)->runner, qd_form_ref(work->shown.form));
}

static void
qd_class_button_class_init(QdClassButtonClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_class_button_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("class-button"));
  gtk_widget_class_bind_template_child(widget_class, QdClassButton, button);
  gtk_widget_class_bind_template_child(widget_class, QdClassButton, kind);
  gtk_widget_class_bind_template_child(widget_class, QdClassButton, name);
}

static void
qd_class_button_init(QdClassButton *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &class_job);
}
