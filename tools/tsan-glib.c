/* GLib orders threads with futexes and atomics that TSan cannot see. Linked into each program and
 * library, these wrappers tell TSan of the order that GLib's documentation promises. */
#define _GNU_SOURCE /* NOLINT: the C library's own name, for RTLD_DEFAULT. */

#include <dlfcn.h>
#include <gio/gio.h>
#include <sanitizer/tsan_interface.h>

/* The wrappers are not exported, so the name still finds GLib's function. */
#define REAL(name) ((__typeof__(name) *)dlsym(RTLD_DEFAULT, #name))

void
g_mutex_lock(GMutex *mutex)
{
  REAL(g_mutex_lock)(mutex);
  __tsan_acquire(mutex);
}

void
g_mutex_unlock(GMutex *mutex)
{
  __tsan_release(mutex);
  REAL(g_mutex_unlock)(mutex);
}

void
g_cond_wait(GCond *cond, GMutex *mutex)
{
  __tsan_release(mutex);
  REAL(g_cond_wait)(cond, mutex);
  __tsan_acquire(mutex);
}

gboolean
g_cond_wait_until(GCond *cond, GMutex *mutex, gint64 end_time)
{
  __tsan_release(mutex);
  gboolean woken = REAL(g_cond_wait_until)(cond, mutex, end_time);
  __tsan_acquire(mutex);
  return woken;
}

gboolean(g_once_init_enter)(volatile void *location)
{
  gboolean first = REAL(g_once_init_enter)(location);
  __tsan_acquire((void *)location);
  return first;
}

void(g_once_init_leave)(volatile void *location, gsize result)
{
  __tsan_release((void *)location);
  REAL(g_once_init_leave)(location, result);
}

/* Every use of a shared value comes before it is cleared. */

static _Thread_local GDestroyNotify pending_clear;

static void
clear_after_all(gpointer block)
{
  __tsan_acquire(block);
  if (pending_clear)
    pending_clear(block);
}

void
g_atomic_rc_box_release_full(gpointer mem_block, GDestroyNotify clear_func)
{
  __tsan_release(mem_block);
  pending_clear = clear_func;
  REAL(g_atomic_rc_box_release_full)(mem_block, clear_after_all);
}

/* A push comes before its own item, and every item before the pool is freed. */

typedef struct {
  GFunc func;
  gpointer data;
} Pool;

static void
run_item(gpointer item, gpointer data)
{
  __tsan_acquire(item);
  Pool *pool = data;
  pool->func(item, pool->data);
  __tsan_release(pool);
}

GThreadPool *
g_thread_pool_new(GFunc func, gpointer user_data, gint max_threads, gboolean exclusive,
                  GError **error)
{
  Pool *pool = g_new(Pool, 1);
  *pool = (Pool){func, user_data};
  return REAL(g_thread_pool_new)(run_item, pool, max_threads, exclusive, error);
}

gboolean
g_thread_pool_push(GThreadPool *pool, gpointer data, GError **error)
{
  __tsan_release(data);
  return REAL(g_thread_pool_push)(pool, data, error);
}

void
g_thread_pool_free(GThreadPool *pool, gboolean immediate, gboolean wait_)
{
  gpointer key = pool->user_data;
  REAL(g_thread_pool_free)(pool, immediate, wait_);
  if (wait_)
    __tsan_acquire(key);
}

/* A task's start comes before its thread, and its return before its callback. */

typedef struct {
  GAsyncReadyCallback callback;
  gpointer data;
} Callback;

static void
release_task(GTask *task)
{
  gpointer kept = g_object_get_data(G_OBJECT(task), "tsan-data");
  __tsan_release(task);
  if (kept)
    __tsan_release(kept);
}

static void
run_task(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  __tsan_acquire(task);
  ((GTaskThreadFunc)g_object_get_data(G_OBJECT(task), "tsan-func"))(task, source, data,
                                                                    cancellable);
  release_task(task);
}

static void
finish_task(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autofree Callback *callback = data;
  __tsan_acquire(result);
  if (callback->callback)
    callback->callback(source, result, callback->data);
  release_task(G_TASK(result));
}

GTask *
g_task_new(gpointer source_object, GCancellable *cancellable, GAsyncReadyCallback callback,
           gpointer callback_data)
{
  Callback *wrapped = g_new(Callback, 1);
  *wrapped = (Callback){callback, callback_data};
  return REAL(g_task_new)(source_object, cancellable, finish_task, wrapped);
}

void
g_task_run_in_thread(GTask *task, GTaskThreadFunc task_func)
{
  g_object_set_data(G_OBJECT(task), "tsan-func", (gpointer)task_func);
  __tsan_release(task);
  REAL(g_task_run_in_thread)(task, run_task);
}

/* Either thread may drop the last reference, and so free the task's data. */

typedef struct {
  gpointer data;
  GDestroyNotify destroy;
} TaskData;

static void
destroy_after_both(gpointer data)
{
  g_autofree TaskData *kept = data;
  __tsan_acquire(kept);
  if (kept->destroy)
    kept->destroy(kept->data);
}

void
g_task_set_task_data(GTask *task, gpointer task_data, GDestroyNotify task_data_destroy)
{
  TaskData *kept = g_new(TaskData, 1);
  *kept = (TaskData){task_data, task_data_destroy};
  g_object_set_data_full(G_OBJECT(task), "tsan-data", kept, destroy_after_both);
  REAL(g_task_set_task_data)(task, task_data, NULL);
}
