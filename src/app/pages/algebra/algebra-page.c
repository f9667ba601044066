#include "app/pages/algebra/algebra-page.h"
#include "app/pages/algebra/adjoint-view.h"
#include "app/pages/algebra/free-view.h"
#include "app/pages/algebra/recognise-view.h"
#include "app/pages/algebra/splitting-view.h"
#include "app/pages/algebra/structure-view.h"
#include "app/widgets/tabs.h"

#include <glib/gi18n.h>

struct _QdAlgebraPage {
  QdView parent_instance;
};

G_DEFINE_FINAL_TYPE(QdAlgebraPage, qd_algebra_page, QD_TYPE_VIEW)

static void
qd_algebra_page_class_init(QdAlgebraPageClass *class)
{
}

static void
qd_algebra_page_init(QdAlgebraPage *self)
{
  static const QdTab tabs[] = {
      {"structure", N_("Brackets"), qd_structure_view_get_type},
      {"adjoint", N_("Metric"), qd_adjoint_view_get_type},
      {"splitting", N_("Splitting"), qd_splitting_view_get_type},
      {"free", N_("Free Algebra"), qd_free_view_get_type},
      {"recognise", N_("Recognise"), qd_recognise_view_get_type},
      {NULL},
  };
  adw_bin_set_child(ADW_BIN(self), qd_tabs_new(tabs));
}
