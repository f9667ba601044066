#include "app/widgets/busy-bar.h"
#include "app/widgets/accessibility.h"

#include <glib/gi18n.h>

struct _QdBusyBar {
  GtkBox parent_instance;
  GtkProgressBar *progress;
};

G_DEFINE_FINAL_TYPE(QdBusyBar, qd_busy_bar, GTK_TYPE_BOX)

static guint cancelled_signal;

static void
on_cancel(QdBusyBar *self)
{
  g_signal_emit(self, cancelled_signal, 0);
}

static void
qd_busy_bar_class_init(QdBusyBarClass *class)
{
  cancelled_signal = g_signal_new("cancelled", QD_TYPE_BUSY_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
qd_busy_bar_init(QdBusyBar *self)
{
  GtkWidget *cancel =
      g_object_new(GTK_TYPE_BUTTON, "label", _("Cancel"), "valign", GTK_ALIGN_CENTER, NULL);

  self->progress =
      g_object_new(GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  qd_accessible_set_name(self->progress, _("Progress"));
  g_signal_connect_swapped(cancel, "clicked", G_CALLBACK(on_cancel), self);
  gtk_box_set_spacing(GTK_BOX(self), 12);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->progress));
  gtk_box_append(GTK_BOX(self), cancel);
  qd_busy_bar_hide(self);
}

void
qd_busy_bar_show(QdBusyBar *self, double fraction)
{
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  if (fraction > 0)
    gtk_progress_bar_set_fraction(self->progress, fraction);
  else
    gtk_progress_bar_pulse(self->progress);
}

void
qd_busy_bar_hide(QdBusyBar *self)
{
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}
