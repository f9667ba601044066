/* The scenes of a lecture, counted from 1. A scene never changes. */
#pragma once

#include "model/document/work.h"

#define QD_LAST_STEP G_MAXINT

typedef enum {
  QD_FIGURE_OF_PAGE,
  QD_FIGURE_HAT,     /* Q with Q̂. */
  QD_FIGURE_FORMULA, /* The family as a 3-form. */
  QD_FIGURE_TITLE,   /* None: the title stands in the middle. */
} QdFigureChoice;

typedef enum {
  QD_GRID_AUTOMATIC,
  QD_GRID_SHOWN,
  QD_GRID_HIDDEN,
} QdGridChoice;

/* How a scene shows its page. Zero is each field's default, and all zeros is all that a document of
 * version 1 can say. */
typedef struct {
  gboolean values; /* In place of symbols. */
  gboolean without_hints;
  QdFigureChoice figure;
  QdGridChoice grid;
  guint32 adjoints; /* Bit i chooses A_i. */
  int steps_taken;  /* In a walk: its step less 1, or QD_LAST_STEP. */
  QdPair entry;     /* The chosen entry of Q̂ in the walk of a minor, and elsewhere of Q. */
  int size;         /* Of the supports that are listed; by default the least. */
} QdSceneOptions;

typedef struct {
  char *caption;
  QdWork *work; /* Without scenes of its own. */
  char *page;   /* "matrices", or with a tab "lecture/diagram". */
  int chosen;   /* The number of the selected parameter, or 0. */
  char *title;  /* In a scene that is yet to be copied, NULL will do for "". */
  QdSceneOptions options;
} QdScene;

static inline gboolean
qd_scene_options_equal(const QdSceneOptions *a, const QdSceneOptions *b)
{
  return memcmp(a, b, sizeof *a) == 0;
}

/* The number of the step, as the functions of lecture/steps.h take it. */
static inline int
qd_scene_options_step(const QdSceneOptions *options)
{
  return options->steps_taken == QD_LAST_STEP ? QD_LAST_STEP : options->steps_taken + 1;
}

QD_BEGIN_EXPORTS

/* A new scene with copies of the model's strings. */
QdScene *qd_scene_new(const QdScene *model);
QdScene *qd_scene_ref(const QdScene *scene);
void qd_scene_unref(QdScene *scene);
gboolean qd_scene_equal(const QdScene *a, const QdScene *b);

/* Fails past the limit on the number of scenes. */
gboolean qd_work_check_scene_count(int count, GError **error);

int qd_work_scene_count(const QdWork *work);
const QdScene *qd_work_scene(const QdWork *work, int number);
/* The number of this very scene, or 0. Moving a scene, or changing others, keeps it the same. */
int qd_work_find_scene(const QdWork *work, const QdScene *scene);
gboolean qd_work_equal_scenes(const QdWork *a, const QdWork *b);
/* Whether saving `work` over `saved` would add nothing: it is the same, or shows one of its scenes.
 */
gboolean qd_work_is_held_by(const QdWork *work, const QdWork *saved);

/* These return new work. The scene is copied, and becomes the scene of this number. */
QdWork *qd_work_with_scene_added(const QdWork *work, int number, const QdScene *scene);
QdWork *qd_work_with_scene_removed(const QdWork *work, int number);
QdWork *qd_work_with_scene_moved(const QdWork *work, int from, int to);
QdWork *qd_work_with_scene_replaced(const QdWork *work, int number, const QdScene *scene);
/* What the scene shows, with all the scenes kept. */
QdWork *qd_work_with_scene_shown(const QdWork *work, int number);

/* The built-in tour, in the user's language. */
QdWork *qd_work_new_tour(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdScene, qd_scene_unref)

QD_END_EXPORTS
