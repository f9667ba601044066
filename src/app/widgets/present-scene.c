#include "app/widgets/present-scene.h"
#include "render/slides/slide.h"

static QdScene
state_of(gpointer widget, const char *page)
{
  const QdWork *work = qd_view_work(widget);
  return (QdScene){(char *)"",   (QdWork *)work,
                   (char *)page, qd_selection_chosen(qd_view_selection(widget), qd_work_d(work)),
                   NULL,         qd_stage_options(qd_view_stage(widget), qd_slide_address(page))};
}

/* What an earlier scene chose for its slide is not in sight on the page, and is left out. */
QdScene *
qd_scene_of_page(gpointer widget)
{
  QdScene scene = state_of(widget, qd_stage_address(qd_view_stage(widget)));
  if (scene.options.figure != QD_FIGURE_HAT || !g_str_equal(scene.page, "isometry"))
    scene.options.figure = QD_FIGURE_OF_PAGE;
  if (!g_str_equal(scene.page, "algebra/adjoint"))
    scene.options.adjoints = 0;
  return qd_scene_new(&scene);
}

QdScene *
qd_scene_live(gpointer widget)
{
  int number = qd_document_scene(qd_view_document(widget));
  if (number == 0)
    return qd_scene_of_page(widget);
  const QdScene *stored = qd_work_scene(qd_view_work(widget), number);
  QdScene scene = state_of(widget, stored->page);
  scene.title = stored->title;
  scene.caption = stored->caption;
  return qd_scene_new(&scene);
}
