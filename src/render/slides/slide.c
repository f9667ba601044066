#include "render/slides/contents-private.h"
#include "model/advice/advice.h"
#include "model/classify/classes.h"
#include "model/formats/describe.h"

#include <glib/gi18n.h>

/* Beyond this d, the grid would leave C[d] too little room for type. */
#define LARGEST_D_WITH_GRID 6

static void
table_clear(gpointer data)
{
  QdSlideTable *table = data;
  qd_table_unref(table->table);
  g_free(table->marks);
}

static void
word_clear(gpointer word)
{
  g_free(((QdSlideWord *)word)->text);
}

static void
entry_clear(gpointer data)
{
  QdSlideEntry *entry = data;
  g_free(entry->label);
  g_array_unref(entry->words);
  g_clear_pointer(&entry->family, qd_family_unref);
}

static GArray *
array_new(guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new(FALSE, FALSE, element_size);
  g_array_set_clear_func(array, clear);
  return array;
}

QdSlideTable *
qd_slide_add_table(QdSlide *slide, QdTable *table, QdTableRole role)
{
  slide->kind = QD_SLIDE_TABLES;
  g_array_append_vals(slide->tables, &(QdSlideTable){table, role}, 1);
  return &g_array_index(slide->tables, QdSlideTable, slide->tables->len - 1);
}

QdSlideEntry *
qd_slide_add_entry(QdSlide *slide, char *label, QdFamily *family)
{
  QdSlideEntry entry = {.words = array_new(sizeof(QdSlideWord), word_clear), .family = family};
  entry.label = label;
  slide->kind = QD_SLIDE_LIST;
  g_array_append_val(slide->entries, entry);
  return &g_array_index(slide->entries, QdSlideEntry, slide->entries->len - 1);
}

void
qd_slide_entry_add_word(QdSlideEntry *entry, char *text, QdTriple triple)
{
  QdSlideWord word = {.triple = triple};
  word.text = text;
  g_array_append_val(entry->words, word);
}

void
qd_slide_set_note(QdSlide *slide, char *note, QdSign sign, int lines)
{
  g_free(slide->note);
  slide->note = note;
  slide->note_sign = sign;
  slide->note_lines = lines;
}

const char *
qd_slide_address(const char *page)
{
  return qd_contents_of_page(page)->address;
}

gboolean
qd_slide_is_walk(const QdScene *scene)
{
  return qd_contents_of_scene(scene)->is_walk;
}

static gboolean
shows_matrices(const QdScene *scene)
{
  return qd_contents_of_scene(scene) == qd_contents_of_page("matrices");
}

gboolean
qd_slide_wants_grid(const QdScene *scene)
{
  int d = qd_work_d(scene->work);
  if (d < 3 || scene->options.figure == QD_FIGURE_TITLE)
    return FALSE;
  if (scene->options.grid != QD_GRID_AUTOMATIC)
    return scene->options.grid == QD_GRID_SHOWN;
  return d <= LARGEST_D_WITH_GRID && shows_matrices(scene);
}

static gboolean
add_status(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdForm *form = slide->scene->work->shown.form;
  g_autoptr(QdRankReport) report = qd_rank_report_new(form, progress, error);
  if (!report)
    return FALSE;
  QdClassification classification = qd_form_classify(form, progress, NULL);

  slide->rank = g_strdup_printf(_("Rank %d of %d"), report->rank, report->d);
  slide->rank_sign = report->kind == QD_RANK_FULL         ? QD_SIGN_YES
                     : report->kind == QD_RANK_IMPOSSIBLE ? QD_SIGN_NO
                                                          : QD_SIGN_NOT_YET;
  if (classification.class || classification.type) {
    g_autofree char *name = qd_classification_name(classification);
    slide->class_name = g_strdup_printf(classification.type ? _("Type %s") : _("Class %s"), name);
    slide->complex_class = classification.class ? classification.class->complex_name : NULL;
  }
  if (shows_matrices(slide->scene))
    qd_slide_set_note(slide, qd_rank_detail(report), QD_SIGN_NONE, 1);
  return qd_progress_step(progress, 1, 1, error);
}

static gboolean
add_grid(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdWork *work = slide->scene->work;
  slide->has_grid = TRUE;
  if (slide->scene->options.without_hints)
    return TRUE;
  slide->hints = qd_work_hints(work, progress, error);
  return slide->hints != NULL;
}

static gboolean
add_sliders(QdSlide *slide, QdProgress *progress, GError **error)
{
  QdVariables variables = qd_work_variables(slide->scene->work);
  for (int n = 0; n < variables.count && slide->scene->options.figure != QD_FIGURE_TITLE; n++) {
    QdSlider *slider = qd_slider_new(slide->scene->work, variables.items[n], progress, error);
    if (!slider)
      return FALSE;
    g_ptr_array_add(slide->sliders, slider);
  }
  return TRUE;
}

QdSlide *
qd_slide_new_waiting(const QdScene *scene, const char *note)
{
  QdSlide *slide = g_new0(QdSlide, 1);
  slide->scene = qd_scene_new(scene);
  slide->sliders = g_ptr_array_new_with_free_func((GDestroyNotify)qd_slider_unref);
  slide->tables = array_new(sizeof(QdSlideTable), table_clear);
  slide->entries = array_new(sizeof(QdSlideEntry), entry_clear);
  qd_slide_set_note(slide, g_strdup(note), QD_SIGN_NONE, note != NULL);
  return slide;
}

QdSlide *
qd_slide_new(const QdScene *scene, QdProgress *progress, GError **error)
{
  const QdContents *contents = qd_contents_of_scene(scene);
  g_autoptr(QdSlide) slide = qd_slide_new_waiting(scene, NULL);
  g_autoptr(GError) refusal = NULL;

  if (!add_sliders(slide, progress, &refusal) ||
      (contents->shows_rank && !add_status(slide, progress, &refusal)) ||
      (qd_slide_wants_grid(scene) && !add_grid(slide, progress, &refusal)) ||
      !qd_work_check_needs(scene->work, contents->needs, &refusal) ||
      !contents->fill(slide, progress, &refusal)) {
    slide->kind = QD_SLIDE_FORMULA;
    qd_slide_set_note(slide, g_strdup(refusal->message), QD_SIGN_NOT_YET, 2);
  }
  if (scene->work->obstacle)
    qd_slide_set_note(slide, qd_work_describe_obstacle(scene->work), QD_SIGN_NOT_YET, 1);
  return qd_progress_step(progress, 1, 1, error) ? g_steal_pointer(&slide) : NULL;
}

void
qd_slide_free(QdSlide *slide)
{
  qd_scene_unref(slide->scene);
  g_free(slide->rank);
  g_free(slide->class_name);
  g_free(slide->note);
  g_free(slide->hints);
  g_ptr_array_unref(slide->sliders);
  g_array_unref(slide->tables);
  g_array_unref(slide->entries);
  g_free(slide);
}
