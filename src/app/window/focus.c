#include "app/window/focus.h"
#include "app/window/scroll-offsets.h"

/* The characters with which a number can begin. */
#define NUMBER_STARTS "0123456789+-−.,"

typedef struct {
  GtkWidget *window;
  GtkWidget *home;
  GtkWidget *pages;
  GtkWidget *focus;         /* Weak. */
  GtkWidget *outside;       /* Weak. The last focus that was not in a popover. */
  GtkWidget *popover;       /* Weak. That of the last usable focus. */
  gboolean handed_over;     /* Whether a menu has just left the focus on its button. */
  gboolean returning;       /* Whether the focus is being given back. */
  QdScrollOffsets *offsets; /* From just before a move, until `idle`. */
  guint idle;
} Keeper;

static Keeper *
keeper_of(gpointer window)
{
  return g_object_get_data(window, "qd-focus-keeper");
}

/* GTK 4.8 leaves the focus on a widget that is gone, or in a closed menu, where keys get lost. */
static gboolean
is_usable(GtkWidget *widget)
{
  return widget && gtk_widget_get_mapped(widget) && gtk_widget_is_sensitive(widget);
}

static gboolean
is_text_field(GtkWidget *widget)
{
  return GTK_IS_EDITABLE(widget) || GTK_IS_TEXT_VIEW(widget);
}

static GtkWidget *
focus_of(const Keeper *self)
{
  return gtk_root_get_focus(GTK_ROOT(self->window));
}

/* What held a removed widget believes that it still has the focus, and would scroll after it. */
static void
clear_focus(const Keeper *self)
{
  gtk_root_set_focus(GTK_ROOT(self->window), NULL);
  for (GtkWidget *widget = self->window, *next = NULL; widget; widget = next) {
    next = gtk_widget_get_focus_child(widget);
    gtk_widget_unset_state_flags(widget, GTK_STATE_FLAG_FOCUS_WITHIN);
    gtk_widget_set_focus_child(widget, NULL);
  }
}

static gboolean
try_focus(const Keeper *self, GtkWidget *widget)
{
  return is_usable(widget) && gtk_widget_grab_focus(widget) && is_usable(focus_of(self));
}

/* An open popover has the keyboard, so the focus must stay in it. */
static gboolean
try_popover(const Keeper *self)
{
  return is_usable(self->popover) &&
         gtk_widget_child_focus(gtk_popover_get_child(GTK_POPOVER(self->popover)),
                                GTK_DIR_TAB_FORWARD);
}

/* The stack itself, since Space or a digit would act on any control in it. */
static gboolean
try_pages(const Keeper *self)
{
  if (!is_usable(self->pages))
    return FALSE;
  gtk_widget_set_focusable(self->pages, TRUE);
  gtk_root_set_focus(GTK_ROOT(self->window), self->pages);
  gtk_widget_set_focusable(self->pages, FALSE);
  return TRUE;
}

static gboolean
settle(gpointer data)
{
  Keeper *self = data;

  if (gtk_widget_get_mapped(self->window) && (self->handed_over || !is_usable(focus_of(self)))) {
    self->returning = TRUE;
    clear_focus(self);
    /* With no focus at all, keys go to the window. */
    if (!try_popover(self) && !try_focus(self, self->outside) && !try_focus(self, self->home) &&
        !try_pages(self))
      clear_focus(self);
    self->returning = FALSE;
  }
  g_clear_pointer(&self->offsets, qd_scroll_offsets_free);
  self->idle = 0;
  return G_SOURCE_REMOVE;
}

/* After the code that is running, which may place the focus itself, but before the next key. */
static void
check_soon(Keeper *self)
{
  if (!self->idle)
    self->idle = g_idle_add_full(G_PRIORITY_HIGH, settle, self, NULL);
}

/* Where a layout hides the focus, GTK would pick any control at the end of the same frame. */
static void
on_painted(GtkWindow *window)
{
  Keeper *self = keeper_of(window);
  if (!self->idle)
    return;
  g_source_remove(self->idle);
  settle(self);
}

static void
on_realize(GtkWidget *window)
{
  g_signal_connect_object(gtk_widget_get_frame_clock(window), "paint", G_CALLBACK(on_painted),
                          window, G_CONNECT_AFTER | G_CONNECT_SWAPPED);
}

/* The window gains this flag anew at each move, before the new focus hears of it. */
static void
on_flags_changed(GtkWidget *window, GtkStateFlags before, Keeper *self)
{
  if (gtk_widget_get_state_flags(window) & ~before & GTK_STATE_FLAG_FOCUS_WITHIN) {
    g_clear_pointer(&self->offsets, qd_scroll_offsets_free);
    self->offsets = qd_scroll_offsets_new(window);
    check_soon(self);
  }
}

static void
undo_scrolling(Keeper *self)
{
  if (self->offsets)
    qd_scroll_offsets_restore(self->offsets);
}

static void
watch(Keeper *self, GtkWidget *focus)
{
  if (self->focus)
    g_signal_handlers_disconnect_by_func(self->focus, check_soon, self);
  g_set_weak_pointer(&self->focus, focus);
  if (focus)
    g_signal_connect_swapped(focus, "unmap", G_CALLBACK(check_soon), self);
}

/* GTK 4.24 focuses the button of a menu that closes, wherever the focus was before it opened. */
static gboolean
is_button_of_closed_menu(const Keeper *self, GtkWidget *focus)
{
  GtkWidget *button = focus ? gtk_widget_get_parent(focus) : NULL;
  return GTK_IS_MENU_BUTTON(button) && self->popover && !is_usable(self->popover) &&
         gtk_widget_is_ancestor(self->popover, button);
}

static void
on_focus_moved(Keeper *self)
{
  GtkWidget *focus = focus_of(self);
  GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
  gboolean displaced = self->focus && !is_usable(self->focus);

  /* A page would scroll even to an item of a menu that hangs from it. */
  if (self->returning || displaced || popover)
    undo_scrolling(self);
  watch(self, focus);
  self->handed_over = !self->returning && is_button_of_closed_menu(self, focus);
  if (self->handed_over || !is_usable(focus)) {
    check_soon(self);
    return;
  }
  g_set_weak_pointer(&self->popover, popover);
  if (!popover)
    g_set_weak_pointer(&self->outside, focus);
}

/* The stack hands the focus on to the new page, where a text field would take the digits.
 * In libadwaita 1.10 it does so while the old page is in sight, so nothing was displaced. */
static void
on_page_changed(GtkWindow *window)
{
  Keeper *self = keeper_of(window);
  GtkWidget *focus = focus_of(self);
  if (!focus || !gtk_widget_is_ancestor(focus, self->pages))
    return;
  undo_scrolling(self);
  if (is_text_field(focus))
    try_focus(self, self->home);
}

static gboolean
on_key(GtkEventControllerKey *keys, guint key, guint code, GdkModifierType modifiers, Keeper *self)
{
  gunichar character = gdk_keyval_to_unicode(key);

  if (!character || !g_utf8_strchr(NUMBER_STARTS, -1, character) ||
      (modifiers & gtk_accelerator_get_default_mod_mask() & ~GDK_SHIFT_MASK) ||
      is_text_field(focus_of(self)) || !try_focus(self, self->home))
    return GDK_EVENT_PROPAGATE;
  for (GtkWidget *widget = focus_of(self);
       widget && (widget == self->home || gtk_widget_is_ancestor(widget, self->home));
       widget = gtk_widget_get_parent(widget))
    if (gtk_event_controller_key_forward(keys, widget))
      return GDK_EVENT_STOP;
  return GDK_EVENT_PROPAGATE;
}

static void
go_home(GSimpleAction *action, GVariant *unused, gpointer keeper)
{
  const Keeper *self = keeper;
  if (!try_focus(self, self->home) && !try_pages(self))
    clear_focus(self);
}

static void
keeper_free(gpointer data)
{
  Keeper *self = data;
  watch(self, NULL);
  g_clear_weak_pointer(&self->outside);
  g_clear_weak_pointer(&self->popover);
  g_clear_pointer(&self->offsets, qd_scroll_offsets_free);
  g_clear_handle_id(&self->idle, g_source_remove);
  g_free(self);
}

void
qd_focus_keep(GtkWindow *window, GtkWidget *home, AdwViewStack *pages)
{
  Keeper *self = g_new(Keeper, 1);
  GtkEventController *keys = gtk_event_controller_key_new();
  g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();

  *self = (Keeper){GTK_WIDGET(window), home, GTK_WIDGET(pages)};
  g_object_set_data_full(G_OBJECT(window), "qd-focus-keeper", self, keeper_free);
  g_action_map_add_action_entries(G_ACTION_MAP(actions), &(GActionEntry){"home", go_home}, 1, self);
  gtk_widget_insert_action_group(self->window, "focus", G_ACTION_GROUP(actions));
  g_signal_connect_object(home, "map", G_CALLBACK(gtk_widget_grab_focus), home,
                          G_CONNECT_AFTER | G_CONNECT_SWAPPED);
  g_signal_connect_object(pages, "notify::visible-child", G_CALLBACK(on_page_changed), window,
                          G_CONNECT_SWAPPED);
  /* After the viewports, which follow the focus from this signal. */
  g_signal_connect_data(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), self, NULL,
                        G_CONNECT_AFTER | G_CONNECT_SWAPPED);
  g_signal_connect_swapped(window, "notify::is-active", G_CALLBACK(undo_scrolling), self);
  g_signal_connect(window, "state-flags-changed", G_CALLBACK(on_flags_changed), self);
  g_signal_connect_after(window, "realize", G_CALLBACK(on_realize), NULL);
  g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(self->window, keys);
}
