#include "app/pages/search/findings.h"
#include "model/classify/census.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

#define SAMPLE_DRAWS 2000

struct QdFindings {
  QdQuery query;
  QdFindKind kind;
  GMutex mutex;
  GArray *rows; /* By kind: ordinals among the candidates, QdShapes, QdClassGroups, or supports. */
  guint64 count;
};

QdFindings *
qd_findings_new(const QdQuery *query, QdFindKind kind)
{
  QdFindings *findings = g_atomic_rc_box_new0(QdFindings);
  findings->query = *query;
  findings->query.required = query->required ? qd_family_ref(query->required) : NULL;
  findings->kind = kind;
  findings->rows = g_array_new(FALSE, FALSE, sizeof(guint64));
  g_mutex_init(&findings->mutex);
  return findings;
}

QdFindings *
qd_findings_ref(const QdFindings *findings)
{
  return g_atomic_rc_box_acquire((QdFindings *)findings);
}

static void
findings_clear(gpointer data)
{
  QdFindings *findings = data;
  qd_query_release(&findings->query);
  g_array_unref(findings->rows);
  g_mutex_clear(&findings->mutex);
}

void
qd_findings_unref(QdFindings *findings)
{
  g_atomic_rc_box_release_full(findings, findings_clear);
}

static gboolean
keep_run(guint64 first, guint64 length, gpointer data)
{
  QdFindings *findings = data;
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&findings->mutex);
  for (guint64 ordinal = first; ordinal < first + length && findings->rows->len < QD_MAX_ROWS;
       ordinal++)
    g_array_append_val(findings->rows, ordinal);
  return findings->rows->len < QD_MAX_ROWS;
}

static gboolean
keep_all(QdFindings *findings, GArray *rows)
{
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&findings->mutex);
  if (!rows)
    return FALSE;
  g_array_unref(findings->rows);
  findings->rows = rows;
  return TRUE;
}

static const QdShape *
group_at(QdFindings *findings, guint row)
{
  return findings->kind == QD_FIND_SHAPES
             ? &g_array_index(findings->rows, QdShape, row)
             : &g_array_index(findings->rows, QdClassGroup, row).supports;
}

gboolean
qd_findings_gather(QdFindings *findings, QdProgress *progress, GError **error)
{
  const QdQuery *query = &findings->query;
  if (findings->kind == QD_FIND_SAMPLE)
    return keep_all(findings,
                    qd_search_sample(query, SAMPLE_DRAWS, g_random_int(), progress, error));
  if (findings->kind != QD_FIND_SUPPORTS) {
    if (!keep_all(findings,
                  (findings->kind == QD_FIND_SHAPES ? qd_search_shapes
                                                    : qd_search_classes)(query, progress, error)))
      return FALSE;
    for (guint n = 0; n < findings->rows->len; n++)
      findings->count += group_at(findings, n)->count;
    return TRUE;
  }
  if (!qd_search_list(query, keep_run, findings, progress, error))
    return FALSE;
  findings->count = findings->rows->len;
  return findings->count < QD_MAX_ROWS || qd_search_count(&findings->count, query, progress, error);
}

static char *
grouped(guint64 number)
{
  return g_strdup_printf("%'" G_GUINT64_FORMAT, number);
}

char *
qd_findings_describe(QdFindings *findings)
{
  guint rows = qd_findings_rows(findings);
  g_autofree char *shown = grouped(rows);
  g_autofree char *count = grouped(findings->count);
  QD_RATIONAL(candidates);

  if (findings->kind == QD_FIND_SAMPLE)
    return g_strdup_printf(_("Full rank: %s of %d random draws."), shown, SAMPLE_DRAWS);
  qd_query_candidates(mpq_numref(candidates), &findings->query);
  g_autofree char *total = mpz_fits_ulong_p(mpq_numref(candidates))
                               ? grouped(mpz_get_ui(mpq_numref(candidates)))
                               : qd_rational_to_string(candidates);
  if (findings->kind == QD_FIND_SHAPES)
    return g_strdup_printf(ngettext("Full rank: %s of %s supports, in %s shape.",
                                    "Full rank: %s of %s supports, in %s shapes.", rows),
                           count, total, shown);
  if (findings->kind == QD_FIND_CLASSES)
    return g_strdup_printf(ngettext("Full rank: %s of %s supports, in %s class.",
                                    "Full rank: %s of %s supports, in %s classes.", rows),
                           count, total, shown);
  if (rows < findings->count)
    return g_strdup_printf(_("Full rank: %s of %s supports. The list has the first %s."), count,
                           total, shown);
  return g_strdup_printf(_("Full rank: %s of %s supports."), count, total);
}

guint
qd_findings_rows(QdFindings *findings)
{
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&findings->mutex);
  return findings->kind == QD_FIND_SAMPLE ? findings->rows->len / MAX(findings->query.size, 1)
                                          : findings->rows->len;
}

QdFamily *
qd_findings_row(QdFindings *findings, guint row, QdValues values, char **note)
{
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&findings->mutex);
  const QdQuery *query = &findings->query;
  g_autofree int *support = g_new(int, query->size + 1);

  if (findings->kind == QD_FIND_SUPPORTS) {
    qd_query_candidate(support, query, g_array_index(findings->rows, guint64, row));
  } else if (findings->kind == QD_FIND_SAMPLE) {
    memcpy(support, &g_array_index(findings->rows, int, (gsize)row * query->size),
           query->size * sizeof(int));
  } else {
    const QdShape *shape = group_at(findings, row);
    g_autofree char *count = grouped(shape->count);
    for (int n = 1; n <= query->size; n++)
      support[n - 1] = qd_triple_number(query->d, qd_family_triple(shape->example, n));
    *note = g_strdup_printf(ngettext("%s support", "%s supports", shape->count), count);
    if (findings->kind == QD_FIND_CLASSES) {
      g_autofree char *supports = *note;
      *note =
          g_strconcat(g_array_index(findings->rows, QdClassGroup, row).name, ", ", supports, NULL);
    }
  }
  return qd_support_to_family(query->d, support, query->size, values);
}
