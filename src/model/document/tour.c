#include "model/document/scenes.h"
#include "model/read/read.h"

#include <glib/gi18n-lib.h>

#define ALL_SIX "d=6; a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19 a20"
#define SHEAR "[1,2,0; 0,1,0; 0,0,3]"
#define STRETCH "[2,0,0,0,0; 0,1,0,0,0; 0,0,1,0,0; 0,0,0,1/2,0; 0,0,0,0,1]"

static const struct {
  const char *title;
  const char *caption;
  const char *page;
  const char *family;
  int chosen;
  QdSceneOptions options;
  const char *q;
} stops[] = {
    {N_("Quadratic 2-step nilpotent Lie algebras"),
     N_("After the paper by Benito, de-la-Concepción, Roldán-López and Sesma. Every figure is "
        "live. F5 fills the screen, Page Down goes on, and Escape leaves."),
     "matrices",
     "123+456",
     0,
     {.figure = QD_FIGURE_TITLE}},
    {N_("An algebra is a 3-form"),
     N_("Each term gives three brackets: $e_{123}$ says $[v_1, v_2] = -z_3$, and so on cyclically. "
        "The metric pairs $v_i$ with $z_i$."),
     "algebra/structure",
     "123+145",
     0,
     {.values = TRUE}},
    {N_("The construction"),
     N_("The coefficients $a_1, a_2, \\dots$ fill skew matrices $A_i$. Their columns, side by "
        "side, "
        "make $C[d]$. Page Down takes each step."),
     "lecture/construction", "123", 0},
    {N_("The rank decides"),
     N_("The algebra is reduced exactly when $C[d]$ has rank $d$. Click $a_1$, and click it "
        "again."),
     "matrices", "123", 1},
    {N_("Four generators never work"),
     N_("Whatever the values, some combination of the $v_i$ is central. Type 5 for $a_1$ and see."),
     "matrices", "d=4; a1 a2 a3 a4", 1},
    {N_("A parameter is a triple of points"),
     N_("For $d = 5$, two triples with one point in common give full rank. Click the points 1, 4 "
        "and 5 to lose it."),
     "lecture/diagram", "d=5; a1 a6", 0},
    {N_("Two triples for $d = 6$"),
     N_("Now they must be disjoint, which leaves ten pairs. Click one to load it."),
     "search/supports", "d=6; a1 a20", 0},
    {N_("More is not always better"),
     N_("With every parameter 1, terms cancel and a rank is lost. Type 2 for $a_1$ to win it "
        "back."),
     "matrices",
     ALL_SIX,
     1,
     {.values = TRUE, .without_hints = TRUE}},
    {N_("The paper’s example for $d = 7$"), N_("Seven points need three triples."),
     "lecture/diagram", "d=7; a1 a10 a15", 0},
    {N_("The paper’s example for $d = 8$"),
     N_("Three are still enough. This algebra is the sum of two smaller ones."), "lecture/diagram",
     "d=8; a1 a12 a56", 0},
    {N_("The paper’s example for $d = 9$"),
     N_("Three disjoint triples cover nine points. Click a term to see that it is needed; R brings "
        "it back."),
     "matrices",
     "d=9; a1 a65 a84",
     0,
     {.figure = QD_FIGURE_FORMULA}},
    {N_("The fewest parameters"),
     N_("Every $d$ but 1, 2 and 4 has a family of full rank, with $\\lceil d/3 \\rceil$ "
        "parameters."),
     "search/least-sizes", "d=9; a1 a65 a84", 0},
    {N_("A change of basis"),
     N_("$Q$ acts on the generators, and $\\hat Q$, the matrix of its $2 \\times 2$ minors, on "
        "their "
        "pairs. Type 4 for the marked entry."),
     "isometry",
     "123",
     0,
     {.figure = QD_FIGURE_HAT, .entry = {1, 1}},
     SHEAR},
    {N_("The isometry test"),
     N_("$B(A)$ is $C[d]$ of the family $A$, and $Q$ takes $A$ to $E$ when $Q^t B(A) \\hat Q = "
        "B(E)$. This one doubles $a_1$: type 1/2 to mend it."),
     "isometry",
     "123+145",
     0,
     {.entry = {2, 2}},
     STRETCH},
    {N_("A class"),
     N_("Up to rank 8 there are 22 classes over $\\mathbb{C}$ and 34 over $\\mathbb{R}$. This one "
        "is "
        "generic in rank 7: its stabiliser is $G_2$."),
     "catalogue/invariants", "123+145+167+246-257-347-356", 0},
    {N_("A family that moves"),
     N_("Drag $t$ through 0. The algebra passes from one real form of T6.2, through T6.1, to the "
        "other."),
     "matrices",
     "124+135+236+t*456",
     0,
     {.figure = QD_FIGURE_FORMULA}},
    {N_("How the classes degenerate"),
     N_("Each class is a limit of those joined to it on the right. Click one to load it."),
     "catalogue/degenerations", "d=8; a1 a12 a56", 0},
    {N_("Now it is yours"),
     N_("Escape returns to the editor. There Ctrl+D adds a scene like these, and Ctrl+? lists the "
        "keys."),
     "matrices",
     "123+456",
     0,
     {.figure = QD_FIGURE_TITLE}},
};

static QdWork *
stop_work(gsize n)
{
  g_autoptr(QdForm) form = qd_form_parse(stops[n].family, -1, 0, NULL);
  g_autoptr(QdWork) general = qd_work_new_of_form(form);
  g_autoptr(QdWork) work =
      qd_work_with_member_wanted(general, qd_work_variables(general).count > 0);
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
    QdScene scene = {_(stops[n].caption),   work,
                     (char *)stops[n].page, stops[n].chosen,
                     _(stops[n].title),     stops[n].options};
    tour = qd_work_with_scene_added(before, (int)n + 1, &scene);
  }
  return tour;
}
