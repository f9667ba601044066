#include "model/document/scenes.h"

#include <glib/gi18n-lib.h>

#define MAX_SCENES 500

gboolean
qd_work_check_scene_count(int count, GError **error)
{
  if (count <= MAX_SCENES)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("A document holds %d scenes at most"), MAX_SCENES);
  return FALSE;
}

static void
scene_clear(gpointer data)
{
  QdScene *scene = data;
  g_free(scene->caption);
  qd_work_unref(scene->work);
  g_free(scene->page);
  g_free(scene->title);
}

QdScene *
qd_scene_ref(const QdScene *scene)
{
  return g_atomic_rc_box_acquire((QdScene *)scene);
}

void
qd_scene_unref(QdScene *scene)
{
  g_atomic_rc_box_release_full(scene, scene_clear);
}

QdScene *
qd_scene_new(const QdScene *model)
{
  QdScene *scene = g_atomic_rc_box_new(QdScene);
  *scene = (QdScene){g_strdup(model->caption),
                     qd_work_with_scenes(model->work, NULL),
                     g_strdup(model->page),
                     model->chosen,
                     g_strdup(model->title ? model->title : ""),
                     model->options};
  return scene;
}

static GPtrArray *
copy_scenes(const QdWork *work)
{
  GPtrArray *scenes = g_ptr_array_new_with_free_func((GDestroyNotify)qd_scene_unref);
  for (int n = 0; n < qd_work_scene_count(work); n++)
    g_ptr_array_add(scenes, qd_scene_ref(work->scenes->pdata[n]));
  return scenes;
}

int
qd_work_scene_count(const QdWork *work)
{
  return work->scenes ? (int)work->scenes->len : 0;
}

const QdScene *
qd_work_scene(const QdWork *work, int number)
{
  return work->scenes->pdata[number - 1];
}

int
qd_work_find_scene(const QdWork *work, const QdScene *scene)
{
  guint slot = 0;
  return work->scenes && g_ptr_array_find(work->scenes, scene, &slot) ? (int)slot + 1 : 0;
}

gboolean
qd_scene_equal(const QdScene *a, const QdScene *b)
{
  return a == b ||
         (g_str_equal(a->caption, b->caption) && g_str_equal(a->page, b->page) &&
          g_str_equal(a->title, b->title) && qd_scene_options_equal(&a->options, &b->options) &&
          a->chosen == b->chosen && qd_work_equal_on_stage(a->work, b->work));
}

gboolean
qd_work_equal_scenes(const QdWork *a, const QdWork *b)
{
  if (qd_work_scene_count(a) != qd_work_scene_count(b))
    return FALSE;
  for (int n = 1; n <= qd_work_scene_count(a); n++)
    if (!qd_scene_equal(qd_work_scene(a, n), qd_work_scene(b, n)))
      return FALSE;
  return TRUE;
}

gboolean
qd_work_is_held_by(const QdWork *work, const QdWork *saved)
{
  if (!qd_work_equal_scenes(work, saved))
    return FALSE;
  for (int n = 1; n <= qd_work_scene_count(saved); n++)
    if (qd_work_equal_on_stage(work, qd_work_scene(saved, n)->work))
      return TRUE;
  return qd_work_equal_on_stage(work, saved);
}

QdWork *
qd_work_with_scene_added(const QdWork *work, int number, const QdScene *scene)
{
  g_autoptr(GPtrArray) scenes = copy_scenes(work);
  g_ptr_array_insert(scenes, number - 1, qd_scene_new(scene));
  return qd_work_with_scenes(work, scenes);
}

QdWork *
qd_work_with_scene_removed(const QdWork *work, int number)
{
  g_autoptr(GPtrArray) scenes = copy_scenes(work);
  g_ptr_array_remove_index(scenes, number - 1);
  return qd_work_with_scenes(work, scenes);
}

QdWork *
qd_work_with_scene_moved(const QdWork *work, int from, int to)
{
  g_autoptr(GPtrArray) scenes = copy_scenes(work);
  g_ptr_array_insert(scenes, to - 1, g_ptr_array_steal_index(scenes, from - 1));
  return qd_work_with_scenes(work, scenes);
}

QdWork *
qd_work_with_scene_replaced(const QdWork *work, int number, const QdScene *scene)
{
  g_autoptr(QdWork) without = qd_work_with_scene_removed(work, number);
  return qd_work_with_scene_added(without, number, scene);
}

QdWork *
qd_work_with_scene_shown(const QdWork *work, int number)
{
  return qd_work_with_scenes(qd_work_scene(work, number)->work, work->scenes);
}

gboolean
qd_work_equal(const QdWork *a, const QdWork *b)
{
  return qd_work_equal_on_stage(a, b) && qd_work_equal_scenes(a, b);
}
