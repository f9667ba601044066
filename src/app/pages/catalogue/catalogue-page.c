#include "app/pages/catalogue/catalogue-page.h"
#include "app/pages/catalogue/classes-view.h"
#include "app/pages/catalogue/degenerations-view.h"
#include "app/pages/catalogue/dimensions-view.h"
#include "app/pages/catalogue/invariants-view.h"
#include "app/widgets/tabs.h"

#include <glib/gi18n.h>

struct _QdCataloguePage {
  QdView parent_instance;
};

G_DEFINE_FINAL_TYPE(QdCataloguePage, qd_catalogue_page, QD_TYPE_VIEW)

static void
qd_catalogue_page_class_init(QdCataloguePageClass *class)
{
}

static void
qd_catalogue_page_init(QdCataloguePage *self)
{
  static const QdTab tabs[] = {
      {"classes", N_("Classes"), qd_classes_view_get_type},
      {"invariants", N_("This Family"), qd_invariants_view_get_type},
      {"degenerations", N_("Degenerations"), qd_degenerations_view_get_type},
      {"dimensions", N_("By Dimension"), qd_dimensions_view_get_type},
      {NULL},
  };
  adw_bin_set_child(ADW_BIN(self), qd_tabs_new(tabs));
}
