#include "random-actions.h"
#include "app/application.h"
#include "app/sidebar/parameter-cell.h"
#include "app/widgets/formula-entry.h"
#include "app/widgets/matrix-view.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/view.h"
#include "frames.h"

#include <glib/gstdio.h>

#define PICK(user, array) ((array)[below(user, G_N_ELEMENTS(array))])

static const struct {
  const char *name;
  const char *text;
} files[] = {
    {"form.txt", "123 + 145 - 2/5*246"},
    {"sheet.csv", "i;j;k;value\r\n1;2;7;0,5\r\n"},
    {"bad.txt", "123 + 112"},
    {"work.quadrille", "{\"format\": \"quadrille\", \"version\": 1, \"d\": 7, \"parameters\": "
                       "{\"1\": \"3\", \"35\": \"1\"}}"},
    {"missing", NULL},
};

static const char *const places[] = {"matrices",
                                     "matrices",
                                     "algebra/structure",
                                     "algebra/adjoint",
                                     "algebra/splitting",
                                     "algebra/free",
                                     "algebra/recognise",
                                     "isometry",
                                     "isometry",
                                     "search/supports",
                                     "search/conditions",
                                     "search/least-sizes",
                                     "catalogue/classes",
                                     "catalogue/invariants",
                                     "catalogue/degenerations",
                                     "catalogue/dimensions",
                                     "lecture/diagram",
                                     "lecture/construction",
                                     "lecture/elimination",
                                     "lecture/minor",
                                     "lecture/slides"};

static int
below(QdUser *user, gsize bound)
{
  return g_rand_int_range(user->random, 0, (int)bound);
}

/* `action` is detailed, such as "win.d(7)". */
static void
activate(GtkWidget *widget, const char *action)
{
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  g_assert_true(g_action_parse_detailed_name(action, &name, &target, NULL));
  g_assert_true(gtk_widget_activate_action_variant(widget, name, target));
}

static void
activate_with(GtkWidget *widget, const char *name, int number)
{
  g_assert_true(gtk_widget_activate_action(widget, name, "i", number));
}

/* One in sight that takes input, or NULL. The header bar has the buttons that close the window. */
static gpointer
any_widget(QdUser *user, GType type)
{
  g_autoptr(GPtrArray) found = qd_test_find_widgets(user->window, type);
  guint32 draw = g_rand_int(user->random);

  for (guint n = found->len; n-- > 0;)
    if (!gtk_widget_is_sensitive(found->pdata[n]) ||
        gtk_widget_get_ancestor(found->pdata[n], ADW_TYPE_HEADER_BAR) ||
        (type == GTK_TYPE_BUTTON && QD_IS_PARAMETER_CELL(found->pdata[n])))
      g_ptr_array_remove_index(found, n);
  return found->len ? found->pdata[draw % found->len] : NULL;
}

static void
toggle(QdUser *user)
{
  GtkWidget *cell = any_widget(user, QD_TYPE_PARAMETER_CELL);
  if (cell)
    g_signal_emit_by_name(cell, "clicked");
}

static void
type_into(GtkWidget *entry, const char *text, gboolean enter)
{
  g_autoptr(GtkWidget) kept = g_object_ref(entry);
  gtk_widget_grab_focus(kept);
  gtk_editable_set_text(GTK_EDITABLE(kept), text);
  if (enter && gtk_widget_get_mapped(kept))
    g_signal_emit_by_name(kept, "activate");
}

static void
type_number(QdUser *user)
{
  static const char *const texts[] = {"0",    "1",       "-1",      "2", "-2/5", "0.25",
                                      "1e30", "1/0",     "abc",     "",  "<b>&", "\\frac{1}{3}",
                                      "t",    "sqrt(2)", "1/(t-1)", "i"};
  const char *text = PICK(user, texts);
  gboolean enter = below(user, 4) > 0;
  GtkWidget *entry = any_widget(user, QD_TYPE_NUMBER_ENTRY);

  if (entry)
    type_into(entry, text, enter);
}

static void
change_d(QdUser *user)
{
  activate_with(user->window, "win.d", 1 + below(user, below(user, 12) ? 10 : 20));
}

static void
switch_page(QdUser *user)
{
  gtk_widget_activate_action(user->window, "win.page", "s", PICK(user, places));
}

static void
undo_or_redo(QdUser *user)
{
  activate(user->window, below(user, 3) ? "win.undo" : "win.redo");
}

static void
open_file(QdUser *user)
{
  g_autoptr(GFile) file = g_file_new_build_filename(user->folder, PICK(user, files).name, NULL);
  g_autofree char *uri = g_file_get_uri(file);
  gtk_widget_activate_action(user->window, "win.open-uri", "s", uri);
}

static void
command(QdUser *user)
{
  static const char *const actions[] = {"win.clear",
                                        "win.all-on",
                                        "win.random",
                                        "win.complete",
                                        "win.prune",
                                        "win.minimal",
                                        "win.construct",
                                        "win.cancel",
                                        "win.example(3)",
                                        "win.example(7)",
                                        "win.load::135-146-236-245",
                                        "win.load::11",
                                        "win.load::124+135+236+t*456",
                                        "win.at::t=sqrt(2)",
                                        "win.member(false)",
                                        "win.go-on",
                                        "win.add-scene::<A>",
                                        "win.scene(1)",
                                        "win.next-scene",
                                        "win.type-family",
                                        "win.present",
                                        "win.resume-slides",
                                        "win.forward",
                                        "win.back",
                                        "win.reset-slide",
                                        "win.grid",
                                        "app.hints",
                                        "app.zero-columns",
                                        "app.entries::values",
                                        "app.entries::symbols",
                                        "app.zoom-in",
                                        "app.zoom-reset",
                                        "algebra.copy::latex",
                                        "algebra.copy::svg"};
  activate(user->window, PICK(user, actions));
}

static void
set_q(QdUser *user)
{
  static const char *const actions[] = {
      "isometry.preset::random",   "isometry.preset::permutation", "isometry.preset::inverse",
      "isometry.preset::identity", "isometry.self-isometry",       "isometry.pin-family",
      "isometry.pin-image",        "isometry.follow-family",       "isometry.x-preset::fitting",
      "isometry.simplify",         "isometry.normal-form"};
  const char *action = PICK(user, actions);

  activate(user->window, "win.page::isometry");
  g_autoptr(GPtrArray) pages =
      qd_test_find_widgets(user->window, g_type_from_name("QdIsometryPage"));
  if (pages->len)
    activate(pages->pdata[0], action);
}

/* This also starts and cancels searches, finds Q, and walks through steps. */
static void
press_button(QdUser *user)
{
  GtkWidget *button = any_widget(user, GTK_TYPE_BUTTON);
  if (button && !GTK_IS_MENU_BUTTON(gtk_widget_get_parent(button)) &&
      !GTK_IS_DROP_DOWN(gtk_widget_get_parent(button)))
    g_signal_emit_by_name(button, "clicked");
}

static void
change_control(QdUser *user)
{
  static const char *const forms[] = {
      "123", "e₁₂₃ − 2 e₁₄₅", "135-146-236-245", "123+s*145+t*245", "112", "", "<b>"};
  GtkSpinButton *spin = any_widget(user, GTK_TYPE_SPIN_BUTTON);
  GtkDropDown *choice = any_widget(user, GTK_TYPE_DROP_DOWN);
  GtkCheckButton *check = any_widget(user, GTK_TYPE_CHECK_BUTTON);
  GtkWidget *formula = any_widget(user, QD_TYPE_FORMULA_ENTRY);
  int kind = below(user, 4);
  guint number = below(user, 9);

  if (kind == 0 && spin)
    gtk_spin_button_set_value(spin, number);
  else if (kind == 1 && choice)
    gtk_drop_down_set_selected(choice,
                               number % g_list_model_get_n_items(gtk_drop_down_get_model(choice)));
  else if (kind == 2 && check)
    gtk_check_button_set_active(check, !gtk_check_button_get_active(check));
  else if (kind == 3 && formula)
    type_into(formula, PICK(user, forms), number > 2);
}

static void
move_slider(QdUser *user)
{
  static const GtkScrollType steps[] = {GTK_SCROLL_STEP_FORWARD, GTK_SCROLL_STEP_BACKWARD,
                                        GTK_SCROLL_PAGE_FORWARD, GTK_SCROLL_PAGE_BACKWARD};
  GtkScrollType step = PICK(user, steps);
  GtkWidget *slider = any_widget(user, GTK_TYPE_SCALE);
  if (slider)
    g_signal_emit_by_name(slider, "move-slider", step);
}

static void
click_result(QdUser *user)
{
  GtkListView *list = any_widget(user, GTK_TYPE_LIST_VIEW);
  QdMatrixView *view = any_widget(user, QD_TYPE_MATRIX_VIEW);
  const QdTable *table = view ? qd_matrix_view_table(view) : NULL;
  guint lines = list ? g_list_model_get_n_items(G_LIST_MODEL(gtk_list_view_get_model(list))) : 0;
  int row = below(user, 1000);
  int column = below(user, 1000);

  if (lines > 0)
    gtk_widget_activate_action(GTK_WIDGET(list), "list.activate-item", "u", row % lines);
  else if (table && column % 3 == 0)
    gtk_widget_grab_focus(GTK_WIDGET(view));
  else if (table && table->rows > 0 && table->columns > 0)
    g_signal_emit_by_name(view, row % 2 ? "activated" : "pointed", 1 + row / 2 % table->rows,
                          1 + column % table->columns);
}

/* A search that takes seconds. */
static void
start_search(GtkWidget *window)
{
  activate(window, "win.d(9)");
  activate(window, "win.page::search/supports");
  g_autoptr(GPtrArray) pages = qd_test_find_widgets(window, g_type_from_name("QdSupportsView"));
  g_autoptr(GPtrArray) sizes =
      pages->len ? qd_test_find_widgets(pages->pdata[0], GTK_TYPE_SPIN_BUTTON) : NULL;
  if (sizes)
    gtk_spin_button_set_value(sizes->pdata[0], 5);
}

static void
search_and_cancel(QdUser *user)
{
  start_search(user->window);
  qd_test_rest(below(user, 150));
  GtkWidget *bar = any_widget(user, g_type_from_name("QdBusyBar"));
  if (bar)
    g_signal_emit_by_name(bar, "cancelled");
}

static void
close_while_busy(QdUser *user)
{
  GtkApplication *application = gtk_window_get_application(GTK_WINDOW(user->window));
  GtkWidget *other = GTK_WIDGET(qd_application_add_window(application, qd_view_work(user->window)));

  gtk_window_present(GTK_WINDOW(other));
  if (g_rand_boolean(user->random)) {
    start_search(other);
  } else {
    activate(other, "win.d(14)");
    activate(other, "win.all-on");
    gtk_widget_activate_action(other, "win.page", "s", PICK(user, places));
  }
  activate(other, "win.prune");
  activate(other, "algebra.copy::gap");
  qd_test_rest(below(user, 60));
  qd_user_tidy(user);
}

const char *
qd_user_act(QdUser *user)
{
  static const struct {
    int percent;
    const char *name;
    void (*act)(QdUser *user);
  } kinds[] = {{18, "toggle", toggle},
               {4, "move a slider", move_slider},
               {12, "type", type_number},
               {6, "change d", change_d},
               {12, "switch page", switch_page},
               {10, "undo or redo", undo_or_redo},
               {2, "open", open_file},
               {10, "command", command},
               {3, "set Q", set_q},
               {8, "press a button", press_button},
               {6, "change a control", change_control},
               {4, "click a result", click_result},
               {1, "search and cancel", search_and_cancel},
               {1, "close while busy", close_while_busy},
               {3, "tidy", qd_user_tidy}};
  int draw = below(user, 100);
  gsize n = 0;

  for (; draw >= kinds[n].percent; n++)
    draw -= kinds[n].percent;
  kinds[n].act(user);
  return kinds[n].name;
}

/* Dialogs come first, since they hold their parents open. */
static GtkWidget *
next_to_close(QdUser *user)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  GtkWidget *found = NULL;
  for (GList *link = windows; link; link = link->next)
    if (link->data != user->window && gtk_widget_get_visible(link->data) &&
        (!found || QD_IS_WINDOW(found)))
      found = link->data;
  return found;
}

void
qd_user_tidy(QdUser *user)
{
  for (GtkWidget *other = next_to_close(user); other; other = next_to_close(user)) {
    if (ADW_IS_MESSAGE_DIALOG(other) &&
        adw_message_dialog_has_response(ADW_MESSAGE_DIALOG(other), "discard"))
      adw_message_dialog_response(ADW_MESSAGE_DIALOG(other), "discard");
    gtk_window_close(GTK_WINDOW(other));
    qd_test_rest(1);
  }
}

void
qd_user_visit_every_page(QdUser *user)
{
  activate(user->window, "win.d(5)");
  for (gsize n = 0; n < G_N_ELEMENTS(places); n++) {
    gtk_widget_activate_action(user->window, "win.page", "s", places[n]);
    qd_test_rest(20);
  }
}

void
qd_user_write_files(QdUser *user)
{
  user->folder = g_dir_make_tmp(NULL, NULL);
  for (gsize n = 0; n < G_N_ELEMENTS(files); n++) {
    g_autofree char *path = g_build_filename(user->folder, files[n].name, NULL);
    g_assert_true(!files[n].text || g_file_set_contents(path, files[n].text, -1, NULL));
  }
}

void
qd_user_remove_files(QdUser *user)
{
  for (gsize n = 0; n < G_N_ELEMENTS(files); n++) {
    g_autofree char *path = g_build_filename(user->folder, files[n].name, NULL);
    g_unlink(path);
  }
  g_rmdir(user->folder);
  g_free(user->folder);
}
