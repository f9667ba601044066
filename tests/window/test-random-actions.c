/* Seeded random actions on the real window, in rounds. A warning or a stale result ends the test.
 * QD_TEST_ACTIONS in the environment says how many. */
#include "app/application.h"
#include "app/state/recovery.h"
#include "app/widgets/view.h"
#include "frames.h"
#include "random-actions.h"
#include "staleness.h"
#include "support.h"

#include <malloc.h>

#define USUAL_ACTIONS 400
#define ROUNDS 10
/* The caches of fonts and glyphs take some 3,000 actions to fill. */
#define ACTIONS_TO_SETTLE 10000
#define FIRST_SETTLED_ROUND 3
#define ROUNDS_SUMMED 3
#define GROWTH_ALLOWED 1.12

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
size_t __sanitizer_get_current_allocated_bytes(void); /* NOLINT: the sanitizer's own name. */
#define HEAP_BYTES() __sanitizer_get_current_allocated_bytes()
#else
#define HEAP_BYTES() (mallinfo2().uordblks + mallinfo2().hblkhd)
#endif

/* Opening a document in a window without changes begins a new history. */
static void
follow_start(QdDocument *document, QdWork **start)
{
  if (qd_document_can_undo(document) || qd_document_can_redo(document))
    return;
  qd_work_unref(*start);
  *start = qd_work_ref(qd_document_work(document));
}

static void
check_frame(QdUser *user)
{
  /* With input pending, GDK paints before any idle function runs. */
  if (g_rand_boolean(user->random))
    gdk_frame_clock_request_phase(gtk_widget_get_frame_clock(user->window),
                                  GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS);
  gtk_widget_queue_draw(user->window);
  qd_test_await_frame(user->window);
  qd_assert_frame_is_true(user->window);
}

/* Returns the number of pages that were compared with a new window's. */
static int
act_for_a_round(QdUser *user, int actions)
{
  int compared = 0;
  for (int n = 1; n <= actions; n++) {
    const char *name = qd_user_act(user);
    if (g_test_verbose())
      g_printerr("%.3f %s\n", (double)g_get_monotonic_time() / G_TIME_SPAN_SECOND, name);
    /* Otherwise the next action comes before anything has answered this one. */
    if (g_rand_int_range(user->random, 0, 3) > 0)
      check_frame(user);
    if (n % 20 == 0)
      compared += qd_assert_page_is_fresh(user->window);
  }
  return compared;
}

static void
undo_everything(QdUser *user, QdWork *const *start)
{
  QdDocument *document = qd_view_document(user->window);

  gtk_window_set_focus(GTK_WINDOW(user->window), NULL);
  gtk_widget_activate_action(user->window, "win.cancel", NULL);
  g_action_group_change_action_state(G_ACTION_GROUP(user->window), "present",
                                     g_variant_new_boolean(FALSE));
  qd_user_tidy(user);
  while (qd_document_can_undo(document))
    gtk_widget_activate_action(user->window, "win.undo", NULL);
  /* Not before, since Undo can lead into a scene, and so to its page. */
  gtk_widget_activate_action(user->window, "win.page", "s", "matrices");
  g_assert_true(qd_work_equal(qd_document_work(document), *start));
  check_frame(user);
  g_assert_true(qd_assert_page_is_fresh(user->window));
}

/* An edit drops what could be redone, which is memory that the user asked for. */
static double
megabytes_at_rest(QdUser *user)
{
  qd_user_visit_every_page(user);
  g_assert_true(qd_test_await_workers());
  return (double)HEAP_BYTES() / (1024 * 1024);
}

/* The typesetter's cache fills and is emptied in turn, so single rounds cannot be compared. */
static void
assert_memory_is_flat(const double *megabytes)
{
  double early = 0;
  double late = 0;
  for (int n = 0; n < ROUNDS_SUMMED; n++) {
    early += megabytes[FIRST_SETTLED_ROUND + n];
    late += megabytes[ROUNDS - n];
  }
  g_assert_cmpfloat(late, <=, GROWTH_ALLOWED * early);
}

static void
test_random_actions(void)
{
  const char *wanted = g_getenv("QD_TEST_ACTIONS");
  int actions = wanted ? (int)g_ascii_strtoll(wanted, NULL, 10) : USUAL_ACTIONS;
  int rounds = CLAMP(actions / 200, 1, ROUNDS);
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());
  g_autoptr(GRand) random = qd_test_random_new();
  double megabytes[ROUNDS + 1] = {0};

  g_random_set_seed(g_rand_int(random));
  g_assert_true(g_application_register(application, NULL, NULL));
  g_application_activate(application);
  QdUser user = {GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application))),
                 random};
  g_autoptr(QdWork) start = qd_work_ref(qd_view_work(user.window));
  g_signal_connect(qd_view_document(user.window), "changed", G_CALLBACK(follow_start), &start);
  qd_watch_cancel_buttons();
  qd_user_write_files(&user);

  for (int round = 1; round <= rounds; round++) {
    int compared = act_for_a_round(&user, actions / rounds);
    undo_everything(&user, &start);
    megabytes[round] = megabytes_at_rest(&user);
    g_test_message("%d actions: %d pages compared, %.1f MB of heap", round * (actions / rounds),
                   compared, megabytes[round]);
  }
  if (actions >= ACTIONS_TO_SETTLE)
    assert_memory_is_flat(megabytes);

  /* The leak check no longer sees the data of a thread that is just ending, so let none end. */
  g_thread_pool_set_max_unused_threads(-1);
  g_thread_pool_set_max_idle_time(0);
  qd_test_rest(100);
  user.window = NULL;
  qd_user_tidy(&user);
  qd_user_remove_files(&user);
  g_assert_true(qd_test_await_workers());
  qd_recovery_shut_down();
}

int
main(int argc, char **argv)
{
  qd_test_window_init(&argc, &argv);
  g_test_add_func("/window/random-actions", test_random_actions);
  return g_test_run();
}
