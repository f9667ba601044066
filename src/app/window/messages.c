/* Before version 1.3, libadwaita crashes if a toast is dismissed while it still slides in. So a new
 * message reuses the toast in sight, and a toast goes only once it has arrived. */
#include "app/window/messages.h"
#include "app/widgets/accessibility.h"

/* Of libadwaita's longest animation of a toast, with some to spare. */
#define ARRIVAL_TIME (550 * G_TIME_SPAN_MILLISECOND)

typedef struct {
  AdwToast *toast; /* NULL unless one is in sight. */
  gint64 arrives;
  gboolean is_outdated;
} Messages;

static Messages *
messages_of(gpointer overlay)
{
  return g_object_get_data(overlay, "qd-messages");
}

static void
on_dismissed(GtkWidget *overlay)
{
  *messages_of(overlay) = (Messages){0};
}

static gboolean
dismiss_on_arrival(GtkWidget *overlay, GdkFrameClock *clock, gpointer unused)
{
  const Messages *self = messages_of(overlay);
  if (self->is_outdated && gdk_frame_clock_get_frame_time(clock) >= self->arrives)
    adw_toast_dismiss(self->toast);
  return self->is_outdated;
}

static void
on_changed(GtkWidget *overlay)
{
  Messages *self = messages_of(overlay);
  if (!self->toast || self->is_outdated)
    return;
  self->is_outdated = TRUE;
  adw_toast_set_action_name(self->toast, NULL);
  gtk_widget_add_tick_callback(overlay, dismiss_on_arrival, NULL, NULL);
}

/* The button warns whenever its action and its target do not match, so the name comes last. */
static void
set_offer(AdwToast *toast, const QdOffer *offer)
{
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  if (offer->action)
    g_action_parse_detailed_name(offer->action, &name, &target, NULL);
  adw_toast_set_button_label(toast, offer->label);
  adw_toast_set_action_name(toast, NULL);
  adw_toast_set_action_target_value(toast, target);
  adw_toast_set_action_name(toast, name);
}

static void
on_message(AdwToastOverlay *overlay, const char *message, const QdOffer *offer)
{
  Messages *self = messages_of(overlay);
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", message, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "max-width-chars", 80, "margin-top", 6,
                                  "margin-bottom", 6, NULL);
  AdwToast *toast = self->toast ? g_object_ref(self->toast) : adw_toast_new("");

  if (!self->toast) {
    *self = (Messages){toast, g_get_monotonic_time() + ARRIVAL_TIME};
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(on_dismissed), overlay,
                            G_CONNECT_SWAPPED);
  }
  self->is_outdated = FALSE;
  adw_toast_set_custom_title(toast, label);
  set_offer(toast, offer);
  adw_toast_set_timeout(toast, (offer->label ? 15 : 5) + strlen(message) / 10);
  adw_toast_overlay_add_toast(overlay, toast);
  qd_accessible_announce(gtk_widget_get_root(GTK_WIDGET(overlay)), message);
}

void
qd_messages_attach(AdwToastOverlay *overlay, QdDocument *document)
{
  g_object_set_data_full(G_OBJECT(overlay), "qd-messages", g_new0(Messages, 1), g_free);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_changed), overlay, G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "message", G_CALLBACK(on_message), overlay, G_CONNECT_SWAPPED);
}
