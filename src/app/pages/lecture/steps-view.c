#include "app/pages/lecture/steps-view.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "app/widgets/fit-box.h"
#include "app/widgets/matrix-card.h"
#include "model/formats/markup.h"
#include "model/lecture/steps.h"

#include <glib/gi18n.h>

#define CAPTION_PERCENT 135
#define FADE_MILLISECONDS 160
#define FADE_FROM 0.45

typedef enum {
  CONSTRUCTION,
  ELIMINATION,
  MINOR
} Walk;

static const char *const places[] = {[CONSTRUCTION] = "lecture/construction",
                                     [ELIMINATION] = "lecture/elimination",
                                     [MINOR] = "lecture/minor"};

struct _QdStepsView {
  QdView parent_instance;
  Walk walk;
  GtkWidget *to_first, *back, *forward, *to_last;
  GtkLabel *position;
  GtkLabel *caption;
  GtkLabel *caption_room;
  GtkWidget *figures;
  QdMatrixCard *first, *second;
  GtkEventController *keys; /* The window's, while the view is in sight. */
  AdwAnimation *fade;
  QdRunner *runner;
  QdStep *step;
  gboolean moved; /* Whether the user asked for the step that is on its way. */
};

G_DEFINE_FINAL_TYPE(QdStepsView, qd_steps_view, QD_TYPE_VIEW)

typedef struct {
  QdWork *work;
  Walk walk;
  int number;
  QdPair entry;
} Request;

static void
request_free(gpointer data)
{
  Request *request = data;
  qd_work_unref(request->work);
  g_free(request);
}

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  const Request *request = input;
  if (request->walk == CONSTRUCTION)
    return qd_construction_step(request->work->family, request->number);
  if (request->walk == ELIMINATION)
    return qd_elimination_step(request->work->family, request->number, progress, error);
  g_autoptr(QdStep) step =
      qd_minor_step(request->work->q, request->entry.i, request->entry.j, request->number);
  if (step->second.table && !qd_table_learn_signs(step->second.table, progress, error))
    return NULL;
  return g_steal_pointer(&step);
}

static QdMarks
mark_role(const QdTable *table, int row, int column, gpointer figure)
{
  return qd_marks_of_role(qd_figure_role(figure, row, column));
}

static void
show_figure(QdMatrixCard *card, QdFigure *figure)
{
  const QdTable *table = figure->table;
  QdTypesetter *typesetter = qd_canvas_typesetter();
  /* The marks come first: showing a table reads them. */
  qd_matrix_card_set_marks(card, mark_role, figure);
  qd_matrix_card_show(card, table ? qd_table_ref(table) : NULL);
  gtk_widget_set_visible(GTK_WIDGET(card), table != NULL);
  /* Cells keep their width from step to step, for as long as the numbers fit. */
  if (table &&
      qd_table_content_ems(table, typesetter, 900) <= qd_table_steady_ems(table, typesetter))
    qd_matrix_view_set_table(qd_matrix_card_view(card), table, TRUE);
}

static void
set_large(GtkLabel *label, const char *math_text)
{
  g_autofree char *markup = qd_math_sentence_to_markup(
      math_text, qd_canvas_size(GTK_WIDGET(label)) * CAPTION_PERCENT / 100);
  g_autofree char *large = g_strdup_printf("<span size='%d%%'>%s</span>", CAPTION_PERCENT, markup);
  gtk_label_set_markup(label, large);
}

/* Takes the focus from the grid or a matrix, which would keep the arrow keys to themselves. */
static void
focus_buttons(QdStepsView *self)
{
  if (!gtk_widget_grab_focus(self->forward))
    gtk_widget_grab_focus(self->back);
}

static void
show_position(QdStepsView *self)
{
  const QdStep *step = self->step;
  g_autofree char *position = g_strdup_printf(_("Step %d of %d"), step->number, step->count);
  gboolean had_focus = gtk_widget_get_focus_child(gtk_widget_get_parent(self->forward)) != NULL;
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
  gtk_label_set_text(self->position, position);
  gtk_widget_set_sensitive(self->to_first, step->number > 1);
  gtk_widget_set_sensitive(self->back, step->number > 1);
  gtk_widget_set_sensitive(self->forward, step->number < step->count);
  gtk_widget_set_sensitive(self->to_last, step->number < step->count);
  if (had_focus && focus && !gtk_widget_is_sensitive(focus))
    focus_buttons(self);
}

static void
on_unknown(gpointer owner)
{
  QdStepsView *self = owner;
  qd_matrix_card_show(self->first, NULL);
  qd_matrix_card_show(self->second, NULL);
  gtk_label_set_text(self->caption, "");
}

static void
on_late(gpointer owner, double fraction)
{
  QdStepsView *self = owner;
  g_autofree char *text = g_strdup_printf(_("Working it out… %d%%"), (int)(100 * fraction));
  set_large(self->caption, text);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdStepsView *self = owner;
  if (!result) {
    on_unknown(self);
    gtk_label_set_text(self->caption, error->message);
    return;
  }
  g_autoptr(QdStep) before = self->step;
  self->step = result;
  show_figure(self->first, &self->step->first);
  show_figure(self->second, &self->step->second);
  set_large(self->caption, self->step->caption);
  show_position(self);
  if (self->moved) {
    qd_accessible_announce(self, gtk_label_get_text(self->caption));
    adw_animation_play(self->fade);
  }
  self->moved = FALSE;
}

static const QdJobKind step_job = {
    .run = compute,
    .free_input = request_free,
    .free_result = (GDestroyNotify)qd_step_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static QdSceneOptions
options_of(QdStepsView *self)
{
  return qd_stage_options(qd_view_stage(self), places[self->walk]);
}

static void
qd_steps_view_refresh(QdView *view, const QdWork *work)
{
  QdStepsView *self = QD_STEPS_VIEW(view);
  QdSceneOptions options = options_of(self);
  Request request = {qd_work_ref(work), self->walk, qd_scene_options_step(&options), options.entry};
  if (request.walk == MINOR)
    qd_matrix_card_set_caption(self->second, _("Click an entry, or press Enter on it"));
  qd_runner_start(self->runner, g_memdup2(&request, sizeof request));
}

/* QD_LAST_STEP stays at the last as the family changes. */
static void
go_to(QdStepsView *self, int number)
{
  QdSceneOptions options = options_of(self);
  options.steps_taken = number == QD_LAST_STEP ? number : number - 1;
  self->moved = TRUE;
  qd_stage_set_options(qd_view_stage(self), places[self->walk], options);
}

static void
move_by(QdStepsView *self, int distance)
{
  if (!self->step)
    return;
  int count = self->step->count;
  QdSceneOptions options = options_of(self);
  int number = MIN(qd_scene_options_step(&options), count) + distance;
  if (number >= 1 && number <= count)
    go_to(self, number == count ? QD_LAST_STEP : number);
}

static void
on_button(QdStepsView *self, GtkWidget *button)
{
  if (button == self->to_first || button == self->to_last)
    go_to(self, button == self->to_first ? 1 : QD_LAST_STEP);
  else
    move_by(self, button == self->back ? -1 : 1);
}

static void
on_entry_picked(QdStepsView *self, int row, int column)
{
  if (self->walk != MINOR)
    return;
  QdSceneOptions options = options_of(self);
  options.entry = (QdPair){row, column};
  self->moved = TRUE;
  qd_stage_set_options(qd_view_stage(self), places[MINOR], options);
}

static gboolean
on_key(QdStepsView *self, guint key, guint code, GdkModifierType modifiers)
{
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
  if ((key != GDK_KEY_Left && key != GDK_KEY_Right) ||
      (modifiers & gtk_accelerator_get_default_mod_mask()) ||
      (focus && gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER)))
    return FALSE;
  move_by(self, key == GDK_KEY_Left ? -1 : 1);
  return TRUE;
}

/* The arrows work wherever the focus is, unless the widget there has its own use for them. */
static void
qd_steps_view_map(GtkWidget *widget)
{
  QdStepsView *self = QD_STEPS_VIEW(widget);
  GTK_WIDGET_CLASS(qd_steps_view_parent_class)->map(widget);
  self->keys = gtk_event_controller_key_new();
  g_signal_connect_swapped(self->keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(gtk_widget_get_root(widget)), self->keys);
  focus_buttons(self);
}

static void
qd_steps_view_unmap(GtkWidget *widget)
{
  GtkEventController *keys = g_steal_pointer(&QD_STEPS_VIEW(widget)->keys);
  gtk_widget_remove_controller(gtk_event_controller_get_widget(keys), keys);
  GTK_WIDGET_CLASS(qd_steps_view_parent_class)->unmap(widget);
}

static void
qd_steps_view_dispose(GObject *object)
{
  g_clear_object(&QD_STEPS_VIEW(object)->fade);
  G_OBJECT_CLASS(qd_steps_view_parent_class)->dispose(object);
}

static void
qd_steps_view_finalize(GObject *object)
{
  g_clear_pointer(&QD_STEPS_VIEW(object)->step, qd_step_free);
  G_OBJECT_CLASS(qd_steps_view_parent_class)->finalize(object);
}

static void
qd_steps_view_class_init(QdStepsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = qd_steps_view_dispose;
  G_OBJECT_CLASS(class)->finalize = qd_steps_view_finalize;
  widget_class->map = qd_steps_view_map;
  widget_class->unmap = qd_steps_view_unmap;
  QD_VIEW_CLASS(class)->refresh = qd_steps_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("steps-view"));
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, to_first);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, back);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, forward);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, to_last);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, position);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, caption);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, caption_room);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, figures);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, first);
  gtk_widget_class_bind_template_child(widget_class, QdStepsView, second);
  gtk_widget_class_bind_template_callback(widget_class, on_button);
}

static void
set_opacity(double opacity, gpointer widget)
{
  gtk_widget_set_opacity(widget, opacity);
}

static void
qd_steps_view_init(QdStepsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_view_follow_stage(self);
  self->runner = qd_view_add_analysis(self, &step_job);

  self->fade =
      adw_timed_animation_new(self->figures, FADE_FROM, 1, FADE_MILLISECONDS,
                              adw_callback_animation_target_new(set_opacity, self->figures, NULL));
  /* Room for two lines, so that a caption that wraps does not move the matrices. */
  set_large(self->caption_room, "\n");
  g_signal_connect_swapped(qd_matrix_card_view(self->second), "activated",
                           G_CALLBACK(on_entry_picked), self);
}

static GtkWidget *
steps_view_new(Walk walk)
{
  QdStepsView *self = g_object_new(QD_TYPE_STEPS_VIEW, NULL);
  self->walk = walk;
  /* The earlier matrix comes and goes beside the one that is being built. */
  qd_fit_box_set_as_pair(QD_FIT_BOX(self->figures), walk == CONSTRUCTION);
  qd_view_set_needs(self, walk == MINOR ? QD_NEEDS_RATIONAL_Q : QD_NEEDS_RATIONAL_FAMILY);
  return GTK_WIDGET(self);
}

GtkWidget *
qd_steps_view_new_construction(void)
{
  return steps_view_new(CONSTRUCTION);
}

GtkWidget *
qd_steps_view_new_elimination(void)
{
  return steps_view_new(ELIMINATION);
}

GtkWidget *
qd_steps_view_new_minor(void)
{
  return steps_view_new(MINOR);
}
