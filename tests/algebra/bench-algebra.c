#include "bench.h"
#include "model/algebra/algebra.h"
#include "model/algebra/free-algebra.h"
#include "model/core/presets.h"

typedef struct {
  QdFamily *family;
  QdMatrix *q;
  QdMatrix *x;
  QdIsometryReport *report;
} Case;

static void
tables(gpointer data)
{
  const Case *c = data;
  qd_table_unref(qd_table_new_brackets(c->family, FALSE));
  qd_table_unref(qd_table_new_metric(qd_family_d(c->family), NULL));
  qd_table_unref(qd_table_new_ad(c->family, NULL, 1, FALSE));
  qd_table_unref(qd_table_new_free_form(c->family, FALSE));
}

static void
structure(gpointer data)
{
  qd_structure_free(qd_structure_new(((Case *)data)->family, NULL, NULL, NULL));
}

static void
kernel(gpointer data)
{
  qd_table_unref(qd_table_new_free_kernel(((Case *)data)->family, NULL, NULL));
}

static void
lift(gpointer data)
{
  const Case *c = data;
  qd_lift_free(qd_lift_new(c->q, c->x, c->family, c->report->image, c->report, NULL, NULL));
}

int
main(void)
{
  const int sizes[] = {20, QD_MAX_D};
  const struct {
    const char *name;
    QdBenchTask run;
  } tasks[] = {{"tables", tables},
               {"structure and its checks", structure},
               {"lifting Q to the free algebra", lift},
               {"kernel of the free form", kernel}};
  g_autoptr(GRand) random = qd_test_random_new();

  qd_bench_heading("The algebra of a dense family");
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    int d = sizes[n];
    g_autoptr(QdFamily) family = qd_family_new_random(d, qd_triple_count(d), 9, random);
    g_autoptr(QdMatrix) q = qd_matrix_new_random(d, 3, random);
    g_autoptr(QdMatrix) x = qd_matrix_new_x(family, q, TRUE, random);
    g_autoptr(QdIsometryReport) report = qd_isometry_report_new(q, family, family, NULL, NULL);
    for (gsize task = 0; task < G_N_ELEMENTS(tasks); task++)
      qd_bench_row(qd_bench_name("d = %d, %s", d, tasks[task].name),
                   qd_bench_time(tasks[task].run, &(Case){family, q, x, report}));
  }
  return 0;
}
