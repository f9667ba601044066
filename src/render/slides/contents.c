/* The list of pages, and the figures that are matrices or pictures. */
#include "render/slides/contents-private.h"
#include "model/algebra/algebra.h"
#include "model/algebra/free-algebra.h"
#include "model/formats/describe.h"
#include "model/lecture/steps.h"

#include <glib/gi18n.h>

/* From this d on, the comparison leaves out the columns that are zero on both sides. */
#define LEAST_D_WITHOUT_ZEROS 5

static gboolean
fill_matrices(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdForm *form = slide->scene->work->shown.form;
  const QdFamily *family = qd_form_outline(form);
  const QdSceneOptions *options = &slide->scene->options;

  for (int i = 1; i <= qd_family_d(family); i++)
    if (options->adjoints >> i & 1)
      qd_slide_add_table(slide,
                         qd_table_fill(qd_table_new_adjoint(family, i, !options->values), form),
                         QD_TABLE_LINKED);
  if (slide->tables->len == 0)
    qd_slide_add_table(slide, qd_table_new_c_of_form(NULL, form, !options->values),
                       QD_TABLE_LINKED);
  return TRUE;
}

static gboolean
fill_adjoint(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdWork *work = slide->scene->work;
  const QdSceneOptions *options = &slide->scene->options;
  int first = g_bit_nth_lsf(options->adjoints, 0);
  int i = CLAMP(first, 1, qd_work_d(work));

  qd_slide_add_table(slide,
                     qd_table_fill(qd_table_new_ad(qd_form_outline(work->shown.form), work->abelian,
                                                   i, !options->values),
                                   work->shown.form),
                     QD_TABLE_LINKED);
  qd_slide_add_table(slide, qd_table_new_metric(qd_work_d(work), work->abelian), QD_TABLE_STILL);
  return TRUE;
}

static gboolean
fill_splitting(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdFamily *family = slide->scene->work->family;
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, progress, error);
  if (!splitting)
    return FALSE;
  gboolean is_full = splitting->rank == qd_family_d(family);

  slide->kind = QD_SLIDE_FORMULA;
  qd_slide_set_note(slide, qd_splitting_describe(splitting), QD_SIGN_NONE, 2);
  if (is_full || !splitting->reduced)
    return TRUE;
  qd_slide_add_table(slide, qd_table_new_splitting(splitting), QD_TABLE_STILL);
  qd_slide_add_table(slide, qd_table_new_c(NULL, splitting->reduced, FALSE), QD_TABLE_STILL);
  return TRUE;
}

static gboolean
fill_free(QdSlide *slide, QdProgress *progress, GError **error)
{
  qd_slide_add_table(
      slide, qd_table_new_free_form(slide->scene->work->family, !slide->scene->options.values),
      QD_TABLE_LINKED);
  return TRUE;
}

static gboolean
fill_hat(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdValueMatrix *q = slide->scene->work->shown.q;
  qd_slide_add_table(slide, qd_table_new_values("Q", q), QD_TABLE_Q);
  return qd_work_d(slide->scene->work) < 2 ||
         qd_table_learn_signs(qd_slide_add_table(slide, qd_table_new_hat(q), QD_TABLE_HAT)->table,
                              progress, error);
}

static void
add_compared(QdSlide *slide, const QdTable *side, const QdTable *other, const QdFamily *difference)
{
  int d = qd_family_d(difference);
  gboolean is_empty = qd_family_size(side->family) + qd_family_size(other->family) == 0;
  QdTable *table = d >= LEAST_D_WITHOUT_ZEROS && !is_empty
                       ? qd_table_new_without_zero_columns(side, other)
                       : qd_table_ref(side);
  guint8 *mark = g_malloc0_n(table->rows, table->columns);

  qd_slide_add_table(slide, table, QD_TABLE_STILL)->marks = mark;
  for (int row = 1; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++, mark++) {
      int parameter = ABS(qd_table_parameter(table, row, column));
      if (parameter && qd_family_is_on(difference, qd_triple_from_number(d, parameter)))
        *mark = QD_MARK_WRONG;
    }
}

static gboolean
fill_comparison(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdWork *work = slide->scene->work;
  g_autoptr(QdComparison) report =
      qd_comparison_new(work->shown.q, work->shown.form, work->shown.target, progress, error);
  if (!report)
    return FALSE;
  g_autoptr(QdTable) image = qd_table_new_c_of_form("Qᵗ B(A) Q̂", report->image, FALSE);
  g_autoptr(QdTable) target = qd_table_new_c_of_form("B(E)", work->shown.target, FALSE);

  qd_slide_set_note(slide, qd_isometry_sentence(report),
                    report->isometry ? QD_SIGN_YES : QD_SIGN_NO, 1);
  qd_slide_add_table(slide, qd_table_new_values("Q", work->shown.q), QD_TABLE_Q);
  add_compared(slide, image, target, report->difference);
  add_compared(slide, target, image, report->difference);
  return TRUE;
}

static gboolean
fill_title(QdSlide *slide, QdProgress *progress, GError **error)
{
  slide->kind = QD_SLIDE_TITLE;
  return TRUE;
}

static gboolean
fill_formula(QdSlide *slide, QdProgress *progress, GError **error)
{
  slide->kind = QD_SLIDE_FORMULA;
  return TRUE;
}

static gboolean
fill_degenerations(QdSlide *slide, QdProgress *progress, GError **error)
{
  slide->kind = QD_SLIDE_DEGENERATIONS;
  return TRUE;
}

static gboolean
fill_diagram(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdWork *work = slide->scene->work;
  slide->kind = QD_SLIDE_DIAGRAM;
  if (!qd_diagram_layout_read(&slide->diagram, work->points, qd_work_d(work)))
    qd_diagram_layout_find(&slide->diagram, qd_form_outline(work->given.form));
  return TRUE;
}

static gboolean
fill_class(QdSlide *slide, QdProgress *progress, GError **error)
{
  if (qd_fill_quintic(slide, progress))
    return TRUE;
  if (!slide->scene->work->family)
    return qd_fill_form_facts(slide, progress, error);
  if (!fill_diagram(slide, progress, error) || !qd_fill_invariants(slide, progress, error))
    return FALSE;
  slide->kind = QD_SLIDE_CLASS;
  return TRUE;
}

static void
add_figure(QdSlide *slide, const QdFigure *figure, QdTableRole role)
{
  if (!figure->table)
    return;
  guint8 *mark = g_malloc_n(figure->table->rows, figure->table->columns);
  qd_slide_add_table(slide, qd_table_ref(figure->table), role)->marks = mark;
  for (int row = 1; row <= figure->table->rows; row++)
    for (int column = 1; column <= figure->table->columns; column++)
      *mark++ = qd_marks_of_role(qd_figure_role(figure, row, column));
}

/* Takes the step, which may be NULL. */
static gboolean
add_step(QdSlide *slide, QdStep *taken, QdTableRole first, QdTableRole second)
{
  g_autoptr(QdStep) step = taken;
  if (!step)
    return FALSE;
  slide->step = step->number;
  slide->steps = step->count;
  qd_slide_set_note(slide, g_strdup_printf("%d/%d.  %s", step->number, step->count, step->caption),
                    QD_SIGN_NONE, 2);
  add_figure(slide, &step->first, first);
  add_figure(slide, &step->second, second);
  return TRUE;
}

static gboolean
fill_construction(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdScene *scene = slide->scene;
  return add_step(slide,
                  qd_construction_step(scene->work->family, qd_scene_options_step(&scene->options)),
                  QD_TABLE_STILL, QD_TABLE_STILL);
}

static gboolean
fill_elimination(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdScene *scene = slide->scene;
  return add_step(slide,
                  qd_elimination_step(scene->work->family, qd_scene_options_step(&scene->options),
                                      progress, error),
                  QD_TABLE_STILL, QD_TABLE_STILL);
}

static gboolean
fill_minor(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdSceneOptions *options = &slide->scene->options;
  g_autoptr(QdStep) step = qd_minor_step(slide->scene->work->q, options->entry.i, options->entry.j,
                                         qd_scene_options_step(options));
  return (!step->second.table || qd_table_learn_signs(step->second.table, progress, error)) &&
         add_step(slide, g_steal_pointer(&step), QD_TABLE_Q, QD_TABLE_HAT);
}

static const QdContents pages[] = {
    {"matrices", fill_matrices, TRUE},
    {"algebra/structure", qd_fill_brackets, TRUE},
    {"algebra/adjoint", fill_adjoint, TRUE},
    {"algebra/splitting", fill_splitting, TRUE, .needs = QD_NEEDS_RATIONAL_FAMILY},
    {"algebra/free", fill_free, TRUE, .needs = QD_NEEDS_RATIONAL_FAMILY},
    {"algebra/recognise", qd_fill_brackets, TRUE},
    {"isometry", fill_comparison},
    {"search/supports", qd_fill_supports, TRUE},
    {"search/conditions", qd_fill_conditions, TRUE},
    {"search/least-sizes", qd_fill_least_sizes},
    {"catalogue/classes", qd_fill_classes, TRUE},
    {"catalogue/invariants", fill_class, TRUE},
    {"catalogue/degenerations", fill_degenerations, TRUE},
    {"catalogue/dimensions", qd_fill_dimensions},
    {"lecture/diagram", fill_diagram, TRUE},
    {"lecture/construction", fill_construction, .is_walk = TRUE, .needs = QD_NEEDS_RATIONAL_FAMILY},
    {"lecture/elimination", fill_elimination, .is_walk = TRUE, .needs = QD_NEEDS_RATIONAL_FAMILY},
    {"lecture/minor", fill_minor, .is_walk = TRUE, .needs = QD_NEEDS_RATIONAL_Q},
};

const QdContents *
qd_contents_of_page(const char *page)
{
  gsize length = strcspn(page, "/");
  for (gsize n = 0; n < G_N_ELEMENTS(pages); n++)
    if (g_str_equal(pages[n].address, page))
      return &pages[n];
  for (gsize n = 0; n < G_N_ELEMENTS(pages); n++)
    if (strcspn(pages[n].address, "/") == length && strncmp(pages[n].address, page, length) == 0)
      return &pages[n];
  return &pages[0];
}

const QdContents *
qd_contents_of_scene(const QdScene *scene)
{
  static const QdContents chosen[] = {
      [QD_FIGURE_HAT] = {.fill = fill_hat},
      [QD_FIGURE_FORMULA] = {.fill = fill_formula, .shows_rank = TRUE},
      [QD_FIGURE_TITLE] = {.fill = fill_title}};
  return scene->options.figure ? &chosen[scene->options.figure] : qd_contents_of_page(scene->page);
}
