#include "app/pages/search/least-sizes-view.h"
#include "app/widgets/line-list.h"
#include "model/advice/advice.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

struct _QdLeastSizesView {
  QdView parent_instance;
  QdLineList *list;
};

G_DEFINE_FINAL_TYPE(QdLeastSizesView, qd_least_sizes_view, QD_TYPE_VIEW)

static char *
describe_d(gpointer data, guint line, char **note)
{
  int d = (int)line + 1;
  g_autoptr(QdFamily) witness = qd_family_new_minimal(d, NULL);
  if (!witness) {
    *note = g_strdup(_("Impossible"));
    return g_strdup_printf("d = %d", d);
  }
  int size = qd_family_size(witness);
  g_autofree char *support = qd_math_support(witness, size);
  *note = g_strdup_printf(ngettext("%d parameter, rank %d", "%d parameters, rank %d", size), size,
                          qd_family_rank(witness));
  return g_strdup_printf("d = %d:  %s", d, support);
}

static void
on_activated(QdLeastSizesView *self, guint line)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdFamily) witness = qd_family_new_minimal((int)line + 1, &error);
  if (witness)
    qd_document_load(qd_view_document(self), witness);
  else
    qd_document_tell(qd_view_document(self), error->message);
}

static void
qd_least_sizes_view_class_init(QdLeastSizesViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("least-sizes-view"));
  gtk_widget_class_bind_template_child(widget_class, QdLeastSizesView, list);
  gtk_widget_class_bind_template_callback(widget_class, on_activated);
}

static void
qd_least_sizes_view_init(QdLeastSizesView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_line_list_set_source(self->list, describe_d, self, TRUE);
  qd_line_list_reset(self->list, QD_MAX_WINDOW_D);
}
