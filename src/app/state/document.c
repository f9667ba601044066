#include "app/state/document.h"
#include "app/state/runner.h"
#include "model/document/scenes.h"

typedef struct {
  QdWork *work;
  int scene;
} Step;

struct _QdDocument {
  GObject parent_instance;
  GArray *history; /* Of Step. */
  guint position;
  QdColouring colouring;
  int coloured_scene;

  QdRunner *editor;
  QdEditEnded ended;
  gpointer observer; /* Weak. */
  GPtrArray *chores;
  guint chore_pulse;
};

G_DEFINE_FINAL_TYPE(QdDocument, qd_document, G_TYPE_OBJECT)

enum {
  CHANGED,
  MESSAGE,
  PROGRESS,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

/* What goes to the worker, and what comes back. */
typedef struct {
  QdEditFunc func;
  QdWork *work;
  char *text;
  QdOffer offer;
} Parcel;

static Parcel *
parcel_new(QdEditFunc func, QdWork *work, char *text)
{
  Parcel *parcel = g_new0(Parcel, 1);
  parcel->func = func;
  parcel->work = work;
  parcel->text = text;
  return parcel;
}

static void
parcel_free(gpointer data)
{
  Parcel *parcel = data;
  g_clear_pointer(&parcel->work, qd_work_unref);
  g_free(parcel->text);
  qd_offer_clear(&parcel->offer);
  g_free(parcel);
}

static gpointer
run_edit(gconstpointer input, QdProgress *progress, GError **error)
{
  const Parcel *request = input;
  QdEdit edit = {request->work, request->text, progress, NULL};
  QdWork *work = request->func(&edit, error);
  if (work && !qd_work_check_values(work, error))
    g_clear_pointer(&work, qd_work_unref);
  Parcel *outcome = parcel_new(NULL, work, edit.message);
  outcome->offer = edit.offer;
  if (work)
    return outcome;
  parcel_free(outcome);
  return NULL;
}

static void
on_edit_done(gpointer owner, gpointer result, const GError *error)
{
  QdDocument *self = owner;
  Parcel *outcome = result;

  g_signal_emit(self, signals[PROGRESS], 0, -1.0);
  if (outcome) {
    qd_document_commit(self, qd_work_ref(outcome->work));
    if (outcome->text)
      qd_document_offer(self, outcome->text, &outcome->offer);
    parcel_free(outcome);
  }
  if (self->observer)
    self->ended(self->observer, error);
  else if (error)
    qd_document_tell(self, error->message);
}

static void
on_edit_late(gpointer owner, double fraction)
{
  g_signal_emit(owner, signals[PROGRESS], 0, fraction);
}

static const QdJobKind edit_job = {
    .run = run_edit,
    .free_input = parcel_free,
    .free_result = parcel_free,
    .done = on_edit_done,
    .late = on_edit_late,
    .same_frame = TRUE,
};

static void
qd_document_finalize(GObject *object)
{
  QdDocument *self = QD_DOCUMENT(object);
  g_clear_weak_pointer(&self->observer);
  qd_runner_free(self->editor);
  g_clear_handle_id(&self->chore_pulse, g_source_remove);
  g_ptr_array_unref(self->chores);
  g_array_unref(self->history);
  G_OBJECT_CLASS(qd_document_parent_class)->finalize(object);
}

static void
qd_document_class_init(QdDocumentClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_document_finalize;
  signals[CHANGED] = g_signal_new("changed", QD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
  signals[MESSAGE] = g_signal_new("message", QD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_POINTER);
  signals[PROGRESS] = g_signal_new("progress", QD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);
}

static void
step_clear(gpointer step)
{
  qd_work_unref(((Step *)step)->work);
}

static void
qd_document_init(QdDocument *self)
{
  self->history = g_array_new(FALSE, FALSE, sizeof(Step));
  g_array_set_clear_func(self->history, step_clear);
  self->chores = g_ptr_array_new();
  self->editor = qd_runner_new(&edit_job, self);
}

QdDocument *
qd_document_new(const QdWork *work)
{
  QdDocument *self = g_object_new(QD_TYPE_DOCUMENT, NULL);
  g_array_append_vals(self->history, &(Step){qd_work_ref(work)}, 1);
  qd_colouring_follow(&self->colouring, qd_form_outline(work->given.form));
  return self;
}

const QdWork *
qd_document_work(QdDocument *self)
{
  return g_array_index(self->history, Step, self->position).work;
}

int
qd_document_scene(QdDocument *self)
{
  return g_array_index(self->history, Step, self->position).scene;
}

const QdColouring *
qd_document_colouring(QdDocument *self)
{
  return &self->colouring;
}

static void
move_to(QdDocument *self, guint position)
{
  qd_document_cancel_edit(self);
  self->position = position;
  /* A scene starts with the same colours each time, which are those of its page in the PDF. */
  if (qd_document_scene(self) && qd_document_scene(self) != self->coloured_scene)
    self->colouring = (QdColouring){0};
  self->coloured_scene = qd_document_scene(self);
  qd_colouring_follow(&self->colouring, qd_form_outline(qd_document_work(self)->given.form));
  g_signal_emit(self, signals[CHANGED], 0);
}

/* Takes the work. What is the same as the step before adds none. */
static void
append_after(QdDocument *self, guint position, QdWork *work, int scene)
{
  const Step *before = &g_array_index(self->history, Step, position);
  gboolean is_same = scene == before->scene && qd_work_equal(work, before->work);

  if (is_same)
    qd_work_unref(work);
  if (is_same && position == self->position)
    return;
  g_array_set_size(self->history, position + 1);
  if (!is_same)
    g_array_append_vals(self->history, &(Step){work, scene}, 1);
  move_to(self, self->history->len - 1);
}

/* The current scene may have been moved, edited or deleted. */
static int
scene_within(QdDocument *self, const QdWork *work)
{
  const QdWork *before = qd_document_work(self);
  int scene = qd_document_scene(self);
  int found = scene ? qd_work_find_scene(work, qd_work_scene(before, scene)) : 0;
  return !found && qd_work_scene_count(work) == qd_work_scene_count(before) ? scene : found;
}

void
qd_document_commit(QdDocument *self, QdWork *work)
{
  append_after(self, self->position, work, scene_within(self, work));
}

void
qd_document_amend(QdDocument *self, QdWork *work)
{
  append_after(self, self->position - (self->position > 0), work, scene_within(self, work));
}

void
qd_document_continue(QdDocument *self, const QdWork *start, QdWork *work)
{
  gboolean has_step =
      self->position > 0 && g_array_index(self->history, Step, self->position - 1).work == start;
  (has_step ? qd_document_amend : qd_document_commit)(self, work);
}

gboolean
qd_document_commit_typed(QdDocument *self, QdWork *work)
{
  g_autoptr(GError) error = NULL;
  if (qd_work_check_values(work, &error)) {
    qd_document_commit(self, work);
    return TRUE;
  }
  qd_work_unref(work);
  qd_document_tell(self, error->message);
  return FALSE;
}

void
qd_document_commit_scene(QdDocument *self, QdWork *work, int scene)
{
  append_after(self, self->position, work, scene);
}

void
qd_document_reset(QdDocument *self, const QdWork *work)
{
  g_array_prepend_vals(self->history, &(Step){qd_work_ref(work)}, 1);
  g_array_set_size(self->history, 1);
  move_to(self, 0);
}

void
qd_document_toggle(QdDocument *self, int number)
{
  const QdWork *work = qd_document_work(self);
  qd_document_commit(self,
                     qd_work_with_toggled(work, qd_triple_from_number(qd_work_d(work), number)));
}

void
qd_document_load(QdDocument *self, const QdFamily *family)
{
  qd_document_commit(self, qd_work_with_loaded(qd_document_work(self), family));
}

gboolean
qd_document_can_undo(QdDocument *self)
{
  return self->position > 0;
}

gboolean
qd_document_can_redo(QdDocument *self)
{
  return self->position + 1 < self->history->len;
}

/* Whether the step only went from one scene to another. */
static gboolean
is_turn(QdDocument *self, guint position)
{
  const Step *step = &g_array_index(self->history, Step, position);
  return position > 0 && step[-1].scene && step->scene && step->scene != step[-1].scene &&
         step->work->scenes == step[-1].work->scenes;
}

/* Turns since the last edit of a scene are passed over, so that it is the edit that is undone. */
void
qd_document_undo(QdDocument *self)
{
  guint edit = self->position;
  while (is_turn(self, edit))
    edit--;
  if (edit > 0 && g_array_index(self->history, Step, edit - 1).scene)
    move_to(self, edit - 1);
  else if (qd_document_can_undo(self))
    move_to(self, self->position - 1);
}

void
qd_document_redo(QdDocument *self)
{
  if (qd_document_can_redo(self))
    move_to(self, self->position + 1);
}

void
qd_document_tell(QdDocument *self, const char *message)
{
  qd_document_offer(self, message, &(QdOffer){0});
}

void
qd_document_offer(QdDocument *self, const char *message, const QdOffer *offer)
{
  g_signal_emit(self, signals[MESSAGE], 0, message, offer);
}

void
qd_offer_clear(QdOffer *offer)
{
  g_clear_pointer(&offer->label, g_free);
  g_clear_pointer(&offer->action, g_free);
}

void
qd_document_edit(QdDocument *self, QdEditFunc func, const char *text)
{
  qd_document_edit_observed(self, func, text, NULL, NULL);
}

void
qd_document_edit_observed(QdDocument *self, QdEditFunc func, const char *text, QdEditEnded ended,
                          gpointer observer)
{
  self->ended = ended;
  g_set_weak_pointer(&self->observer, observer);
  qd_runner_start(self->editor,
                  parcel_new(func, qd_work_ref(qd_document_work(self)), g_strdup(text)));
}

void
qd_document_cancel_edit(QdDocument *self)
{
  if (!qd_runner_is_busy(self->editor))
    return;
  qd_runner_cancel(self->editor);
  g_signal_emit(self, signals[PROGRESS], 0, -1.0);
}

static gboolean
on_chore_late(gpointer self)
{
  if (!qd_runner_is_busy(QD_DOCUMENT(self)->editor))
    g_signal_emit(self, signals[PROGRESS], 0, 0.0);
  return G_SOURCE_CONTINUE;
}

GCancellable *
qd_document_begin_chore(QdDocument *self)
{
  GCancellable *chore = g_cancellable_new();
  g_ptr_array_add(self->chores, chore);
  if (!self->chore_pulse)
    self->chore_pulse = g_timeout_add(QD_LATE_MILLISECONDS, on_chore_late, self);
  return chore;
}

void
qd_document_end_chore(QdDocument *self, GCancellable *chore)
{
  if (!g_ptr_array_remove(self->chores, chore) || self->chores->len > 0)
    return;
  g_clear_handle_id(&self->chore_pulse, g_source_remove);
  g_signal_emit(self, signals[PROGRESS], 0, -1.0);
}

void
qd_document_cancel_chores(QdDocument *self)
{
  while (self->chores->len > 0) {
    g_cancellable_cancel(self->chores->pdata[0]);
    qd_document_end_chore(self, self->chores->pdata[0]);
  }
}
