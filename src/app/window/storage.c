#include "app/window/storage.h"
#include "app/state/recent.h"
#include "app/state/recovery.h"
#include "app/state/text-edits.h"
#include "app/widgets/dialogs.h"
#include "model/document/file.h"
#include "model/document/scenes.h"

#include <glib/gi18n.h>

typedef struct {
  GFile *file;   /* NULL until the first save. */
  QdWork *saved; /* NULL for recovered work, which counts as unsaved. */
  QdRecovery *recovery;
  gboolean modified;
  gboolean saving;
  gboolean closing; /* Whether to close once the save is done. */
} Storage;

/* One open or save, on its way through a worker thread. */
typedef struct {
  GFile *file;
  QdWork *work;
  QdOpening opening;  /* Its cancellable is the chore. */
  QdRecovery *orphan; /* Set where the file is a copy for recovery. */
} Transfer;

static Storage *
storage_of(gpointer window)
{
  return g_object_get_data(window, "qd-storage");
}

static void
storage_free(gpointer data)
{
  Storage *storage = data;
  g_clear_object(&storage->file);
  g_clear_pointer(&storage->saved, qd_work_unref);
  qd_recovery_discard(storage->recovery);
  g_free(storage);
}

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
start_transfer(gpointer window, Transfer transfer, GTaskThreadFunc run, GAsyncReadyCallback done)
{
  g_autoptr(GTask) task = g_task_new(window, NULL, done, NULL);
  g_object_ref(transfer.file);
  g_task_set_task_data(task, g_memdup2(&transfer, sizeof transfer), transfer_free);
  g_task_run_in_thread(task, run);
}

static void
finish_transfer(GTask *task, GError *error)
{
  qd_thread_cleanup();
  if (error)
    g_task_return_error(task, error);
  else
    g_task_return_boolean(task, TRUE);
}

static char *
name_of(const Storage *storage)
{
  return storage->file ? qd_file_title(storage->file) : g_strdup(_("Untitled"));
}

static void
update(gpointer window)
{
  Storage *storage = storage_of(window);
  const QdWork *work = qd_view_work(window);
  gboolean modified = !storage->saved || !qd_work_is_held_by(work, storage->saved);
  g_autofree char *name = name_of(storage);
  g_autofree char *title = g_strdup_printf("%s%s – Quadrille", modified ? "• " : "", name);

  if (modified || storage->modified)
    qd_recovery_keep(storage->recovery, modified ? work : NULL, storage->file);
  storage->modified = modified;
  if (g_strcmp0(title, gtk_window_get_title(window)) == 0)
    return;
  g_autofree char *marked = g_strconcat(modified ? "• " : "", name, NULL);
  gtk_window_set_title(window, title);
  qd_window_show_name(window, marked);
}

static void
mark_saved(gpointer window, GFile *file, const QdWork *work)
{
  Storage *storage = storage_of(window);
  g_set_object(&storage->file, file);
  g_clear_pointer(&storage->saved, qd_work_unref);
  storage->saved = work ? qd_work_ref(work) : NULL;
  update(window);
}

/* Opening */

static void
load(GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
  Transfer *transfer = data;
  GError *error = NULL;
  transfer->work = qd_work_load(transfer->file, &transfer->opening, &error);
  finish_transfer(task, error);
}

static QdWindow *
window_for(QdWindow *window, const QdWork *work)
{
  if (!storage_of(window)->modified) {
    qd_document_reset(qd_view_document(window), work);
    return window;
  }
  QdWindow *other = qd_window_new(gtk_window_get_application(GTK_WINDOW(window)), work);
  gtk_window_present(GTK_WINDOW(other));
  return other;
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
  if (!storage_of(window) || g_cancellable_is_cancelled(transfer->opening.cancellable))
    return;
  if (!g_task_propagate_boolean(G_TASK(result), &error)) {
    qd_show_failure(window, _("The File Cannot Be Opened"), error);
  } else if (transfer->orphan) {
    g_autoptr(GFile) origin = qd_recovery_origin(transfer->orphan);
    window = window_for(window, transfer->work);
    qd_recovery_discard(storage_of(window)->recovery);
    storage_of(window)->recovery = g_steal_pointer(&transfer->orphan);
    mark_saved(window, origin, NULL);
  } else {
    qd_recent_add(transfer->file);
    if (transfer->opening.is_document)
      mark_saved(window_for(window, transfer->work), transfer->file, transfer->work);
    else
      load_family(qd_view_document(window), transfer->work->given.form, &transfer->opening);
  }
}

QdWindow *
qd_storage_show(QdWindow *window, const QdWork *work)
{
  window = window_for(window, work);
  mark_saved(window, NULL, work);
  return window;
}

static void
start_loading(gpointer window, GFile *file, QdRecovery *orphan)
{
  Transfer transfer = {.file = file,
                       .opening = {qd_work_d(qd_view_work(window)),
                                   qd_document_begin_chore(qd_view_document(window))},
                       .orphan = orphan};
  start_transfer(window, transfer, load, on_loaded);
}

void
qd_storage_open(QdWindow *window, GFile *file)
{
  start_loading(window, file, NULL);
}

static void
on_open_chosen(GFile *file, gpointer data)
{
  g_autoptr(QdWindow) window = data;
  if (file && storage_of(window))
    qd_storage_open(window, file);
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
  qd_storage_open(window, file);
}

static gboolean
on_drop(GtkDropTarget *target, const GValue *value, double x, double y, QdWindow *window)
{
  if (G_VALUE_HOLDS_STRING(value))
    return gtk_widget_activate_action(GTK_WIDGET(window), "win.load", "s",
                                      g_value_get_string(value));
  g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
  for (GSList *file = files; file; file = file->next)
    qd_storage_open(window, file->data);
  return TRUE;
}

/* Recovering */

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
qd_storage_offer_recovery(QdWindow *window)
{
  g_autoptr(GPtrArray) orphans = qd_recovery_find_orphans();
  for (guint n = 0; n < orphans->len; n++) {
    g_autofree char *body = describe_orphan(orphans->pdata[n]);
    qd_ask(window, _("Restore Unsaved Work?"), body, _("_Later"), _("_Restore"),
           on_recovery_answered, orphans->pdata[n]);
  }
}

/* Saving and closing */

static void
close_now(gpointer window)
{
  g_signal_handlers_disconnect_by_func(qd_view_document(window), update, window);
  g_object_set_data(window, "qd-storage", NULL);
  qd_window_remember_size(window);
  gtk_window_destroy(window);
}

static void
store(GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
  const Transfer *transfer = data;
  GError *error = NULL;
  qd_work_save(transfer->work, transfer->file, NULL, &error);
  finish_transfer(task, error);
}

static void
on_stored(GObject *window, GAsyncResult *result, gpointer unused)
{
  const Transfer *transfer = g_task_get_task_data(G_TASK(result));
  Storage *storage = storage_of(window);
  gboolean closing = storage->closing;
  g_autoptr(GError) error = NULL;

  storage->saving = storage->closing = FALSE;
  if (!g_task_propagate_boolean(G_TASK(result), &error)) {
    qd_show_failure(window, _("The Work Was Not Saved"), error);
    return;
  }
  qd_recent_add(transfer->file);
  mark_saved(window, transfer->file, transfer->work);
  if (closing)
    gtk_window_close(GTK_WINDOW(window));
  else
    qd_document_tell(qd_view_document(window), _("Saved"));
}

static void
save_to(GFile *file, gpointer window)
{
  Storage *storage = storage_of(window);
  if (storage->saving)
    return;
  storage->saving = file != NULL;
  if (file)
    start_transfer(window, (Transfer){.file = file, .work = qd_work_ref(qd_view_work(window))},
                   store, on_stored);
  else
    storage->closing = FALSE;
}

static void
on_save_chosen(GFile *file, gpointer data)
{
  g_autoptr(QdWindow) window = data;
  if (storage_of(window))
    save_to(file, window);
}

static void
save_as(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_autofree char *name = name_of(storage_of(window));
  g_autofree char *suggested =
      g_strconcat(name, storage_of(window)->file ? "" : ".quadrille", NULL);
  qd_choose_file(window, _("Save As"), suggested, on_save_chosen, g_object_ref(window));
}

static void
save(GSimpleAction *action, GVariant *unused, gpointer window)
{
  if (storage_of(window)->file)
    save_to(storage_of(window)->file, window);
  else
    save_as(NULL, NULL, window);
}

static void
on_close_answered(QdAnswer answer, gpointer data)
{
  g_autoptr(QdWindow) window = data;
  if (!storage_of(window))
    return;
  storage_of(window)->closing = answer == QD_ANSWER_ACCEPT;
  if (answer == QD_ANSWER_ACCEPT)
    save(NULL, NULL, window);
  else if (answer == QD_ANSWER_DISCARD && !storage_of(window)->saving)
    close_now(window);
}

static gboolean
on_close_request(QdWindow *window)
{
  Storage *storage = storage_of(window);
  gboolean asked = storage->closing;

  storage->closing = storage->saving || storage->modified;
  if (!storage->closing)
    close_now(window);
  else if (!storage->saving && !asked)
    qd_ask(window, _("Save Changes?"), _("What is not saved will be lost."), _("_Cancel"),
           _("_Save"), on_close_answered, g_object_ref(window));
  return GDK_EVENT_STOP;
}

void
qd_storage_attach(QdWindow *window)
{
  static const GActionEntry actions[] = {
      {"open", open_chooser}, {"open-uri", open_uri, "s"}, {"save", save}, {"save-as", save_as}};
  GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
  Storage *storage = g_new0(Storage, 1);

  storage->recovery = qd_recovery_new();
  g_object_set_data_full(G_OBJECT(window), "qd-storage", storage, storage_free);
  mark_saved(window, NULL, qd_view_work(window));
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  g_signal_connect_swapped(qd_view_document(window), "changed", G_CALLBACK(update), window);
  g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);

  gtk_drop_target_set_gtypes(drop, (GType[]){GDK_TYPE_FILE_LIST, G_TYPE_STRING}, 2);
  g_signal_connect(drop, "drop", G_CALLBACK(on_drop), window);
  gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(drop));
}
