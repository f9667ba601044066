#include "app/pages/algebra/structure-view.h"
#include "app/pages/algebra/summand-editor.h"
#include "app/state/preferences.h"
#include "app/widgets/facts.h"
#include "app/widgets/matrix-card.h"
#include "model/algebra/algebra.h"

#include <glib/gi18n.h>

struct _QdStructureView {
  QdView parent_instance;
  QdMatrixCard *brackets;
  QdFacts *facts;
  QdRunner *runner;
};

G_DEFINE_FINAL_TYPE(QdStructureView, qd_structure_view, QD_TYPE_VIEW)

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  const QdWork *work = input;
  return qd_work_check_needs(work, QD_NEEDS_RATIONAL_FAMILY, error)
             ? qd_structure_new(work->family, work->abelian, progress, error)
             : NULL;
}

/* The axioms are checked each time, and worth a row only if one fails. */
static void
add_check(QdFacts *facts, const char *what, gboolean holds)
{
  if (!holds)
    qd_facts_add(facts, what, "%s", _("Checked: fails"));
}

static void
add_subspace(QdStructureView *self, const char *what, const QdMatrix *basis)
{
  g_autofree char *elements = qd_algebra_describe_basis(basis, qd_work_d(qd_view_work(self)));
  qd_facts_add(self->facts, what, qd_matrix_rows(basis) ? "⟨%s⟩" : "%s",
               qd_matrix_rows(basis) ? elements : "0");
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdStructureView *self = owner;
  g_autoptr(QdStructure) structure = result;
  QdFacts *facts = self->facts;

  qd_facts_begin(facts);
  if (structure) {
    qd_facts_add(facts, _("Dimension"), "%d", structure->dimension);
    qd_facts_add(facts, _("Type, dim n/n²"), "%d", structure->type);
    add_subspace(self, _("Centre"), structure->centre);
    add_subspace(self, _("Derived algebra"), structure->derived);
    qd_facts_add(facts, _("Bi-type"), "(%d, %d)", qd_matrix_rows(structure->derived),
                 qd_matrix_rows(structure->centre));
    qd_facts_add(facts, _("Isotropic index"), "%d", structure->isotropic_index);
    qd_facts_add(facts, _("Reduced"), "%s", structure->reduced ? _("Yes") : _("No"));
    add_check(facts, _("Anticommutativity"), structure->anticommutative);
    add_check(facts, _("Jacobi identity"), structure->jacobi);
    add_check(facts, _("Invariance"), structure->invariant);
  } else {
    qd_facts_add(facts, _("Centre and type"), "%s", error->message);
  }
  qd_facts_end(facts);
}

static void
on_unknown(gpointer owner)
{
  qd_facts_blank(QD_STRUCTURE_VIEW(owner)->facts);
}

static const QdJobKind structure_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_work_unref,
    .free_result = (GDestroyNotify)qd_structure_free,
    .done = on_done,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
qd_structure_view_refresh(QdView *view, const QdWork *work)
{
  QdStructureView *self = QD_STRUCTURE_VIEW(view);
  QdTable *brackets = qd_table_fill(
      qd_table_new_brackets(qd_form_outline(work->shown.form), qd_preferences_symbolic()),
      work->shown.form);

  qd_matrix_card_set_caption(self->brackets,
                             brackets->rows ? _("The others are 0") : _("All are 0"));
  qd_matrix_card_show_linked(self->brackets, brackets);
  qd_runner_start(self->runner, qd_work_ref(work));
}

static void
qd_structure_view_class_init(QdStructureViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_structure_view_refresh;
  g_type_ensure(QD_TYPE_SUMMAND_EDITOR);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("structure-view"));
  gtk_widget_class_bind_template_child(widget_class, QdStructureView, brackets);
  gtk_widget_class_bind_template_child(widget_class, QdStructureView, facts);
}

static void
qd_structure_view_init(QdStructureView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &structure_job);
  qd_matrix_card_add_entries_switch(self->brackets);
  qd_view_follow_preference(self, "entries");
}
