#include "app/pages/algebra/adjoint-view.h"
#include "app/state/preferences.h"
#include "app/widgets/matrix-card.h"
#include "model/algebra/algebra.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

#define ADDRESS "algebra/adjoint"

struct _QdAdjointView {
  QdView parent_instance;
  GtkAdjustment *index;
  QdMatrixCard *metric;
  QdMatrixCard *ad;
  QdMatrixCard *rho;
};

G_DEFINE_FINAL_TYPE(QdAdjointView, qd_adjoint_view, QD_TYPE_VIEW)

static void
on_index_changed(QdAdjointView *self)
{
  QdSceneOptions options = qd_stage_options(qd_view_stage(self), ADDRESS);
  int i = (int)gtk_adjustment_get_value(self->index);
  options.adjoints = i > 1 ? 1U << i : 0;
  qd_stage_set_options(qd_view_stage(self), ADDRESS, options);
}

static void
qd_adjoint_view_refresh(QdView *view, const QdWork *work)
{
  QdAdjointView *self = QD_ADJOINT_VIEW(view);
  int d = qd_work_d(work);
  int first = g_bit_nth_lsf(qd_stage_options(qd_view_stage(self), ADDRESS).adjoints, 0);
  int i = CLAMP(first, 1, d);
  gboolean symbolic = qd_preferences_symbolic();
  g_autofree char *generator = qd_math_symbol("v", i);
  g_autofree char *caption = g_strdup_printf(_("Ovando’s ρ(%s)"), generator);

  gtk_adjustment_configure(self->index, i, 1, d, 1, 1, 0);
  qd_matrix_card_show(self->metric, qd_table_new_metric(d, work->abelian));
  qd_matrix_card_show_linked(
      self->ad,
      qd_table_fill(qd_table_new_ad(qd_form_outline(work->shown.form), work->abelian, i, symbolic),
                    work->shown.form));
  qd_matrix_card_show_linked(
      self->rho, qd_table_fill(qd_table_new_adjoint(qd_form_outline(work->shown.form), i, symbolic),
                               work->shown.form));
  qd_matrix_card_set_caption(self->rho, caption);
}

static void
qd_adjoint_view_class_init(QdAdjointViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_adjoint_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("adjoint-view"));
  gtk_widget_class_bind_template_child(widget_class, QdAdjointView, index);
  gtk_widget_class_bind_template_child(widget_class, QdAdjointView, metric);
  gtk_widget_class_bind_template_child(widget_class, QdAdjointView, ad);
  gtk_widget_class_bind_template_child(widget_class, QdAdjointView, rho);
  gtk_widget_class_bind_template_callback(widget_class, on_index_changed);
}

static void
qd_adjoint_view_init(QdAdjointView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_view_follow_stage(self);
  qd_matrix_card_add_entries_switch(self->ad);
  qd_view_follow_preference(self, "entries");
}
