#include "app/window/family-actions.h"
#include "app/state/random.h"
#include "app/state/text-edits.h"
#include "app/widgets/rational-only.h"
#include "app/widgets/text-dialog.h"
#include "app/widgets/view.h"
#include "model/advice/advice.h"
#include "model/algebra/algebra.h"
#include "model/core/examples.h"
#include "model/core/presets.h"

#include <glib/gi18n.h>

#define RANDOM_BOUND 3

static void
undo(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_document_undo(qd_view_document(window));
}

static void
redo(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_document_redo(qd_view_document(window));
}

static void
cancel(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_document_cancel_edit(qd_view_document(window));
  qd_document_cancel_chores(qd_view_document(window));
}

static void
set_family(gpointer window, QdFamily *taken)
{
  g_autoptr(QdFamily) family = taken;
  qd_document_commit(qd_view_document(window), qd_work_with_family(qd_view_work(window), family));
}

static void
clear(GSimpleAction *action, GVariant *unused, gpointer window)
{
  set_family(window, qd_family_new(qd_work_d(qd_view_work(window)), NULL));
}

static void
all_on(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_document_commit(qd_view_document(window), qd_work_with_all_on(qd_view_work(window)));
}

/* With about this many parameters on, full and deficient ranks both come up. */
static void
randomise(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_autoptr(GRand) random = qd_random_new();
  int d = qd_work_d(qd_view_work(window));
  set_family(window, qd_family_new_random(d, g_rand_int_range(random, d / 2, 3 * d / 2 + 1),
                                          RANDOM_BOUND, random));
}

static QdWork *
edit_complete(QdEdit *edit, GError **error)
{
  g_autoptr(QdCompletion) completion = qd_completion_new(edit->work->family, edit->progress, error);
  if (!completion)
    return NULL;
  edit->message = qd_completion_describe(completion, qd_work_d(edit->work));
  return completion->family ? qd_work_with_family(edit->work, completion->family)
                            : qd_work_ref(edit->work);
}

static QdWork *
edit_prune(QdEdit *edit, GError **error)
{
  g_autoptr(QdFamily) pruned = qd_family_prune(edit->work->family, edit->progress, error);
  if (pruned && qd_family_equal(pruned, edit->work->family))
    edit->message = g_strdup(_("Full rank needs every parameter that is on"));
  return pruned ? qd_work_with_family(edit->work, pruned) : NULL;
}

static QdWork *
edit_minimal(QdEdit *edit, GError **error)
{
  g_autoptr(QdFamily) minimal = qd_family_new_minimal(qd_work_d(edit->work), error);
  return minimal ? qd_work_with_family(edit->work, minimal) : NULL;
}

static void
complete(GSimpleAction *action, GVariant *unused, gpointer window)
{
  if (qd_require_rational(window, QD_NEEDS_RATIONAL_FAMILY, "win.complete"))
    qd_document_edit(qd_view_document(window), edit_complete, NULL);
}

static void
prune(GSimpleAction *action, GVariant *unused, gpointer window)
{
  if (qd_require_rational(window, QD_NEEDS_RATIONAL_FAMILY, "win.prune"))
    qd_document_edit(qd_view_document(window), edit_prune, NULL);
}

static void
minimal(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_document_edit(qd_view_document(window), edit_minimal, NULL);
}

static QdWork *
edit_construct(QdEdit *edit, GError **error)
{
  g_autoptr(GRand) random = qd_random_new();
  g_autoptr(QdFamily) family = qd_family_new_constructive(qd_work_d(edit->work), random, error);
  return family ? qd_work_with_family(edit->work, family) : NULL;
}

static void
construct(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_document_edit(qd_view_document(window), edit_construct, NULL);
}

static void
load_example(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  int number = g_variant_get_int32(parameter);
  g_autoptr(QdFamily) example = qd_example_new(CLAMP(number, 1, qd_example_count()));
  qd_document_load(qd_view_document(window), example);
}

static void
set_d(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  int d = g_variant_get_int32(parameter);
  qd_document_commit(qd_view_document(window),
                     qd_work_with_d(qd_view_work(window), CLAMP(d, 1, QD_MAX_WINDOW_D)));
}

static void
load_text(GSimpleAction *action, GVariant *text, gpointer window)
{
  qd_document_edit(qd_view_document(window), qd_edit_family_from_text,
                   g_variant_get_string(text, NULL));
}

static void
paste(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_edit_from_clipboard(window, qd_edit_family_from_text);
}

static QdWork *
edit_at(QdEdit *edit, GError **error)
{
  g_autoptr(QdAssignment) at = NULL;
  if (!qd_assignment_parse(&at, edit->text, error))
    return NULL;
  QdVariable variable = qd_assignment_variable(at, 0);
  return qd_work_with_variable_at(edit->work, variable, qd_assignment_get(at, variable));
}

static void
set_variable(GSimpleAction *action, GVariant *text, gpointer window)
{
  qd_document_edit(qd_view_document(window), edit_at, g_variant_get_string(text, NULL));
}

static void
set_member(GSimpleAction *action, GVariant *wanted, gpointer window)
{
  qd_document_commit(
      qd_view_document(window),
      qd_work_with_member_wanted(qd_view_work(window), g_variant_get_boolean(wanted)));
}

static void
go_on(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_go_on_with_member(window);
}

static void
update_history_actions(GActionMap *window)
{
  QdDocument *document = qd_view_document(window);
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(window, "undo")),
                              qd_document_can_undo(document));
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(window, "redo")),
                              qd_document_can_redo(document));
}

void
qd_family_actions_add(GtkApplicationWindow *window)
{
  static const GActionEntry actions[] = {
      {"undo", undo},
      {"redo", redo},
      {"cancel", cancel},
      {"clear", clear},
      {"all-on", all_on},
      {"random", randomise},
      {"complete", complete},
      {"prune", prune},
      {"minimal", minimal},
      {"construct", construct},
      {"example", load_example, "i"},
      {"d", set_d, "i"},
      {"load", load_text, "s"},
      {"paste", paste},
      {"at", set_variable, "s"},
      {"member", set_member, "b"},
      {"go-on", go_on},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  g_signal_connect_swapped(qd_view_document(window), "changed", G_CALLBACK(update_history_actions),
                           window);
  update_history_actions(G_ACTION_MAP(window));
}
