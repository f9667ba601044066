/* The scenes of a lecture, counted from 1. A scene never changes. */
#pragma once

#include "model/document/work.h"

typedef struct {
  char *caption;
  QdWork *work; /* Without scenes of its own. */
  char *page;   /* "matrices", or with a tab "lecture/diagram". */
  int chosen;   /* The number of the selected parameter, or 0. */
} QdScene;

QD_BEGIN_EXPORTS

/* Fails past the limit on the number of scenes. */
gboolean qd_work_check_scene_count(int count, GError **error);

int qd_work_scene_count(const QdWork *work);
const QdScene *qd_work_scene(const QdWork *work, int number);
gboolean qd_work_equal_scenes(const QdWork *a, const QdWork *b);
/* Whether saving `work` over `saved` would add nothing: it is the same, or shows one of its scenes.
 */
gboolean qd_work_is_held_by(const QdWork *work, const QdWork *saved);

/* These return new work. The scene is copied, and becomes the scene of this number. */
QdWork *qd_work_with_scene_added(const QdWork *work, int number, const QdScene *scene);
QdWork *qd_work_with_scene_removed(const QdWork *work, int number);
QdWork *qd_work_with_scene_moved(const QdWork *work, int from, int to);
QdWork *qd_work_with_scene_captioned(const QdWork *work, int number, const char *caption);
/* What the scene shows, with all the scenes kept. */
QdWork *qd_work_with_scene_shown(const QdWork *work, int number);

/* The built-in tour, in the user's language. */
QdWork *qd_work_new_tour(void);

QD_END_EXPORTS
