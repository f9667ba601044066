#include "app/pages/lecture/lecture-page.h"
#include "app/pages/lecture/diagram-view.h"
#include "app/pages/lecture/steps-view.h"
#include "app/widgets/tabs.h"

#include <glib/gi18n.h>

struct _QdLecturePage {
  QdView parent_instance;
};

G_DEFINE_FINAL_TYPE(QdLecturePage, qd_lecture_page, QD_TYPE_VIEW)

static void
qd_lecture_page_class_init(QdLecturePageClass *class)
{
}

static void
qd_lecture_page_init(QdLecturePage *self)
{
  static const QdTab tabs[] = {
      {"diagram", N_("Diagram"), qd_diagram_view_get_type},
      {"construction", N_("Construction"), qd_construction_view_get_type},
      {"elimination", N_("Elimination"), qd_elimination_view_get_type},
      {"minor", N_("Minor"), qd_minor_view_get_type},
      {NULL},
  };
  adw_bin_set_child(ADW_BIN(self), qd_tabs_new(tabs));
}
