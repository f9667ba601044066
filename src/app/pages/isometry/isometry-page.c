#include "app/pages/isometry/isometry-page.h"
#include "app/pages/isometry/finder-view.h"
#include "app/pages/isometry/lift-view.h"
#include "app/pages/isometry/q-actions.h"
#include "app/pages/isometry/q-editor.h"
#include "app/state/classifier.h"
#include "app/widgets/canvas.h"
#include "app/widgets/exporter.h"
#include "app/widgets/matrix-card.h"
#include "app/widgets/rational-only.h"
#include "app/widgets/verdict.h"
#include "app/widgets/widget-tree.h"
#include "model/core/examples.h"
#include "model/find-q/find-q.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

#define ADDRESS "isometry"

struct _QdIsometryPage {
  QdView parent_instance;
  GtkWidget *formula;
  GtkLabel *target_class;
  QdFinderView *finder;
  GtkStack *parts;
  QdMatrixCard *full_hat;
  QdVerdict *verdict;
  GtkWidget *summand_note;
  GtkLabel *det;
  QdQEditor *editor;
  QdMatrixCard *hat;
  QdMatrixCard *image;
  QdMatrixCard *target;
  GMenu *examples;

  QdRunner *runner;
  QdRunner *hat_runner;
  QdRunner *classifier;
  QdComparison *report; /* NULL while it is not known. */
  QdPair pointed;       /* The row and column of Q̂. */
  int d;
};

G_DEFINE_FINAL_TYPE(QdIsometryPage, qd_isometry_page, QD_TYPE_VIEW)

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  const QdWork *work = input;
  return qd_comparison_new(work->shown.q, work->shown.form, work->shown.target, progress, error);
}

static void
show_report(QdIsometryPage *self)
{
  const QdComparison *report = self->report;
  g_autoptr(GString) det = g_string_new("det Q = ");

  if (report)
    qd_value_append_brief(det, report->det);
  qd_label_set_math(self->det, det->str);
  qd_matrix_card_show(self->image,
                      report ? qd_table_new_c_of_form("Qᵗ B(A) Q̂", report->image, FALSE) : NULL);
  gtk_widget_queue_draw(GTK_WIDGET(qd_matrix_card_view(self->target)));
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdIsometryPage *self = owner;
  self->report = result;
  show_report(self);
  if (error) {
    qd_verdict_show(self->verdict, QD_VERDICT_NOT_YET, _("Not tested"), error->message);
    return;
  }
  g_autofree char *headline = qd_isometry_sentence(self->report);
  g_autofree char *detail = qd_isometry_detail(self->report);
  qd_verdict_show(self->verdict, self->report->isometry ? QD_VERDICT_YES : QD_VERDICT_NO, headline,
                  detail);
}

static void
on_late(gpointer owner, double fraction)
{
  qd_verdict_spin(QD_ISOMETRY_PAGE(owner)->verdict);
}

static void
on_unknown(gpointer owner)
{
  show_report(owner);
  qd_verdict_wait(QD_ISOMETRY_PAGE(owner)->verdict);
}

static const QdJobKind isometry_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_work_unref,
    .free_result = (GDestroyNotify)qd_comparison_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

/* A pattern needs the sign of every entry, and there are 36,100 at d = 20. */
static gpointer
compute_hat(gconstpointer q, QdProgress *progress, GError **error)
{
  g_autoptr(QdTable) hat = qd_table_new_hat(q);
  return qd_table_learn_signs(hat, progress, error) ? g_steal_pointer(&hat) : NULL;
}

static void
show_hat(gpointer owner, gpointer hat, const GError *error)
{
  QdIsometryPage *self = owner;
  qd_matrix_card_show(self->full_hat, hat ? qd_table_ref(hat) : NULL);
  qd_matrix_card_show(self->hat, hat);
}

static void
hide_hat(gpointer owner)
{
  show_hat(owner, NULL, NULL);
}

static const QdJobKind hat_job = {
    .run = compute_hat,
    .free_input = (GDestroyNotify)qd_value_matrix_unref,
    .free_result = (GDestroyNotify)qd_table_unref,
    .done = show_hat,
    .unknown = hide_hat,
    .same_frame = TRUE,
};

static void
show_class(gpointer owner, gpointer result, const GError *error)
{
  g_autofree QdClassification *classification = result;
  g_autofree char *name = classification ? qd_classification_name(*classification) : g_strdup("…");
  qd_label_update(QD_ISOMETRY_PAGE(owner)->target_class, name);
}

static void
hide_class(gpointer owner)
{
  show_class(owner, NULL, NULL);
}

static const QdJobKind class_job = {
    QD_CLASSIFY_JOB,
    .done = show_class,
    .unknown = hide_class,
};

static QdMarks
mark_difference(const QdTable *table, int row, int column, gpointer data)
{
  QdIsometryPage *self = data;
  int parameter = ABS(qd_table_parameter(table, row, column));
  QdMarks marks = parameter && parameter == qd_view_lit(self) ? QD_MARK_LIT : QD_MARK_NONE;
  if (parameter && self->report &&
      qd_family_is_on(self->report->difference, qd_triple_from_number(self->d, parameter)))
    marks |= QD_MARK_WRONG;
  return marks;
}

static QdMarks
mark_pointed(const QdTable *table, int row, int column, gpointer data)
{
  QdIsometryPage *self = data;
  return row == self->pointed.i && column == self->pointed.j ? QD_MARK_LIT : QD_MARK_NONE;
}

static void
on_hat_pointed(QdIsometryPage *self, int row, int column)
{
  QdPair rows = row ? qd_pair_from_number(self->d, row) : (QdPair){0, 0};
  QdPair columns = row ? qd_pair_from_number(self->d, column) : (QdPair){0, 0};

  self->pointed = (QdPair){row, column};
  qd_q_editor_show_minor(self->editor, rows, columns);
  gtk_widget_queue_draw(GTK_WIDGET(qd_matrix_card_view(self->hat)));
  gtk_widget_queue_draw(GTK_WIDGET(qd_matrix_card_view(self->full_hat)));
}

static void
list_examples(QdIsometryPage *self)
{
  g_menu_remove_all(self->examples);
  for (int number = 1; number <= qd_example_count(); number++) {
    g_autoptr(QdFamily) example = qd_example_new(number);
    g_autofree char *action = g_strdup_printf("isometry.pin-example(%d)", number);
    if (qd_family_d(example) <= self->d)
      g_menu_append(self->examples, qd_example_title(number), action);
  }
}

static void
qd_isometry_page_refresh(QdView *view, const QdWork *work)
{
  QdIsometryPage *self = QD_ISOMETRY_PAGE(view);

  g_clear_pointer(&self->report, qd_comparison_free);
  if (self->d != qd_work_d(work)) {
    self->d = qd_work_d(work);
    self->pointed = (QdPair){0, 0};
    list_examples(self);
  }
  const QdTable *hat = qd_matrix_view_table(qd_matrix_card_view(self->hat));
  if (!hat || hat->matrix != qd_value_matrix_outline(work->shown.q) ||
      qd_runner_is_busy(self->hat_runner))
    qd_runner_start(self->hat_runner, qd_value_matrix_ref(work->shown.q));
  on_hat_pointed(self, self->pointed.i, self->pointed.j);
  qd_matrix_card_show(self->target, qd_table_new_c_of_form("B(E)", work->shown.target, FALSE));
  gtk_widget_set_visible(self->summand_note, work->abelian != NULL);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "isometry.follow-family",
                                work->given.target != NULL);

  qd_runner_start(self->classifier, qd_form_ref(work->shown.target));
  qd_runner_start(self->runner, qd_work_ref(work));
}

static void
find_q(GtkWidget *page, const char *action, GVariant *unused)
{
  if (!qd_require_rational(page, QD_NEEDS_RATIONAL_FAMILY | QD_NEEDS_RATIONAL_TARGET,
                           "isometry.find-q"))
    return;
  gtk_widget_activate_action(page, "isometry.show", "s", "comparison");
  qd_finder_view_ask(QD_ISOMETRY_PAGE(page)->finder);
}

static QdWork *
edit_normal_form(QdEdit *edit, GError **error)
{
  g_autoptr(QdFamily) target = qd_family_normal_form(edit->work->family, error);
  return target ? qd_work_with_target(edit->work, target) : NULL;
}

static void
on_normal_form_set(gpointer page, const GError *error)
{
  if (!gtk_widget_get_root(page))
    return;
  if (error)
    qd_document_tell(qd_view_document(page), error->message);
  else
    find_q(page, NULL, NULL);
}

static void
find_normal_form(GtkWidget *page, const char *action, GVariant *unused)
{
  if (qd_require_rational(page, QD_NEEDS_RATIONAL_FAMILY, action))
    qd_document_edit_observed(qd_view_document(page), edit_normal_form, NULL, on_normal_form_set,
                              page);
}

static void
type_target(GtkWidget *page, const char *action, GVariant *unused)
{
  gtk_widget_grab_focus(QD_ISOMETRY_PAGE(page)->formula);
}

static void
show_part(GtkWidget *page, const char *action, GVariant *name)
{
  QdSceneOptions options = qd_stage_options(qd_view_stage(page), ADDRESS);
  const char *part = g_variant_get_string(name, NULL);
  options.figure = g_str_equal(part, "hat") ? QD_FIGURE_HAT : QD_FIGURE_OF_PAGE;
  qd_stage_set_options(qd_view_stage(page), ADDRESS, options);
  gtk_stack_set_visible_child_name(QD_ISOMETRY_PAGE(page)->parts, part);
}

static gboolean
on_escape(GtkWidget *page, GVariant *arguments, gpointer data)
{
  const char *part = gtk_stack_get_visible_child_name(QD_ISOMETRY_PAGE(page)->parts);
  return !g_str_equal(part, "comparison") &&
         gtk_widget_activate_action(page, "isometry.show", "s", "comparison");
}

static void
qd_isometry_page_highlight(QdView *view)
{
  QdIsometryPage *self = QD_ISOMETRY_PAGE(view);
  gtk_widget_queue_draw(GTK_WIDGET(qd_matrix_card_view(self->image)));
  gtk_widget_queue_draw(GTK_WIDGET(qd_matrix_card_view(self->target)));
}

static void
qd_isometry_page_dispose(GObject *object)
{
  QdIsometryPage *self = QD_ISOMETRY_PAGE(object);

  g_clear_pointer(&self->report, qd_comparison_free);
  G_OBJECT_CLASS(qd_isometry_page_parent_class)->dispose(object);
}

static void
qd_isometry_page_class_init(QdIsometryPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = qd_isometry_page_dispose;
  QD_VIEW_CLASS(class)->refresh = qd_isometry_page_refresh;
  QD_VIEW_CLASS(class)->highlight = qd_isometry_page_highlight;
  qd_q_actions_install(widget_class);
  gtk_widget_class_install_action(widget_class, "isometry.find-q", NULL, find_q);
  gtk_widget_class_install_action(widget_class, "isometry.normal-form", NULL, find_normal_form);
  gtk_widget_class_install_action(widget_class, "isometry.type-target", NULL, type_target);
  gtk_widget_class_install_action(widget_class, "isometry.show", "s", show_part);
  gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, on_escape, NULL);

  g_type_ensure(QD_TYPE_FINDER_VIEW);
  g_type_ensure(QD_TYPE_LIFT_VIEW);
  g_type_ensure(QD_TYPE_Q_EDITOR);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("isometry-page"));
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, formula);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, target_class);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, finder);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, parts);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, full_hat);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, verdict);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, det);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, summand_note);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, editor);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, hat);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, image);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, target);
  gtk_widget_class_bind_template_child(widget_class, QdIsometryPage, examples);
}

static gboolean
get_q(gpointer owner, QdSubject *subject)
{
  subject->table = qd_table_new_values("Q", qd_view_work(owner)->shown.q);
  return TRUE;
}

static void
link_to_q(QdIsometryPage *self, QdMatrixCard *hat)
{
  qd_matrix_card_set_marks(hat, mark_pointed, self);
  g_signal_connect_swapped(qd_matrix_card_view(hat), "pointed", G_CALLBACK(on_hat_pointed), self);
}

static void
qd_isometry_page_init(QdIsometryPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  GtkWidget *heading = gtk_widget_get_parent(GTK_WIDGET(self->det));
  gtk_box_insert_child_after(GTK_BOX(heading), qd_export_button_new(heading, get_q),
                             gtk_widget_get_first_child(heading));
  self->runner = qd_view_add_analysis(self, &isometry_job);
  self->hat_runner = qd_view_add_analysis(self, &hat_job);
  self->classifier = qd_view_add_analysis(self, &class_job);
  qd_matrix_card_set_marks(self->image, mark_difference, self);
  qd_matrix_card_set_marks(self->target, mark_difference, self);
  link_to_q(self, self->hat);
  link_to_q(self, self->full_hat);
}
