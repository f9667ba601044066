#include "app/widgets/verdict.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/view.h"

#include <glib/gi18n.h>

/* A detail with thousand-digit numbers would take long to lay out, only to be elided. */
#define MAX_DETAIL_LENGTH 600

struct _QdVerdict {
  AdwBin parent_instance;
  GtkStack *sign;
  GtkImage *icon;
  GtkSpinner *spinner;
  GtkLabel *headline;
  GtkLabel *detail;
};

G_DEFINE_FINAL_TYPE(QdVerdict, qd_verdict, ADW_TYPE_BIN)

static const struct {
  const char *icon;
  const char *css_class;
} looks[] = {
    [QD_VERDICT_YES] = {"qd-yes-symbolic", "success"},
    [QD_VERDICT_NOT_YET] = {"qd-not-yet-symbolic", "warning"},
    [QD_VERDICT_NO] = {"qd-no-symbolic", "error"},
};

static void
qd_verdict_class_init(QdVerdictClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("verdict"));
  gtk_widget_class_bind_template_child(widget_class, QdVerdict, sign);
  gtk_widget_class_bind_template_child(widget_class, QdVerdict, icon);
  gtk_widget_class_bind_template_child(widget_class, QdVerdict, spinner);
  gtk_widget_class_bind_template_child(widget_class, QdVerdict, headline);
  gtk_widget_class_bind_template_child(widget_class, QdVerdict, detail);
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_STATUS);
}

static void
qd_verdict_init(QdVerdict *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

static void
set_words(QdVerdict *self, const char *headline, const char *detail)
{
  g_autofree char *start =
      g_utf8_substring(detail, 0, MIN(g_utf8_strlen(detail, -1), MAX_DETAIL_LENGTH));
  g_autofree char *shown = g_strconcat(start, detail[strlen(start)] ? "…" : "", NULL);

  if (!g_str_equal(headline, gtk_label_get_text(self->headline))) {
    gtk_label_set_text(self->headline, headline);
    qd_accessible_set_name(self, headline);
    qd_accessible_announce(self, headline);
  }
  if (!g_str_equal(shown, gtk_label_get_text(self->detail))) {
    gtk_label_set_text(self->detail, shown);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, shown,
                                   -1);
  }
}

void
qd_verdict_set_sign(GtkImage *image, QdVerdictKind kind)
{
  if (g_strcmp0(gtk_image_get_icon_name(image), looks[kind].icon) != 0)
    gtk_image_set_from_icon_name(image, looks[kind].icon);
  for (gsize n = 0; n < G_N_ELEMENTS(looks); n++)
    qd_widget_set_class(image, looks[n].css_class, n == kind);
}

void
qd_verdict_show(QdVerdict *self, QdVerdictKind kind, const char *headline, const char *detail)
{
  qd_verdict_set_sign(self->icon, kind);
  gtk_spinner_stop(self->spinner);
  gtk_stack_set_visible_child(self->sign, GTK_WIDGET(self->icon));
  set_words(self, headline, detail);
}

void
qd_verdict_wait(QdVerdict *self)
{
  gtk_stack_set_visible_child(self->sign, GTK_WIDGET(self->spinner));
  gtk_label_set_text(self->headline, "");
  gtk_label_set_text(self->detail, "");
}

void
qd_verdict_spin(QdVerdict *self)
{
  gtk_spinner_start(self->spinner);
  set_words(self, _("Computing…"), "");
}
