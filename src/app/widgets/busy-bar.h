/* A progress bar with a Cancel button, which emits "cancelled". It is hidden at first. */
#pragma once

#include <adwaita.h>

#define QD_TYPE_BUSY_BAR (qd_busy_bar_get_type())
G_DECLARE_FINAL_TYPE(QdBusyBar, qd_busy_bar, QD, BUSY_BAR, GtkBox)

/* At 0 it pulses, for work that does not know how far it is. */
void qd_busy_bar_show(QdBusyBar *self, double fraction);
void qd_busy_bar_hide(QdBusyBar *self);
