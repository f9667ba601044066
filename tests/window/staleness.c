#include "staleness.h"
#include "app/sidebar/parameter-cell.h"
#include "app/widgets/facts.h"
#include "app/widgets/matrix-view.h"
#include "app/widgets/view.h"
#include "app/window/window.h"
#include "frames.h"
#include "model/classify/classes.h"

#define PATIENCE (120 * G_TIME_SPAN_SECOND)
/* Above this d, random values make some pages compute for minutes. */
#define LARGEST_COMPARED_D 10

static void
append_labels(GString *text, GtkWidget *root, const char *type_name)
{
  g_autoptr(GPtrArray) owners = qd_test_find_widgets(root, g_type_from_name(type_name));
  for (guint n = 0; n < owners->len; n++) {
    g_autoptr(GPtrArray) labels = qd_test_find_widgets(owners->pdata[n], GTK_TYPE_LABEL);
    for (guint m = 0; m < labels->len; m++)
      g_string_append_printf(text, "%s\n", gtk_label_get_text(labels->pdata[m]));
  }
}

static void
assert_toggles(GtkWidget *window, const QdFamily *family)
{
  g_autoptr(GPtrArray) cells = qd_test_find_widgets(window, QD_TYPE_PARAMETER_CELL);
  g_assert_true(cells->len == 0 || (int)cells->len == qd_triple_count(qd_family_d(family)));
  for (guint n = 0; n < cells->len; n++)
    g_assert_cmpint(gtk_toggle_button_get_active(cells->pdata[n]), ==,
                    qd_family_is_on(family, qd_parameter_cell_triple(cells->pdata[n])));
}

void
qd_assert_frame_is_true(GtkWidget *window)
{
  const QdFamily *family = qd_view_work(window)->family;
  g_autoptr(GString) rank = g_string_new(NULL);
  g_autoptr(GString) class = g_string_new(NULL);

  assert_toggles(window, family);
  append_labels(rank, window, "QdRankStatus");
  if (g_str_has_prefix(rank->str, "Rank")) {
    g_autofree char *expected =
        g_strdup_printf("Rank %d of %d:", qd_family_rank(family), qd_family_d(family));
    g_assert_cmpstr(g_string_truncate(rank, strlen(expected))->str, ==, expected);
  }
  append_labels(class, window, "QdClassButton");
  if (class->len > 0 && !strstr(class->str, "…")) {
    g_autofree char *name = qd_classification_name(qd_family_classify(family, NULL));
    g_autofree char *expected = g_strdup_printf("Class\n%s\n", name);
    g_assert_cmpstr(class->str, ==, expected);
  }
}

static void
append_table(GString *text, const QdTable *table)
{
  g_string_append_printf(text, "\n%s:", table->name);
  for (int row = 1; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++)
      qd_table_append_cell(g_string_append_c(text, ' '), table, row, column, FALSE);
}

/* What a user can open, fold or page through differs between two windows, and is left out. */
static gboolean
is_optional(GtkWidget *view)
{
  const QdTable *table = qd_matrix_view_table(QD_MATRIX_VIEW(view));
  return !table || table->name[0] == 'X' || gtk_widget_get_ancestor(view, GTK_TYPE_EXPANDER) ||
         gtk_widget_get_ancestor(view, g_type_from_name("QdFinderView"));
}

static char *
results_of(GtkWidget *window)
{
  g_autoptr(GPtrArray) views = qd_test_find_widgets(window, QD_TYPE_MATRIX_VIEW);
  GString *text = g_string_new(NULL);

  append_labels(text, window, "QdRankStatus");
  append_labels(text, window, "QdClassButton");
  append_labels(text, window, g_type_name(QD_TYPE_FACTS));
  for (guint n = 0; n < views->len; n++)
    if (!is_optional(views->pdata[n]))
      append_table(text, qd_matrix_view_table(views->pdata[n]));
  return g_string_free(text, FALSE);
}

gboolean
qd_assert_page_is_fresh(GtkWidget *window)
{
  static const char *const places[] = {"matrices",
                                       "algebra/structure",
                                       "algebra/splitting",
                                       "algebra/free",
                                       "isometry",
                                       "catalogue/invariants",
                                       NULL};
  g_autofree char *place = qd_window_page(QD_WINDOW(window));
  g_autoptr(QdWork) work = qd_work_ref(qd_view_work(window));
  gint64 deadline = g_get_monotonic_time() + PATIENCE;

  if (!g_strv_contains(places, place) || qd_work_d(work) > LARGEST_COMPARED_D)
    return FALSE;
  GtkWidget *fresh =
      GTK_WIDGET(qd_window_new(gtk_window_get_application(GTK_WINDOW(window)), work));
  gtk_window_present(GTK_WINDOW(fresh));
  gtk_widget_activate_action(fresh, "win.page", "s", place);
  /* A slow edit that ends meanwhile leaves nothing to compare. */
  for (qd_test_rest(20); qd_view_work(window) == work; qd_test_rest(20)) {
    g_autofree char *shown = results_of(window);
    g_autofree char *expected = results_of(fresh);
    if (strstr(shown, "Cancelled") || (g_str_equal(shown, expected) && !strstr(shown, "\n…\n")))
      break;
    if (g_get_monotonic_time() > deadline) {
      g_assert_cmpstr(shown, ==, expected);
      break;
    }
  }
  gtk_window_close(GTK_WINDOW(fresh));
  return qd_view_work(window) == work;
}
