/* Slides, judged by where their ink goes. */
#include "support.h"
#include "recorder.h"
#include "model/advice/advice.h"
#include "model/core/presets.h"
#include "model/formats/inline-tex.h"
#include "render/slides/layout.h"

static const QdRect screens[] = {{0, 0, 1024, 768}, {0, 0, 1920, 1080}};

typedef struct {
  char *name;
  QdSlide *slide;
  QdSlideLayout *layout;
  QdRecorder *recorder;
  QdRect screen;
} Drawn;

static void
drawn_clear(Drawn *drawn)
{
  qd_recorder_free(drawn->recorder);
  qd_slide_layout_free(drawn->layout);
  qd_slide_free(drawn->slide);
  g_free(drawn->name);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Drawn, drawn_clear)

static QdTypesetter *typesetter;

static Drawn
draw(const QdWork *deck, int number, QdRect screen)
{
  const QdScene *scene = qd_work_scene(deck, number);
  QdSlideFrame frame = qd_slide_frame(deck, screen.width, screen.height, typesetter);
  QdSlideState state = qd_slide_first_state(scene);
  Drawn drawn = {g_strdup_printf("Slide %d, %s, d = %d, at %.0f", number, scene->page,
                                 qd_work_d(scene->work), screen.width),
                 qd_slide_new(scene, NULL, NULL), .recorder = qd_recorder_new(typesetter),
                 .screen = screen};

  drawn.layout =
      qd_slide_layout_new(drawn.slide, &frame, number, qd_work_scene_count(deck), typesetter);
  qd_slide_draw(&drawn.recorder->painter, drawn.layout, &state);
  return drawn;
}

#define FOR_EACH_STROKE(stroke, drawn)                                                             \
  for (const QdStroke *(stroke) = (QdStroke *)(gpointer)(drawn)->recorder->strokes->data,          \
                      *end_ = (stroke) + (drawn)->recorder->strokes->len;                          \
       (stroke) < end_; (stroke)++)

static gboolean
is_within(QdRect inner, QdRect outer, double slack)
{
  QdRect both = qd_rect_union(inner, qd_rect_inset(outer, -slack));
  return both.width <= outer.width + 2 * slack + 0.01 &&
         both.height <= outer.height + 2 * slack + 0.01;
}

/* A hint is a mark in the corner of a cell, not something to read. */
static gboolean
is_words(const QdStroke *stroke)
{
  return stroke->text && stroke->ink.width > 0 && !strstr("▲▼", stroke->text);
}

static void
assert_whole(const Drawn *drawn)
{
  const QdSlideLayout *layout = drawn->layout;
  FOR_EACH_STROKE (stroke, drawn) {
    if (!is_within(stroke->ink, drawn->screen, 0))
      g_error("%s: “%s” leaves the screen", drawn->name, stroke->text);
    if (is_words(stroke) && g_str_has_suffix(stroke->text, "…") &&
        strlen(stroke->text) > strlen("…"))
      g_error("%s: “%s” is cut", drawn->name, stroke->text);
    for (const QdStroke *other = stroke + 1; is_words(stroke) && other < end_; other++)
      if (is_words(other) &&
          qd_rect_meets(qd_rect_inset(stroke->ink, 1), qd_rect_inset(other->ink, 1)))
        g_error("%s: “%s” overlaps “%s”", drawn->name, stroke->text, other->text);
  }
  if (drawn->slide->kind != QD_SLIDE_TITLE && !is_within(layout->figure, layout->room, 1))
    g_error("%s: the figure leaves its room", drawn->name);
}

static void
assert_caption_is_large(const Drawn *drawn)
{
  int lines = 0;
  FOR_EACH_STROKE (stroke, drawn)
    if (is_words(stroke) && is_within(stroke->ink, drawn->layout->frame.caption, 2)) {
      g_assert_cmpfloat(stroke->size, >=, 0.035 * drawn->screen.height);
      lines++;
    }
  g_assert_cmpint(lines, >, 0);
}

/* Subscripts are 72% of their line, so at 3% they have the 2% that an index needs. */
static void
assert_figure_is_large(const Drawn *drawn)
{
  const QdSlideLayout *layout = drawn->layout;
  if (drawn->slide->kind == QD_SLIDE_TITLE)
    return;
  FOR_EACH_STROKE (stroke, drawn) {
    gboolean is_number = stroke->text && stroke->text[strspn(stroke->text, "0123456789")] == '\0';
    if (is_words(stroke) && qd_rect_meets(stroke->ink, layout->frame.room) &&
        stroke->size < (stroke->is_index && is_number ? 0.02 : 0.03) * drawn->screen.height)
      g_error("%s: “%s” is %.1f pixels", drawn->name, stroke->text, stroke->size);
  }
  if (layout->least_type < 0.03 * drawn->screen.height)
    g_error("%s: part of the figure is no legible type", drawn->name);
  if (layout->figure.width < 0.7 * layout->frame.room.width &&
      layout->figure.height < 0.7 * layout->frame.room.height)
    g_error("%s: the figure is %.0f×%.0f in %.0f×%.0f", drawn->name, layout->figure.width,
            layout->figure.height, layout->frame.room.width, layout->frame.room.height);
}

static void
test_tour(void)
{
  g_autoptr(QdWork) tour = qd_work_new_tour();
  for (gsize n = 0; n < G_N_ELEMENTS(screens); n++)
    for (int number = 1; number <= qd_work_scene_count(tour); number++) {
      g_auto(Drawn) drawn = draw(tour, number, screens[n]);
      assert_whole(&drawn);
      assert_caption_is_large(&drawn);
      assert_figure_is_large(&drawn);
      g_assert_cmpuint(drawn.slide->more, ==, 0);
    }
}

static QdWork *
deck_of(const QdWork *work, const char *page, QdSceneOptions options)
{
  QdScene scene = {
      (char *)"A caption with $a_{12}$, $\\hat Q$ and $\\lambda^2$, long enough to need a "
              "second line on a screen that is not very wide.",
      (QdWork *)work,
      (char *)page,
      qd_work_d(work) >= 3,
      (char *)"A title",
      options};
  return qd_work_with_scene_added(work, 1, &scene);
}

static void
check_every_figure(const QdWork *work)
{
  static const struct {
    const char *page;
    QdSceneOptions options;
  } kinds[] = {
      {"matrices"},
      {"matrices", {.values = TRUE, .grid = QD_GRID_SHOWN}},
      {"matrices", {.adjoints = 0xe}},
      {"matrices", {.adjoints = 0x1ffffe}},
      {"matrices", {.figure = QD_FIGURE_FORMULA}},
      {"matrices", {.figure = QD_FIGURE_TITLE}},
      {"algebra/structure"},
      {"algebra/adjoint"},
      {"algebra/splitting"},
      {"algebra/free"},
      {"algebra/recognise"},
      {"isometry"},
      {"isometry", {.figure = QD_FIGURE_HAT}},
      {"search/supports"},
      {"search/conditions"},
      {"search/least-sizes"},
      {"catalogue/classes"},
      {"catalogue/invariants"},
      {"catalogue/degenerations"},
      {"catalogue/dimensions"},
      {"lecture/diagram"},
      {"lecture/diagram", {.grid = QD_GRID_SHOWN}},
      {"lecture/construction", {.steps_taken = 2}},
      {"lecture/construction", {.steps_taken = QD_LAST_STEP}},
      {"lecture/elimination", {.steps_taken = 1}},
      {"lecture/minor", {.steps_taken = 2}},
      {"lecture"},
      {"no such page"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(kinds) * G_N_ELEMENTS(screens); n++) {
    g_autoptr(QdWork) deck = deck_of(work, kinds[n / 2].page, kinds[n / 2].options);
    g_auto(Drawn) drawn = draw(deck, 1, screens[n % 2]);
    assert_whole(&drawn);
    assert_caption_is_large(&drawn);
    if (drawn.slide->kind != QD_SLIDE_TITLE && drawn.layout->figure.width <= 0)
      g_error("%s has no figure", drawn.name);
  }
}

static void
test_every_figure(gconstpointer data)
{
  int d = GPOINTER_TO_INT(data);
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) minimal = qd_family_new_minimal(d, NULL);
  g_autoptr(QdFamily) deficient = qd_test_family(d, d > 3 ? "123 -2/5*145" : "-2/5*123");
  g_autoptr(QdMatrix) q = qd_matrix_new_random(d, 2, random);
  g_autoptr(QdWork) plain = qd_work_new(minimal);
  g_autoptr(QdWork) other = qd_work_new(deficient);
  g_autoptr(QdWork) moved = qd_work_with_q(other, q);

  check_every_figure(plain);
  check_every_figure(moved);
}

/* Of the supports of size 3 at d = 9, the 280 partitions of the indices have full rank. */
static void
test_a_long_list_counts_the_rest(void)
{
  g_autoptr(QdFamily) family = qd_family_new_minimal(9, NULL);
  g_autoptr(QdWork) work = qd_work_new(family);
  g_autoptr(QdWork) deck = deck_of(work, "search/supports", (QdSceneOptions){0});
  g_auto(Drawn) drawn = draw(deck, 1, screens[0]);
  gint64 count = 0;

  for (guint n = 0; n < drawn.layout->spots->len; n++)
    count += g_array_index(drawn.layout->spots, QdSpot, n).kind == QD_SPOT_FAMILY;
  g_assert_cmpint(count, >, 10);
  FOR_EACH_STROKE (stroke, &drawn)
    if (stroke->text && g_str_has_prefix(stroke->text, "… and "))
      count += g_ascii_strtoll(stroke->text + strlen("… and "), NULL, 10);
  g_assert_cmpint(count, ==, 280);
}

static char *
typeset(const char *text)
{
  g_autofree char *markup = qd_inline_tex_to_markup(text, 10);
  g_autoptr(GString) shown = NULL;
  g_autofree char *plain = NULL;
  g_assert_true(pango_parse_markup(markup, -1, 0, NULL, &plain, NULL, NULL));
  shown = g_string_new(plain);
  g_string_replace(shown, "\u00a0", " ", 0);
  return g_strdup(shown->str);
}

static void
test_mathematics_in_captions(void)
{
  static const char *const cases[][2] = {
      {"$a_{12}$, $\\hat Q$ and $\\lambda^2$", "a12, Q̂ and λ2"},
      {"$d=-3$ over $\\mathbb{R}$", "d = −3 over ℝ"},
      {"$\\frac{1}{2}$, $\\frac{a+b}2$, $\\sqrt{2}$", "1/2, (a + b)/2, √2"},
      {"$\\mathfrak{n}$, $\\mathcal Z$, $\\mathfrak Z$, $\\bar x$", "𝔫, 𝒵, ℨ, x̄"},
      {"$a<b$ & <b>bold</b>", "a < b & <b>bold</b>"},
      {"costs $5 or $10, or \\$7", "costs $5 or $10, or $7"},
      {"$\\unknown x$ and $a_{1$ and $x^$", "$\\unknown x$ and $a_{1$ and $x^$"},
  };
  static const char *const pieces[] = {"$",      "$",      "\\",       "{",      "}", "_", "^",
                                       "a",      "1",      " ",        "<",      "&", "λ", "\\hat",
                                       "\\frac", "\\sqrt", "\\mathbb", "\\text", "\n"};
  g_autoptr(GRand) random = qd_test_random_new();

  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++)
    qd_assert_text(typeset(cases[n][0]), cases[n][1]);
  qd_assert_text(qd_inline_tex_to_markup("$x^2$", 10),
                 "<i>x</i><span size='72%' rise='3891'>2</span>");
  for (int round = 0; round < 20000; round++) {
    g_autoptr(GString) text = g_string_new("$");
    for (int n = g_rand_int_range(random, 0, 9); n > 0; n--)
      g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
    g_free(typeset(g_string_append(text, "$")->str));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_autoptr(QdTypesetter) shared = qd_typesetter_new();
  typesetter = shared;
  g_test_add_func("/slides/tour", test_tour);
  g_test_add_data_func("/slides/every-figure/3", GINT_TO_POINTER(3), test_every_figure);
  g_test_add_data_func("/slides/every-figure/6", GINT_TO_POINTER(6), test_every_figure);
  g_test_add_data_func("/slides/every-figure/9", GINT_TO_POINTER(9), test_every_figure);
  g_test_add_func("/slides/a-long-list-counts-the-rest", test_a_long_list_counts_the_rest);
  g_test_add_func("/slides/mathematics-in-captions", test_mathematics_in_captions);
  return g_test_run();
}
