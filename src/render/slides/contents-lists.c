/* The figures that are lists. */
#include "render/slides/contents-private.h"
#include "model/advice/advice.h"
#include "model/algebra/algebra.h"
#include "model/classify/strata.h"
#include "model/conditions/conditions.h"
#include "model/formats/math-text.h"
#include "model/invariants/invariants.h"
#include "model/search/search.h"

#include <glib/gi18n.h>

/* No slide has room for more. */
#define MAX_ENTRIES 120
#define MAX_WORDS 60
/* A longer form would not fit on the line above the brackets. */
#define MAX_NOTED_TERMS 7
#define MAX_NOTED_BYTES 120
#define LAST_LISTED_D 14

/* Breaks text at its spaces. */
static void
add_words(QdSlideEntry *entry, const char *text)
{
  g_auto(GStrv) words = g_strsplit(text, " ", MAX_WORDS + 1);
  for (int n = 0; words[n]; n++)
    qd_slide_entry_add_word(entry, g_strdup(n < MAX_WORDS ? words[n] : "…"), (QdTriple){0});
}

static void
add_form(QdSlideEntry *entry, const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  g_autofree char *text = qd_form_to_math(form);
  add_words(entry, text);
}

/* The new formula, or NULL where it is too long for a line. */
static char *
short_formula(const QdForm *form)
{
  g_autofree char *text =
      qd_family_size(qd_form_outline(form)) <= MAX_NOTED_TERMS ? qd_form_to_math(form) : NULL;
  return text && strlen(text) <= MAX_NOTED_BYTES ? g_steal_pointer(&text) : NULL;
}

static char *
describe_brackets(const QdForm *shown)
{
  const QdFamily *family = qd_form_outline(shown);
  if (qd_family_size(family) == 0)
    return g_strdup(_("All brackets are 0."));
  g_autofree char *form = short_formula(shown);
  if (!form)
    return g_strdup(_("The other brackets are 0."));
  return g_strdup_printf("A = %s.  %s", form, _("The other brackets are 0."));
}

gboolean
qd_fill_brackets(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdForm *form = slide->scene->work->shown.form;
  const QdFamily *family = qd_form_outline(form);
  g_autoptr(QdTable) table =
      qd_table_fill(qd_table_new_nonzero_brackets(family, !slide->scene->options.values), form);

  slide->kind = QD_SLIDE_FORMULA;
  qd_slide_set_note(slide, describe_brackets(form), QD_SIGN_NONE, 1);
  for (int row = 1; row <= table->rows; row++) {
    QdSlideEntry *entry = qd_slide_add_entry(slide, g_strdup(table->row_labels[row - 1]), NULL);
    for (int column = 1; column <= table->columns; column++) {
      int parameter = ABS(qd_table_parameter(table, row, column));
      if (!parameter)
        break;
      GString *term = g_string_new(NULL);
      qd_table_append_cell(term, table, row, column, TRUE);
      qd_slide_entry_add_word(entry, g_string_free(term, FALSE),
                              qd_triple_from_number(qd_family_d(family), parameter));
    }
  }
  return TRUE;
}

static gboolean
has_same_support(const QdFamily *a, const QdFamily *b)
{
  gboolean same = qd_family_size(a) == qd_family_size(b);
  for (int n = 1; same && n <= qd_family_size(a); n++)
    same = qd_family_is_on(b, qd_family_triple(a, n));
  return same;
}

typedef struct {
  QdSlide *slide;
  QdQuery query;
} Search;

static gboolean
add_supports(guint64 first, guint64 length, gpointer data)
{
  const Search *search = data;
  const QdQuery *query = &search->query;
  QdSlide *slide = search->slide;
  g_autofree int *support = g_new(int, query->size);

  for (guint64 ordinal = first; ordinal < first + length && slide->entries->len < MAX_ENTRIES;
       ordinal++) {
    qd_query_candidate(support, query, ordinal);
    QdFamily *family = qd_support_to_family(query->d, support, query->size, query->values);
    QdSlideEntry *entry = qd_slide_add_entry(slide, NULL, family);
    entry->current = has_same_support(family, qd_form_outline(slide->scene->work->shown.form));
    add_form(entry, family);
  }
  return slide->entries->len < MAX_ENTRIES;
}

gboolean
qd_fill_supports(QdSlide *slide, QdProgress *progress, GError **error)
{
  int d = qd_work_d(slide->scene->work);
  int size = slide->scene->options.size ? slide->scene->options.size : qd_least_size(d);
  Search search = {slide, {d, MAX(size, 1), QD_VALUES_GENERIC}};
  guint64 count = 0;
  QD_RATIONAL(candidates);

  if (!qd_search_count(&count, &search.query, progress, error) ||
      !qd_search_list(&search.query, add_supports, &search, progress, error))
    return FALSE;
  qd_query_candidates(mpq_numref(candidates), &search.query);
  g_autofree char *total = qd_math_brief(candidates);
  g_autofree char *found = g_strdup_printf("%" G_GUINT64_FORMAT, count);
  slide->kind = count ? QD_SLIDE_LIST : QD_SLIDE_FORMULA;
  slide->more = count - slide->entries->len;
  qd_slide_set_note(slide,
                    g_strdup_printf(_("Full rank: %s of the %s supports of size %d."), found, total,
                                    search.query.size),
                    QD_SIGN_NONE, 1);
  return TRUE;
}

gboolean
qd_fill_conditions(QdSlide *slide, QdProgress *progress, GError **error)
{
  g_autoptr(QdConditions) conditions =
      qd_conditions_new(qd_form_outline(slide->scene->work->given.form), progress, error);
  if (!conditions)
    return FALSE;
  slide->kind = QD_SLIDE_FORMULA;
  qd_slide_set_note(slide, qd_conditions_describe(conditions), QD_SIGN_NONE, 2);
  for (char **polynomial = conditions->summary; polynomial && *polynomial; polynomial++) {
    if (slide->entries->len < MAX_ENTRIES)
      add_words(qd_slide_add_entry(slide, NULL, NULL), *polynomial);
    else
      slide->more++;
  }
  return TRUE;
}

gboolean
qd_fill_least_sizes(QdSlide *slide, QdProgress *progress, GError **error)
{
  int present = qd_work_d(slide->scene->work);
  for (int d = 3; d <= MAX(LAST_LISTED_D, present); d++) {
    int size = qd_least_size(d);
    QdSlideEntry *entry =
        qd_slide_add_entry(slide, g_strdup_printf("d = %d:", d), qd_family_new_minimal(d, NULL));
    entry->current = d == present;
    qd_slide_entry_add_word(
        entry,
        size ? g_strdup_printf(ngettext("%d parameter", "%d parameters", size), size)
             : g_strdup(_("Impossible")),
        (QdTriple){0});
  }
  return TRUE;
}

/* Those of the largest rank that this d has room for. */
gboolean
qd_fill_classes(QdSlide *slide, QdProgress *progress, GError **error)
{
  const QdFamily *family = qd_form_outline(slide->scene->work->shown.form);
  QdClassification found = qd_form_classify(slide->scene->work->shown.form, progress, NULL);
  const QdClass *present = found.complex_only ? NULL : found.class;
  int rank = qd_class(1)->rank;

  for (int n = 1; n <= qd_class_count() && qd_class(n)->rank <= qd_family_d(family); n++)
    rank = qd_class(n)->rank;
  for (int n = 1; n <= qd_class_count(); n++) {
    if (qd_class(n)->rank != rank)
      continue;
    g_autoptr(QdFamily) representative = qd_class_representative(qd_class(n));
    QdSlideEntry *entry =
        qd_slide_add_entry(slide, g_strconcat(qd_class(n)->real_name, ":", NULL),
                           qd_family_resize(representative, MAX(rank, qd_family_d(family))));
    entry->current = qd_class(n) == present;
    add_form(entry, representative);
  }
  qd_slide_set_note(slide, g_strdup_printf(_("The classes of rank %d over ℝ."), rank), QD_SIGN_NONE,
                    1);
  return TRUE;
}

/* Takes the text. */
static void
add_fact(QdSlide *slide, const char *label, char *taken)
{
  g_autofree char *text = taken;
  add_words(qd_slide_add_entry(slide, g_strconcat(label, ":", NULL), NULL), text);
}

/* With the family's formula, for a slide that has no other picture of it. */
static void
add_family(QdSlide *slide)
{
  g_autofree char *text = short_formula(slide->scene->work->shown.form);
  if (text)
    add_fact(slide, _("Family"), qd_math_join_terms(text));
}

static void
add_facts(QdSlide *slide, const QdTable *table)
{
  for (char **cell = table->cells; *cell; cell += 2)
    add_fact(slide, cell[0], g_strdup(cell[1]));
}

gboolean
qd_fill_invariants(QdSlide *slide, QdProgress *progress, GError **error)
{
  g_autoptr(QdInvariants) invariants =
      qd_invariants_new(slide->scene->work->family, progress, error);
  if (!invariants)
    return FALSE;
  g_autoptr(QdTable) table = qd_table_new_invariants(invariants);
  add_facts(slide, table);
  return TRUE;
}

gboolean
qd_fill_quintic(QdSlide *slide, QdProgress *progress)
{
  g_autoptr(QdQuintic) quintic = qd_quintic_new(slide->scene->work->shown.form, progress, NULL);
  if (!quintic)
    return FALSE;
  slide->roots.count = qd_quintic_place_roots(quintic, slide->roots.positions);
  g_autofree char *polynomial = qd_quintic_to_math(quintic, QD_SHORT_COEFFICIENT);
  add_family(slide);
  add_fact(slide, _("Type over ℂ"),
           qd_classification_name((QdClassification){QD_QUINTIC_RANK, .type = quintic->type}));
  add_fact(slide, _("Multiplicities"), qd_multiplicities_to_text(quintic->multiplicities));
  add_fact(slide, _("Quintic"), qd_math_join_terms(polynomial));
  slide->kind = QD_SLIDE_CLASS;
  return TRUE;
}

gboolean
qd_fill_form_facts(QdSlide *slide, QdProgress *progress, GError **error)
{
  g_autoptr(QdTable) table =
      qd_table_new_form_facts(slide->scene->work->shown.form, progress, error);
  if (!table)
    return FALSE;
  add_family(slide);
  add_facts(slide, table);
  return TRUE;
}

gboolean
qd_fill_dimensions(QdSlide *slide, QdProgress *progress, GError **error)
{
  qd_slide_set_note(slide, g_strdup(_("The number of algebras of each dimension.")), QD_SIGN_NONE,
                    1);
  for (int dimension = 2 * qd_class(1)->rank; dimension <= QD_MAX_LISTED_DIMENSION; dimension++)
    qd_slide_entry_add_word(qd_slide_add_entry(slide, g_strdup_printf("%d:", dimension), NULL),
                            g_strdup_printf(_("%d over ℂ, %d over ℝ"),
                                            qd_count_algebras(dimension, FALSE),
                                            qd_count_algebras(dimension, TRUE)),
                            (QdTriple){0});
  return TRUE;
}
