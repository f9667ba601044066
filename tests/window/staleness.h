/* Two ways to catch a window showing a result of some earlier work. */
#pragma once

#include <gtk/gtk.h>

/* Just after a frame: the toggles are the family's, and the rank and the class are either the
 * model's or not shown. */
void qd_assert_frame_is_true(GtkWidget *window);
/* Once at rest, the page waits for nothing and shows what a new window shows of the same work.
 * Returns FALSE, having compared nothing, for a page that has a state of its own. */
gboolean qd_assert_page_is_fresh(GtkWidget *window);
/* From now on a page may say "Cancelled" between a press of Cancel and the next edit. */
void qd_watch_cancel_buttons(void);
