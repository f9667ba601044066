#include "app/widgets/text-dialog.h"
#include "app/widgets/view.h"

#include <glib/gi18n.h>

/* GtkTextView is slow on one very long line, so a longer initial text is left out. */
#define MAX_INITIAL_LENGTH 20000

struct _QdTextDialog {
  AdwWindow parent_instance;
  GtkLabel *explanation;
  GtkTextView *text;
  GtkLabel *complaint;
  QdDocument *document;
  QdEditFunc edit;
};

G_DEFINE_FINAL_TYPE(QdTextDialog, qd_text_dialog, ADW_TYPE_WINDOW)

static void
on_ended(gpointer observer, const GError *error)
{
  QdTextDialog *self = observer;
  if (!error) {
    gtk_window_destroy(GTK_WINDOW(self));
    return;
  }
  gtk_label_set_text(self->complaint, error->message);
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), TRUE);
}

static void
accept(GtkWidget *widget, const char *action, GVariant *parameter)
{
  QdTextDialog *self = QD_TEXT_DIALOG(widget);
  g_autofree char *text = NULL;
  g_object_get(gtk_text_view_get_buffer(self->text), "text", &text, NULL);
  qd_document_edit_observed(self->document, self->edit, text, on_ended, self);
}

static gboolean
qd_text_dialog_close_request(GtkWindow *window)
{
  qd_document_cancel_edit(QD_TEXT_DIALOG(window)->document);
  return GTK_WINDOW_CLASS(qd_text_dialog_parent_class)->close_request(window);
}

static void
qd_text_dialog_finalize(GObject *object)
{
  g_clear_object(&QD_TEXT_DIALOG(object)->document);
  G_OBJECT_CLASS(qd_text_dialog_parent_class)->finalize(object);
}

static void
qd_text_dialog_class_init(QdTextDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_text_dialog_finalize;
  GTK_WINDOW_CLASS(class)->close_request = qd_text_dialog_close_request;
  gtk_widget_class_install_action(widget_class, "dialog.accept", NULL, accept);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("text-dialog"));
  gtk_widget_class_bind_template_child(widget_class, QdTextDialog, explanation);
  gtk_widget_class_bind_template_child(widget_class, QdTextDialog, text);
  gtk_widget_class_bind_template_child(widget_class, QdTextDialog, complaint);
}

static void
qd_text_dialog_init(QdTextDialog *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

void
qd_text_dialog_present(gpointer parent, const char *title, const char *explanation,
                       const char *initial, QdEditFunc edit)
{
  QdTextDialog *self = g_object_new(QD_TYPE_TEXT_DIALOG, "title", title, "transient-for",
                                    gtk_widget_get_root(parent), NULL);
  self->document = g_object_ref(qd_view_document(parent));
  self->edit = edit;
  gtk_label_set_text(self->explanation, explanation);
  if (strlen(initial) <= MAX_INITIAL_LENGTH)
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(self->text), initial, -1);
  gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->text));
  g_signal_emit_by_name(self->text, "select-all", TRUE);
  gtk_window_present(GTK_WINDOW(self));
}

typedef struct {
  QdDocument *document;
  QdEditFunc edit;
} Paste;

static void
on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autofree Paste *paste = data;
  g_autoptr(QdDocument) document = paste->document;
  g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

  if (text)
    qd_document_edit(document, paste->edit, text);
  else
    qd_document_tell(document, _("There is no text on the clipboard"));
}

void
qd_edit_from_clipboard(gpointer parent, QdEditFunc edit)
{
  Paste *paste = g_new(Paste, 1);
  *paste = (Paste){g_object_ref(qd_view_document(parent)), edit};
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(parent), NULL, on_clipboard_read, paste);
}
