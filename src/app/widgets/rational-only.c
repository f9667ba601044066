#include "app/widgets/rational-only.h"
#include "app/widgets/view.h"
#include "model/formats/value-text.h"

#include <glib/gi18n.h>

#define RETRY_KEY "qd-retry"

typedef struct {
  GtkWidget *widget; /* Weak. */
  const char *action;
} Retry;

static void
retry_free(gpointer retry)
{
  g_clear_weak_pointer(&((Retry *)retry)->widget);
  g_free(retry);
}

/* NULL where the member would not do either. */
static char *
offer_label(const QdWork *work, QdNeeds needs)
{
  if (!qd_work_member_would_do(work, needs))
    return NULL;
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  g_autofree char *values = qd_assignment_to_math(present);
  return g_strdup_printf(_("Go On at %s"), values);
}

gboolean
qd_require_rational(gpointer widget, QdNeeds needs, const char *action)
{
  g_autoptr(GError) error = NULL;
  if (qd_work_check_needs(qd_view_work(widget), needs, &error))
    return TRUE;
  g_autofree char *label = offer_label(qd_view_work(widget), needs);
  Retry *retry = g_memdup2(&(Retry){NULL, g_intern_string(action)}, sizeof(Retry));
  g_set_weak_pointer(&retry->widget, widget);
  g_object_set_data_full(G_OBJECT(gtk_widget_get_root(widget)), RETRY_KEY, retry, retry_free);
  qd_document_offer(qd_view_document(widget), error->message,
                    &(QdOffer){label, label ? (char *)"win.go-on" : NULL});
  return FALSE;
}

void
qd_go_on_with_member(gpointer window)
{
  Retry *retry = g_object_steal_data(window, RETRY_KEY);
  if (!retry)
    return;
  qd_document_commit(qd_view_document(window),
                     qd_work_with_member_wanted(qd_view_work(window), TRUE));
  if (retry->widget && gtk_widget_get_mapped(retry->widget))
    gtk_widget_activate_action(retry->widget, retry->action, NULL);
  retry_free(retry);
}

GtkWidget *
qd_rational_notice_new(void)
{
  GtkWidget *notice = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                   18, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, NULL);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "halign", GTK_ALIGN_CENTER, NULL);
  gtk_widget_add_css_class(label, "title-3");
  gtk_widget_add_css_class(button, "pill");
  gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), "win.member(true)");
  gtk_box_append(GTK_BOX(notice), label);
  gtk_box_append(GTK_BOX(notice), button);
  return notice;
}

void
qd_rational_notice_show(GtkWidget *notice, const QdWork *work, QdNeeds needs)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *label = offer_label(work, needs);
  GtkWidget *button = gtk_widget_get_last_child(notice);
  if (!qd_work_check_needs(work, needs, &error))
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(notice)), error->message);
  gtk_button_set_label(GTK_BUTTON(button), label ? label : "");
  gtk_widget_set_visible(button, label != NULL);
}
