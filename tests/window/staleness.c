#include "staleness.h"
#include "app/application.h"
#include "app/sidebar/parameter-cell.h"
#include "app/slides/slide-view.h"
#include "app/widgets/busy-bar.h"
#include "app/widgets/facts.h"
#include "app/widgets/matrix-view.h"
#include "app/widgets/view.h"
#include "frames.h"
#include "model/classify/classes.h"
#include "model/values/rank-report.h"

/* Above this d, random values make some pages compute for minutes. */
#define LARGEST_COMPARED_D 10

#define CANCELLED_KEY "qd-test-cancelled"

/* A renamed type must not pass for one that shows nothing. */
static GType
type_named(const char *name)
{
  GType type = g_type_from_name(name);
  if (!type)
    g_error("There is no type %s", name);
  return type;
}

static void
append_labels_within(GString *text, GtkWidget *owner)
{
  g_autoptr(GPtrArray) labels = qd_test_find_widgets(owner, GTK_TYPE_LABEL);
  for (guint n = 0; n < labels->len; n++)
    g_string_append_printf(text, "%s\n", gtk_label_get_text(labels->pdata[n]));
}

static void
append_labels(GString *text, GtkWidget *root, const char *type_name)
{
  g_autoptr(GPtrArray) owners = qd_test_find_widgets(root, type_named(type_name));
  for (guint n = 0; n < owners->len; n++)
    append_labels_within(text, owners->pdata[n]);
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
  const QdForm *form = qd_view_work(window)->shown.form;
  g_autoptr(GString) rank = g_string_new(NULL);
  g_autoptr(GString) class = g_string_new(NULL);

  assert_toggles(window, qd_form_outline(qd_view_work(window)->given.form));
  append_labels(rank, window, "QdRankStatus");
  if (g_str_has_prefix(rank->str, "Rank unknown")) {
    g_assert_null(qd_form_rational(form));
  } else if (g_str_has_prefix(rank->str, "Rank")) {
    g_autofree char *expected =
        g_strdup_printf("Rank %d of %d:", qd_form_rank(form, NULL, NULL), qd_form_d(form));
    g_assert_cmpstr(g_string_truncate(rank, strlen(expected))->str, ==, expected);
  }
  append_labels(class, window, "QdClassButton");
  if (class->len > 0 && !strstr(class->str, "…")) {
    QdClassification found = qd_form_classify(form, NULL, NULL);
    g_autofree char *name = qd_classification_name(found);
    g_autofree char *expected = g_strdup_printf("%s\n%s\n", found.type ? "Type" : "Class", name);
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

/* What a user has asked for differs between two windows, and is left out. */
static gboolean
is_optional(GtkWidget *widget)
{
  GType finder = g_type_from_name("QdFinderView"); /* 0 until its page has been shown. */
  return finder && gtk_widget_get_ancestor(widget, finder);
}

static char *
results_of(GtkWidget *window)
{
  g_autoptr(GPtrArray) widgets = qd_test_find_widgets(window, GTK_TYPE_WIDGET);
  GString *text = g_string_new(NULL);

  append_labels(text, window, "QdClassButton");
  for (guint n = 0; n < widgets->len; n++) {
    gpointer widget = widgets->pdata[n];
    const QdTable *table = QD_IS_MATRIX_VIEW(widget) ? qd_matrix_view_table(widget) : NULL;
    if (is_optional(widget))
      continue;
    if (table && table->name[0] != 'X')
      append_table(text, table);
    else if (QD_IS_FACTS(widget) ||
             gtk_accessible_get_accessible_role(widget) == GTK_ACCESSIBLE_ROLE_STATUS)
      append_labels_within(text, widget);
  }
  return g_string_free(text, FALSE);
}

static gboolean
stands_in_for_a_result(GtkWidget *widget)
{
  const char *text = GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget)) : "";
  return GTK_IS_SPINNER(widget) || QD_IS_BUSY_BAR(widget) || g_str_equal(text, "…") ||
         g_str_has_prefix(text, "Computing") || g_str_has_prefix(text, "Cancelled");
}

/* Two windows that are stuck alike would pass the comparison. */
static void
assert_nothing_is_awaited(GtkWidget *window, const char *address)
{
  g_autoptr(GPtrArray) widgets = qd_test_find_widgets(window, GTK_TYPE_WIDGET);
  for (guint n = 0; n < widgets->len; n++) {
    GtkWidget *widget = widgets->pdata[n];
    if (stands_in_for_a_result(widget))
      g_error("The page %s is stuck on “%s”", address,
              GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget))
                                   : G_OBJECT_TYPE_NAME(widget));
  }
}

static void
forget_cancel(GObject *document)
{
  g_object_set_data(document, CANCELLED_KEY, NULL);
  g_signal_handlers_disconnect_by_func(document, forget_cancel, NULL);
}

static gboolean
note_cancel(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer unused)
{
  QdDocument *document = qd_view_document(g_value_get_object(values));
  g_object_set_data(G_OBJECT(document), CANCELLED_KEY, document);
  g_signal_connect(document, "changed", G_CALLBACK(forget_cancel), NULL);
  return TRUE;
}

void
qd_watch_cancel_buttons(void)
{
  gpointer class = g_type_class_ref(QD_TYPE_BUSY_BAR);
  g_signal_add_emission_hook(g_signal_lookup("cancelled", QD_TYPE_BUSY_BAR), 0, note_cancel, NULL,
                             NULL);
  g_type_class_unref(class);
}

/* A page that was cancelled promises to start again at the next edit, and is held to that. */
static void
restart_if_cancelled(GtkWidget *window)
{
  GObject *document = G_OBJECT(qd_view_document(window));
  if (g_object_get_data(document, CANCELLED_KEY))
    g_signal_emit_by_name(document, "changed");
}

/* A frame can show a view, which then starts its worker. */
static void
await_results(GtkWidget *window)
{
  gtk_widget_queue_draw(window);
  qd_test_await_frame(window);
  /* A hidden search may outlast this wait. Whether the page has its results is checked anyway. */
  qd_test_await_workers();
}

/* The stack of the Isometry page's parts, or NULL. */
static GtkStack *
isometry_parts(GtkWidget *window)
{
  g_autoptr(GPtrArray) stacks = qd_test_find_widgets(window, GTK_TYPE_STACK);
  for (guint n = 0; n < stacks->len; n++)
    if (gtk_stack_get_child_by_name(stacks->pdata[n], "comparison"))
      return stacks->pdata[n];
  return NULL;
}

gboolean
qd_assert_page_is_fresh(GtkWidget *window)
{
  static const char *const addresses[] = {"matrices",
                                          "algebra/structure",
                                          "algebra/splitting",
                                          "algebra/free",
                                          "isometry",
                                          "catalogue/invariants",
                                          NULL};
  g_autofree char *address = qd_window_page(QD_WINDOW(window));
  g_autoptr(QdWork) work = qd_work_ref(qd_view_work(window));

  if (!g_strv_contains(addresses, address) || qd_work_d(work) > LARGEST_COMPARED_D)
    return FALSE;
  restart_if_cancelled(window);
  await_results(window);
  /* A slide stands in place of the page. */
  g_autoptr(GPtrArray) slides = qd_test_find_widgets(window, QD_TYPE_SLIDE_VIEW);
  if (slides->len > 0)
    return FALSE;
  GtkWidget *fresh =
      GTK_WIDGET(qd_application_add_window(gtk_window_get_application(GTK_WINDOW(window)), work));
  gtk_window_present(GTK_WINDOW(fresh));
  gtk_widget_activate_action(fresh, "win.page", "s", address);
  await_results(fresh);
  if (isometry_parts(window)) {
    gtk_widget_activate_action(GTK_WIDGET(isometry_parts(fresh)), "isometry.show", "s",
                               gtk_stack_get_visible_child_name(isometry_parts(window)));
    await_results(fresh);
  }
  /* A slow edit that ends meanwhile leaves nothing to compare. */
  if (qd_view_work(window) == work) {
    g_autofree char *shown = results_of(window);
    g_autofree char *expected = results_of(fresh);
    assert_nothing_is_awaited(window, address);
    assert_nothing_is_awaited(fresh, address);
    g_assert_cmpstr(shown, ==, expected);
  }
  gtk_window_close(GTK_WINDOW(fresh));
  return qd_view_work(window) == work;
}
