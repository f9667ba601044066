#include "app/pages/matrices-page.h"
#include "app/widgets/widget-tree.h"
#include "app/state/preferences.h"
#include "app/widgets/matrix-card.h"

struct _QdMatricesPage {
  QdView parent_instance;
  QdMatrixCard *c;
  GtkWidget *figures;
};

G_DEFINE_FINAL_TYPE(QdMatricesPage, qd_matrices_page, QD_TYPE_VIEW)

static void
qd_matrices_page_refresh(QdView *view, const QdWork *work)
{
  QdMatricesPage *self = QD_MATRICES_PAGE(view);
  gboolean symbolic = qd_preferences_symbolic();
  GtkWidget *card = gtk_widget_get_next_sibling(GTK_WIDGET(self->c));
  g_autoptr(QdTable) c = qd_table_new_c_of_form(NULL, work->shown.form, symbolic);

  qd_matrix_card_show_linked(self->c, g_settings_get_boolean(qd_preferences(), "zero-columns")
                                          ? qd_table_ref(c)
                                          : qd_table_new_without_zero_columns(c, NULL));
  for (int i = 1; i <= qd_work_d(work); i++, card = gtk_widget_get_next_sibling(card)) {
    if (!card) {
      card = g_object_new(QD_TYPE_MATRIX_CARD, NULL);
      qd_widget_set_class(card, "new-line", i == 1);
      gtk_widget_set_parent(card, self->figures);
    }
    qd_matrix_card_show_linked(
        QD_MATRIX_CARD(card),
        qd_table_fill(qd_table_new_adjoint(c->family, i, symbolic), work->shown.form));
  }
  qd_widget_remove_from(card);
}

static void
qd_matrices_page_class_init(QdMatricesPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_matrices_page_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("matrices-page"));
  gtk_widget_class_bind_template_child(widget_class, QdMatricesPage, c);
  gtk_widget_class_bind_template_child(widget_class, QdMatricesPage, figures);
}

static void
qd_matrices_page_init(QdMatricesPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_matrix_card_add_entries_switch(self->c);
  qd_view_follow_preference(self, "entries");
  qd_view_follow_preference(self, "zero-columns");
}
