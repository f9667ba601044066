#include "app/window/opening.h"
#include "app/state/recent.h"
#include "app/state/text-edits.h"
#include "app/widgets/dialogs.h"
#include "app/window/storage.h"
#include "model/document/file.h"

#include <glib/gi18n.h>

/* One file on its way through a worker thread. */
typedef struct {
  GFile *file;
  QdWork *work;
  QdOpening opening;  /* Its cancellable is the chore. */
  QdRecovery *orphan; /* Set where the file is a copy for recovery. */
} Transfer;

static void
transfer_free(gpointer data)
{
  Transfer *transfer = data;
  g_object_unref(transfer->file);
  g_clear_object(&transfer->opening.cancellable);
  qd_opening_clear(&transfer->opening);
  g_clear_pointer(&transfer->work, qd_work_unref);
  g_clear_pointer(&transfer->orphan, qd_recovery_postpone);
  g_free(transfer);
}

static void
load(GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
  Transfer *transfer = data;
  GError *error = NULL;
  transfer->work = qd_work_load(transfer->file, &transfer->opening, &error);
  qd_thread_cleanup();
  if (error)
    g_task_return_error(task, error);
  else
    g_task_return_boolean(task, TRUE);
}

static QdWindow *
window_for(QdWindow *window, const QdWork *work)
{
  if (qd_storage_is_modified(window)) {
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    g_action_group_activate_action(G_ACTION_GROUP(application), "new-window", NULL);
    window = gtk_application_get_windows(application)->data; /* The newest comes first. */
  }
  qd_document_reset(qd_view_document(window), work);
  return window;
}

static void
load_family(QdDocument *document, const QdForm *form, const QdOpening *opening)
{
  QdOffer offer = {0};
  g_autofree char *message =
      qd_describe_loading(qd_form_outline(form), opening->usual_d, opening->note, &offer);
  qd_document_commit(document, qd_work_with_loaded_form(qd_document_work(document), form));
  if (message)
    qd_document_offer(document, message, &offer);
  qd_offer_clear(&offer);
}

static void
on_loaded(GObject *source, GAsyncResult *result, gpointer unused)
{
  Transfer *transfer = g_task_get_task_data(G_TASK(result));
  QdWindow *window = QD_WINDOW(source);
  g_autoptr(GError) error = NULL;

  qd_document_end_chore(qd_view_document(window), transfer->opening.cancellable);
  if (qd_storage_is_closed(window) || g_cancellable_is_cancelled(transfer->opening.cancellable))
    return;
  if (!g_task_propagate_boolean(G_TASK(result), &error)) {
    qd_show_failure(window, _("The File Cannot Be Opened"), error);
  } else if (transfer->orphan) {
    qd_storage_adopt(window_for(window, transfer->work), g_steal_pointer(&transfer->orphan));
  } else {
    qd_recent_add(transfer->file);
    if (transfer->opening.is_document)
      qd_storage_mark_saved(window_for(window, transfer->work), transfer->file, transfer->work);
    else
      load_family(qd_view_document(window), transfer->work->given.form, &transfer->opening);
  }
}

QdWindow *
qd_open_work(QdWindow *window, const QdWork *work)
{
  window = window_for(window, work);
  qd_storage_mark_saved(window, NULL, work);
  return window;
}

static void
start_loading(gpointer window, GFile *file, QdRecovery *orphan)
{
  g_autoptr(GTask) task = g_task_new(window, NULL, on_loaded, NULL);
  Transfer transfer = {.file = g_object_ref(file),
                       .opening = {qd_work_d(qd_view_work(window)),
                                   qd_document_begin_chore(qd_view_document(window))},
                       .orphan = orphan};
  g_task_set_task_data(task, g_memdup2(&transfer, sizeof transfer), transfer_free);
  g_task_run_in_thread(task, load);
}

void
qd_open_file(QdWindow *window, GFile *file)
{
  start_loading(window, file, NULL);
}

static void
on_open_chosen(GFile *file, gpointer data)
{
  g_autoptr(QdWindow) window = data;
  if (file && !qd_storage_is_closed(window))
    qd_open_file(window, file);
}

static void
open_chooser(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_choose_file(window, _("Open"), NULL, on_open_chosen, g_object_ref(window));
}

static void
open_uri(GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
  qd_open_file(window, file);
}

static gboolean
on_drop(GtkDropTarget *target, const GValue *value, double x, double y, QdWindow *window)
{
  if (G_VALUE_HOLDS_STRING(value))
    return gtk_widget_activate_action(GTK_WIDGET(window), "win.load", "s",
                                      g_value_get_string(value));
  g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
  for (GSList *file = files; file; file = file->next)
    qd_open_file(window, file->data);
  return TRUE;
}

static void
on_recovery_answered(QdAnswer answer, gpointer orphan)
{
  GtkWindow *window =
      gtk_application_get_active_window(GTK_APPLICATION(g_application_get_default()));
  g_autoptr(GFile) file = qd_recovery_file(orphan);

  if (answer == QD_ANSWER_ACCEPT && QD_IS_WINDOW(window))
    start_loading(window, file, orphan);
  else if (answer == QD_ANSWER_DISCARD)
    qd_recovery_discard(orphan);
  else
    qd_recovery_postpone(orphan);
}

/* NULL where it is unknown. A remote file is not asked, as the window would wait for it. */
static GDateTime *
modification_time(GFile *file)
{
  g_autoptr(GFileInfo) info =
      g_file_is_native(file)
          ? g_file_query_info(file, "time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL)
          : NULL;
  g_autoptr(GDateTime) time = info ? g_file_info_get_modification_date_time(info) : NULL;
  return time ? g_date_time_to_local(time) : NULL;
}

static char *
describe_orphan(const QdRecovery *orphan)
{
  g_autoptr(GFile) copy = qd_recovery_file(orphan);
  g_autoptr(GFile) origin = qd_recovery_origin(orphan);
  g_autoptr(GDateTime) changed = modification_time(copy);
  g_autoptr(GDateTime) saved = origin ? modification_time(origin) : NULL;
  g_autofree char *name = origin ? g_file_get_parse_name(origin) : g_strdup(_("Untitled"));
  /* Translators: a date and time, as in “5 March 2024, 14:07”. */
  /* xgettext:no-c-format */
  g_autofree char *time = changed ? g_date_time_format(changed, _("%-d %B %Y, %H:%M")) : NULL;
  GString *text = g_string_new(_("Quadrille ended before this work was saved."));

  g_string_append_printf(text, "\n\n%s", name);
  if (time)
    g_string_append_printf(g_string_append_c(text, '\n'), _("Last changed: %s"), time);
  if (changed && saved && g_date_time_compare(saved, changed) > 0)
    g_string_append_printf(text, "\n\n%s",
                           _("The file is newer than this work, and saving would replace it."));
  return g_string_free(text, FALSE);
}

void
qd_offer_recovery(QdWindow *window)
{
  g_autoptr(GPtrArray) orphans = qd_recovery_find_orphans();
  for (guint n = 0; n < orphans->len; n++) {
    g_autofree char *body = describe_orphan(orphans->pdata[n]);
    qd_ask(window, _("Restore Unsaved Work?"), body, _("_Later"), _("_Restore"),
           on_recovery_answered, orphans->pdata[n]);
  }
}

void
qd_opening_attach(QdWindow *window)
{
  static const GActionEntry actions[] = {{"open", open_chooser}, {"open-uri", open_uri, "s"}};
  GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);

  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  gtk_drop_target_set_gtypes(drop, (GType[]){GDK_TYPE_FILE_LIST, G_TYPE_STRING}, 2);
  g_signal_connect(drop, "drop", G_CALLBACK(on_drop), window);
  gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(drop));
}
