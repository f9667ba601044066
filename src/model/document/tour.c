#include "model/document/scenes.h"
#include "model/read/read.h"

#include <glib/gi18n-lib.h>

#define SWAP "[0,0,0,1,0,0; 0,0,0,0,1,0; 0,0,0,0,0,1; 1,0,0,0,0,0; 0,1,0,0,0,0; 0,0,1,0,0,0]"
#define STRETCH "[2,0,0,0,0,0; 0,1,0,0,0,0; 0,0,1,0,0,0; 0,0,0,1,0,0; 0,0,0,0,1,0; 0,0,0,0,0,1]"

static const struct {
  const char *family;
  const char *q;
  const char *page;
  int chosen;
  const char *caption;
} stops[] = {
    {"d=3; a1", NULL, "matrices", 1,
     N_("With d = 3 there is one parameter. Click a₁, and watch the matrices and the rank. Page "
        "Down goes on.")},
    {"d=3; a1", NULL, "algebra/structure", 1,
     N_("Each column of C[d] is a bracket. Full rank means that the brackets reach every zᵢ.")},
    {"d=4; a1 a2 a3 a4", NULL, "matrices", 1,
     N_("d = 4 always fails: whatever the values, some combination of the vᵢ is central.")},
    {"d=5; a1 a6", NULL, "lecture/diagram", 6,
     N_("A parameter is a triple of points. For d = 5, two triples that share one point give full "
        "rank.")},
    {"d=6; a1 a20", NULL, "search/supports", 20,
     N_("For d = 6 the two triples must be disjoint, which leaves ten pairs. Click one to load "
        "it.")},
    {"d=6; a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19 a20", NULL,
     "matrices", 1,
     N_("More is not always better: with every parameter 1, terms cancel and a rank is lost. Type "
        "2 on a₁ to win it back.")},
    {"d=7; a1 a10 a15", NULL, "lecture/diagram", 15,
     N_("Seven points need three triples, as in the paper’s example for d = 7.")},
    {"d=8; a1 a12 a56", NULL, "lecture/diagram", 56, N_("Three are enough for d = 8 as well.")},
    {"d=9; a1 a65 a84", NULL, "lecture/diagram", 84,
     N_("For d = 9 they must be disjoint. In general it takes ⌈d/3⌉ parameters.")},
    {"123+456", SWAP, "isometry", 1,
     N_("This Q exchanges the two triples. It gives the same family back, so it is an isometry.")},
    {"123+456", STRETCH, "isometry", 20,
     N_("This Q doubles a₁, and fails in the marked entries. Mend it: put 1/2 in row 2, column "
        "2.")},
    {"123+145+167+246-257-347-356", NULL, "lecture/diagram", 1,
     N_("Now it is yours. F5 presents, Ctrl+D adds a scene like this one, and Ctrl+? lists the "
        "keys.")},
};

static QdWork *
stop_work(gsize n)
{
  g_autoptr(QdFamily) family = qd_family_parse(stops[n].family, -1, 0, NULL);
  g_autoptr(QdWork) work = qd_work_new(family);
  g_autoptr(QdMatrix) q = stops[n].q ? qd_matrix_parse(stops[n].q, -1, NULL) : NULL;
  return q ? qd_work_with_q(work, q) : g_steal_pointer(&work);
}

QdWork *
qd_work_new_tour(void)
{
  QdWork *tour = stop_work(0);
  for (gsize n = 0; n < G_N_ELEMENTS(stops); n++) {
    g_autoptr(QdWork) before = tour;
    g_autoptr(QdWork) work = stop_work(n);
    QdScene scene = {_(stops[n].caption), work, (char *)stops[n].page, stops[n].chosen};
    tour = qd_work_with_scene_added(before, (int)n + 1, &scene);
  }
  return tour;
}
