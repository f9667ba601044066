#include "app/window/storage.h"
#include "app/state/recent.h"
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

/* One save, on its way through a worker thread. */
typedef struct {
  GFile *file;
  QdWork *work;
} Transfer;

static void
transfer_free(gpointer data)
{
  Transfer *transfer = data;
  g_object_unref(transfer->file);
  qd_work_unref(transfer->work);
  g_free(transfer);
}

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

void
qd_storage_mark_saved(QdWindow *window, GFile *file, const QdWork *work)
{
  Storage *storage = storage_of(window);
  g_set_object(&storage->file, file);
  g_clear_pointer(&storage->saved, qd_work_unref);
  storage->saved = work ? qd_work_ref(work) : NULL;
  update(window);
}

gboolean
qd_storage_is_closed(QdWindow *window)
{
  return storage_of(window) == NULL;
}

gboolean
qd_storage_is_modified(QdWindow *window)
{
  return storage_of(window)->modified;
}

void
qd_storage_adopt(QdWindow *window, QdRecovery *orphan)
{
  g_autoptr(GFile) origin = qd_recovery_origin(orphan);
  qd_recovery_discard(storage_of(window)->recovery);
  storage_of(window)->recovery = orphan;
  qd_storage_mark_saved(window, origin, NULL);
}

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
  qd_thread_cleanup();
  if (error)
    g_task_return_error(task, error);
  else
    g_task_return_boolean(task, TRUE);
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
  qd_storage_mark_saved(QD_WINDOW(window), transfer->file, transfer->work);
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
  if (!file) {
    storage->closing = FALSE;
    return;
  }
  g_autoptr(GTask) task = g_task_new(window, NULL, on_stored, NULL);
  Transfer transfer = {g_object_ref(file), qd_work_ref(qd_view_work(window))};
  g_task_set_task_data(task, g_memdup2(&transfer, sizeof transfer), transfer_free);
  g_task_run_in_thread(task, store);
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
  static const GActionEntry actions[] = {{"save", save}, {"save-as", save_as}};
  Storage *storage = g_new0(Storage, 1);

  storage->recovery = qd_recovery_new();
  g_object_set_data_full(G_OBJECT(window), "qd-storage", storage, storage_free);
  qd_storage_mark_saved(window, NULL, qd_view_work(window));
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  g_signal_connect_swapped(qd_view_document(window), "changed", G_CALLBACK(update), window);
  g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
}
