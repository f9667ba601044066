#include "app/pages/search/search-page.h"
#include "app/pages/search/conditions-view.h"
#include "app/pages/search/least-sizes-view.h"
#include "app/pages/search/supports-view.h"
#include "app/widgets/tabs.h"

#include <glib/gi18n.h>

struct _QdSearchPage {
  QdView parent_instance;
};

G_DEFINE_FINAL_TYPE(QdSearchPage, qd_search_page, QD_TYPE_VIEW)

static void
qd_search_page_class_init(QdSearchPageClass *class)
{
}

static void
qd_search_page_init(QdSearchPage *self)
{
  static const QdTab tabs[] = {
      {"supports", N_("Supports"), qd_supports_view_get_type},
      {"conditions", N_("Conditions"), qd_conditions_view_get_type},
      {"least-sizes", N_("Least Sizes"), qd_least_sizes_view_get_type},
      {NULL},
  };
  adw_bin_set_child(ADW_BIN(self), qd_tabs_new(tabs));
}
