/* What the window does where roots or variables meet something that needs rational values: it says
 * so in one line, and offers to go on at the variables' present values. */
#pragma once

#include "model/document/work.h"

#include <gtk/gtk.h>

/* For an action, which the offer then activates again on this widget. Returns whether it may run.
 */
gboolean qd_require_rational(gpointer widget, QdNeeds needs, const char *action);
/* Accepts the last such offer. */
void qd_go_on_with_member(gpointer window);

/* For a view: a notice to stand in its place. */
GtkWidget *qd_rational_notice_new(void);
void qd_rational_notice_show(GtkWidget *notice, const QdWork *work, QdNeeds needs);
