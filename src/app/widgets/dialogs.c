#include "config.h"
#include "app/widgets/dialogs.h"
#include "model/quadrille.h"

#include <glib/gi18n.h>

typedef struct {
  QdFileChosen chosen;
  QdAnswered answered;
  QdAnswer answer;
  gpointer data;
} Reply;

static Reply *
reply_new(Reply reply)
{
  return g_memdup2(&reply, sizeof reply);
}

static GtkWindow *
window_of(gpointer widget)
{
  return GTK_WINDOW(gtk_widget_get_root(widget));
}

static void
on_chooser_response(GtkFileChooser *chooser, int response, gpointer data)
{
  g_autofree Reply *reply = data;
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
  g_object_unref(chooser);
  reply->chosen(file, reply->data);
}

void
qd_choose_file(gpointer parent, const char *title, const char *suggested_name, QdFileChosen chosen,
               gpointer data)
{
  GtkFileChooserAction action =
      suggested_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new(title, window_of(parent), action, NULL, NULL);

  if (suggested_name)
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), suggested_name);
  g_signal_connect(chooser, "response", G_CALLBACK(on_chooser_response),
                   reply_new((Reply){.chosen = chosen, .data = data}));
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static void
deliver_answer(gpointer data)
{
  g_autofree Reply *reply = data;
  reply->answered(reply->answer, reply->data);
}

/* The answer may close the parent, which libadwaita 1.2 expects to outlive the dialog. */
static void
on_question_response(GObject *dialog, const char *response, Reply *reply)
{
  if (g_str_equal(response, "accept"))
    reply->answer = QD_ANSWER_ACCEPT;
  else
    reply->answer = g_str_equal(response, "discard") ? QD_ANSWER_DISCARD : QD_ANSWER_CANCEL;
  g_signal_handlers_disconnect_by_data(dialog, reply);
  g_idle_add_once(deliver_answer, reply);
}

/* libadwaita 1.7 has two labels for the heading, and measures both at the lesser of their least
 * widths. GTK warns unless these are equal. */
static void
let_heading_shrink(GtkWidget *widget, const char *heading)
{
  GtkLabel *label = GTK_IS_LABEL(widget) ? GTK_LABEL(widget) : NULL;
  if (label && g_str_equal(gtk_label_get_label(label), heading)) {
    gtk_widget_set_size_request(widget, 120, -1);
    if (!gtk_label_get_wrap(label))
      gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
  }
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    let_heading_shrink(child, heading);
}

static AdwMessageDialog *
message_dialog_new(gpointer parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new(window_of(parent), heading, body);
  let_heading_shrink(dialog, heading);
  return ADW_MESSAGE_DIALOG(dialog);
}

void
qd_ask(gpointer parent, const char *heading, const char *body, const char *cancel,
       const char *accept, QdAnswered answered, gpointer data)
{
  AdwMessageDialog *dialog = message_dialog_new(parent, heading, body);

  adw_message_dialog_add_responses(dialog, "close", cancel, "discard", _("_Discard"), "accept",
                                   accept, NULL);
  adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance(dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, "accept");
  g_signal_connect(dialog, "response", G_CALLBACK(on_question_response),
                   reply_new((Reply){.answered = answered, .data = data}));
  gtk_window_present(GTK_WINDOW(dialog));
}

void
qd_show_failure(gpointer parent, const char *heading, const GError *error)
{
  AdwMessageDialog *dialog = message_dialog_new(parent, heading, error->message);
  adw_message_dialog_add_response(dialog, "close", _("_Close"));
  gtk_window_present(GTK_WINDOW(dialog));
}

void
qd_show_about(GtkWindow *parent)
{
  adw_show_about_window(
      parent, "application-name", "Quadrille", "application-icon", QD_APP_ID, "version",
      qd_version(), "developer-name", _("The Quadrille contributors"), "license-type",
      GTK_LICENSE_MIT_X11, "comments",
      _("Exact computation with quadratic 2-step nilpotent Lie algebras.\n\nAfter “Quadratic "
        "2-step Lie algebras: Computational algorithms and classification”, by Pilar Benito, "
        "Daniel de-la-Concepción, Jorge Roldán-López and Iciar Sesma."),
      NULL);
}
