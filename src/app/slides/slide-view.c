#include "app/slides/slide-view.h"
#include "app/slides/slide-input.h"
#include "app/slides/spot-widgets.h"
#include "app/widgets/canvas.h"
#include "app/widgets/present-scene.h"
#include "app/widgets/snapshot-painter.h"

#include <glib/gi18n.h>

struct _QdSlideView {
  QdView parent_instance;
  QdRunner *runner;
  QdRunner *forerunner;
  QdSlide *next; /* That of the next scene, worked out ahead, or NULL. */
  QdScene *asked;
  QdSlide *slide;
  int number; /* Of the slide's scene. */
  gboolean waiting;
  int postponed; /* Steps asked for while the length of the walk was not known. */

  QdSlideFrame frame;
  GPtrArray *framed_scenes; /* Those that the frame is for, or NULL. */
  QdSlideLayout *layout;
  QdSlideState state;
  QdColouring colouring;
};

G_DEFINE_FINAL_TYPE(QdSlideView, qd_slide_view, QD_TYPE_VIEW)

static guint laid_out_signal;

static void
update_frame(QdSlideView *self, int width, int height)
{
  const QdWork *work = qd_view_work(self);
  if (self->frame.width == width && self->frame.height == height &&
      self->framed_scenes == work->scenes)
    return;
  g_clear_pointer(&self->framed_scenes, g_ptr_array_unref);
  self->framed_scenes = work->scenes ? g_ptr_array_ref(work->scenes) : NULL;
  self->frame = qd_slide_frame(work, width, height, qd_canvas_typesetter());
}

static void
lay_out(QdSlideView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  g_autoptr(QdSlideLayout) old = g_steal_pointer(&self->layout);
  const QdSpot *cursor = g_steal_pointer(&self->state.cursor);

  if (!self->slide || gtk_widget_get_width(widget) <= 0 || gtk_widget_get_height(widget) <= 0)
    return;
  update_frame(self, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
  self->layout =
      qd_slide_layout_new(self->slide, &self->frame, self->number,
                          qd_work_scene_count(qd_view_work(self)), qd_canvas_typesetter());
  if (cursor)
    self->state.cursor = qd_slide_spot_like(self->layout, cursor);
  qd_spot_widgets_show(widget, self->layout);
  g_signal_emit(self, laid_out_signal, 0);
  gtk_widget_queue_draw(widget);
}

/* Takes the slide. */
static void
show(QdSlideView *self, QdSlide *slide)
{
  g_autoptr(QdSlide) old = self->slide;
  self->slide = slide;
  self->number = qd_document_scene(qd_view_document(self));
  self->colouring = *qd_document_colouring(qd_view_document(self));
  lay_out(self);
}

static gpointer
compute(gconstpointer scene, QdProgress *progress, GError **error)
{
  return qd_slide_new(scene, progress, error);
}

/* Laying it out once loads its fonts, too. */
static void
on_next_done(gpointer owner, gpointer slide, const GError *error)
{
  QdSlideView *self = owner;
  g_clear_pointer(&self->next, qd_slide_free);
  self->next = slide;
  if (self->layout)
    qd_slide_layout_free(qd_slide_layout_new(slide, &self->frame, 0, 0, qd_canvas_typesetter()));
}

static const QdJobKind next_slide_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_scene_unref,
    .free_result = (GDestroyNotify)qd_slide_free,
    .done = on_next_done,
};

static void
work_ahead(QdSlideView *self)
{
  const QdWork *work = qd_view_work(self);
  if (self->number == qd_work_scene_count(work))
    return;
  const QdScene *scene = qd_work_scene(work, self->number + 1);
  if (!self->next || !qd_scene_equal(self->next->scene, scene))
    qd_runner_start(self->forerunner, qd_scene_ref(scene));
}

static void
on_done(gpointer owner, gpointer slide, const GError *error)
{
  QdSlideView *self = owner;
  self->waiting = FALSE;
  show(self, slide);
  work_ahead(self);
  int by = self->postponed > 0 ? 1 : -1;
  while (self->postponed != 0 && !qd_runner_is_busy(self->runner)) {
    self->postponed -= by;
    qd_slide_view_advance(self, by);
  }
}

/* Until then the slide before stays, whole, so that nothing flickers. */
static void
on_late(gpointer owner, double fraction)
{
  QdSlideView *self = owner;
  g_autofree char *note = g_strdup_printf(_("Working it out… %d%%"), (int)(100 * fraction));
  show(self, qd_slide_new_waiting(self->asked, note));
  self->waiting = TRUE;
}

static const QdJobKind slide_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_scene_unref,
    .free_result = (GDestroyNotify)qd_slide_free,
    .done = on_done,
    .late = on_late,
    .same_frame = TRUE,
};

static void
qd_slide_view_refresh(QdView *view, const QdWork *work)
{
  QdSlideView *self = QD_SLIDE_VIEW(view);
  if (qd_stage_is_being_set(qd_view_stage(self)))
    return;
  g_clear_pointer(&self->asked, qd_scene_unref);
  self->asked = qd_scene_live(self);
  if (self->next && qd_scene_equal(self->next->scene, self->asked)) {
    qd_runner_cancel(self->runner);
    on_done(self, g_steal_pointer(&self->next), NULL);
  } else {
    qd_runner_start(self->runner, qd_scene_ref(self->asked));
  }
}

static void
qd_slide_view_highlight(QdView *view)
{
  int lit = qd_view_lit(view);
  QD_SLIDE_VIEW(view)->state.lit =
      lit ? qd_triple_from_number(qd_work_d(qd_view_work(view)), lit) : QD_NO_TRIPLE;
  gtk_widget_queue_draw(GTK_WIDGET(view));
}

static void
qd_slide_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdSlideView *self = QD_SLIDE_VIEW(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  gboolean blank = gtk_widget_has_css_class(widget, "blank");

  painter.colouring = &self->colouring;
  painter.box(&painter, (QdRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)},
              0, 0, blank ? (QdColour){0, 0, 0, 1} : painter.palette->paper);
  if (self->layout && !blank)
    qd_slide_draw(&painter, self->layout, &self->state);
}

static void
measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
        int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = 0;
}

static void
allocate(GtkWidget *widget, int width, int height, int baseline)
{
  QdSlideView *self = QD_SLIDE_VIEW(widget);
  if (!self->layout || self->frame.width != width || self->frame.height != height)
    lay_out(self);
}

static void
qd_slide_view_unmap(GtkWidget *widget)
{
  QdSlideView *self = QD_SLIDE_VIEW(widget);
  self->postponed = 0;
  self->state.cursor = NULL;
  g_clear_pointer(&self->layout, qd_slide_layout_free);
  g_clear_pointer(&self->slide, qd_slide_free);
  g_clear_pointer(&self->next, qd_slide_free);
  GTK_WIDGET_CLASS(qd_slide_view_parent_class)->unmap(widget);
  qd_spot_widgets_show(widget, NULL);
  qd_view_invalidate(self);
}

static void
qd_slide_view_finalize(GObject *object)
{
  QdSlideView *self = QD_SLIDE_VIEW(object);
  g_clear_pointer(&self->asked, qd_scene_unref);
  g_clear_pointer(&self->framed_scenes, g_ptr_array_unref);
  G_OBJECT_CLASS(qd_slide_view_parent_class)->finalize(object);
}

static void
qd_slide_view_class_init(QdSlideViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_slide_view_finalize;
  widget_class->snapshot = qd_slide_view_snapshot;
  widget_class->unmap = qd_slide_view_unmap;
  QD_VIEW_CLASS(class)->refresh = qd_slide_view_refresh;
  QD_VIEW_CLASS(class)->highlight = qd_slide_view_highlight;
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  laid_out_signal = g_signal_new("laid-out", QD_TYPE_SLIDE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
qd_slide_view_init(QdSlideView *self)
{
  self->runner = qd_view_add_analysis(self, &slide_job);
  self->forerunner = qd_view_add_analysis(self, &next_slide_job);
  qd_view_follow_stage(self);
  qd_view_follow_preference(self, "entries");
  qd_view_follow_preference(self, "hints");
  gtk_widget_set_layout_manager(GTK_WIDGET(self), gtk_custom_layout_new(NULL, measure, allocate));
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  qd_slide_input_attach(self);
}

const QdSlideLayout *
qd_slide_view_layout(QdSlideView *self)
{
  return self->layout;
}

QdSlideState *
qd_slide_view_state(QdSlideView *self)
{
  return &self->state;
}

/* Going back, a walk ends at the step that its scene holds. */
static gboolean
take_step(QdSlideView *self, int by)
{
  const QdScene *scene = self->slide->scene;
  int first = self->number
                  ? qd_scene_options_step(&qd_work_scene(qd_view_work(self), self->number)->options)
                  : 1;
  int step = self->slide->step + by;
  QdSceneOptions options = scene->options;

  if (step > self->slide->steps || (by < 0 && step < first))
    return FALSE;
  options.steps_taken = step == self->slide->steps ? QD_LAST_STEP : step - 1;
  qd_stage_set_options(qd_view_stage(self), qd_slide_address(scene->page), options);
  return TRUE;
}

void
qd_slide_view_advance(QdSlideView *self, int by)
{
  gboolean is_walk = self->asked && qd_slide_is_walk(self->asked);
  /* A walk that is slow to come can be passed over. */
  if (is_walk && qd_runner_is_busy(self->runner) && !self->waiting)
    self->postponed += by;
  else if (!is_walk || self->waiting || !self->slide || !take_step(self, by))
    gtk_widget_activate_action(GTK_WIDGET(self), by > 0 ? "win.next-scene" : "win.previous-scene",
                               NULL);
}
