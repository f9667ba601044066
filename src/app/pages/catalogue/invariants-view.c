#include "app/pages/catalogue/invariants-view.h"
#include "app/pages/catalogue/quintic-view.h"
#include "app/widgets/busy-bar.h"
#include "app/widgets/facts.h"
#include "app/widgets/matrix-card.h"
#include "model/classify/strata.h"
#include "model/formats/math-text.h"
#include "model/invariants/invariants.h"

#include <glib/gi18n.h>

struct _QdInvariantsView {
  QdView parent_instance;
  QdFacts *facts;
  QdBusyBar *busy;
  QdMatrixCard *stabiliser;
  GtkAdjustment *element;
  QdMatrixCard *splitting;
  QdRunner *runner;
  QdRunner *describer; /* For roots and variables. */
  QdInvariants *invariants;
};

G_DEFINE_FINAL_TYPE(QdInvariantsView, qd_invariants_view, QD_TYPE_VIEW)

static gpointer
compute(gconstpointer family, QdProgress *progress, GError **error)
{
  return qd_invariants_new(family, progress, error);
}

/* Takes the table. */
static void
show_facts(QdInvariantsView *self, QdTable *table)
{
  qd_facts_begin(self->facts);
  for (char **cell = table->cells; *cell; cell += 2)
    qd_facts_add(self->facts, cell[0], "%s", cell[1]);
  qd_facts_end(self->facts);
  qd_table_unref(table);
}

static void
show_element(QdInvariantsView *self)
{
  int number = (int)gtk_adjustment_get_value(self->element);
  if (!self->invariants || number > (int)self->invariants->stabiliser->len)
    return;
  g_autofree char *name = qd_math_symbol("X", number);
  g_autoptr(QdMatrix) element = qd_invariants_symmetry(self->invariants, number);
  qd_matrix_card_show(self->stabiliser, qd_table_new_matrix(name, element));
}

/* Takes the invariants, which may be NULL. */
static void
show_matrices(QdInvariantsView *self, QdInvariants *invariants)
{
  int elements = invariants ? (int)invariants->stabiliser->len : 0;
  gboolean splits = invariants && invariants->summands->len > 1;

  g_clear_pointer(&self->invariants, qd_invariants_free);
  self->invariants = invariants;
  qd_busy_bar_hide(self->busy);
  gtk_widget_set_visible(GTK_WIDGET(self->stabiliser), elements > 0);
  gtk_widget_set_visible(GTK_WIDGET(self->splitting), splits);
  gtk_adjustment_configure(self->element, 1, 1, MAX(elements, 1), 1, 1, 0);
  show_element(self);
  if (splits)
    qd_matrix_card_show(self->splitting, qd_table_new_matrix("Q", invariants->q));
}

static void
show_unknown(QdInvariantsView *self, const char *why)
{
  qd_facts_begin(self->facts);
  qd_facts_add(self->facts, _("Unknown"), "%s", why);
  qd_facts_end(self->facts);
  show_matrices(self, NULL);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdInvariantsView *self = owner;
  if (!result) {
    show_unknown(self, error->message);
    return;
  }
  show_facts(self, qd_table_new_invariants(result));
  show_matrices(self, result);
}

static void
on_late(gpointer owner, double fraction)
{
  qd_busy_bar_show(QD_INVARIANTS_VIEW(owner)->busy, fraction);
}

static void
on_unknown(gpointer owner)
{
  qd_facts_blank(QD_INVARIANTS_VIEW(owner)->facts);
  show_matrices(owner, NULL);
}

static const QdJobKind invariants_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_family_unref,
    .free_result = (GDestroyNotify)qd_invariants_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static gpointer
describe(gconstpointer form, QdProgress *progress, GError **error)
{
  return qd_table_new_form_facts(form, progress, error);
}

static void
on_described(gpointer owner, gpointer table, const GError *error)
{
  if (!table) {
    show_unknown(owner, error->message);
    return;
  }
  show_facts(owner, table);
  show_matrices(owner, NULL);
}

static const QdJobKind description_job = {
    .run = describe,
    .free_input = (GDestroyNotify)qd_form_unref,
    .free_result = (GDestroyNotify)qd_table_unref,
    .done = on_described,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
on_cancel(QdInvariantsView *self)
{
  qd_runner_cancel(self->runner);
  qd_runner_cancel(self->describer);
  show_unknown(self, _("Cancelled. The next edit starts again."));
}

static void
on_use_q(QdInvariantsView *self)
{
  if (!self->invariants || qd_runner_is_busy(self->runner))
    return;
  qd_document_commit(qd_view_document(self),
                     qd_work_with_q(qd_view_work(self), self->invariants->q));
  gtk_widget_activate_action(GTK_WIDGET(self), "win.page", "s", "isometry");
}

static void
qd_invariants_view_refresh(QdView *view, const QdWork *work)
{
  QdInvariantsView *self = QD_INVARIANTS_VIEW(view);
  qd_runner_cancel(work->family ? self->describer : self->runner);
  if (work->family)
    qd_runner_start(self->runner, qd_family_ref(work->family));
  else
    qd_runner_start(self->describer, qd_form_ref(work->shown.form));
}

static void
qd_invariants_view_finalize(GObject *object)
{
  g_clear_pointer(&QD_INVARIANTS_VIEW(object)->invariants, qd_invariants_free);
  G_OBJECT_CLASS(qd_invariants_view_parent_class)->finalize(object);
}

static void
qd_invariants_view_class_init(QdInvariantsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_invariants_view_finalize;
  QD_VIEW_CLASS(class)->refresh = qd_invariants_view_refresh;
  g_type_ensure(QD_TYPE_QUINTIC_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("invariants-view"));
  gtk_widget_class_bind_template_child(widget_class, QdInvariantsView, facts);
  gtk_widget_class_bind_template_child(widget_class, QdInvariantsView, busy);
  gtk_widget_class_bind_template_child(widget_class, QdInvariantsView, stabiliser);
  gtk_widget_class_bind_template_child(widget_class, QdInvariantsView, element);
  gtk_widget_class_bind_template_child(widget_class, QdInvariantsView, splitting);
  gtk_widget_class_bind_template_callback(widget_class, show_element);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
  gtk_widget_class_bind_template_callback(widget_class, on_use_q);
}

static void
qd_invariants_view_init(QdInvariantsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->describer = qd_view_add_analysis(self, &description_job);
  self->runner = qd_view_add_analysis(self, &invariants_job);
}
