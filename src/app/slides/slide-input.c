#include "app/slides/slide-input.h"
#include "app/slides/slide-typing.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/present-scene.h"
#include "app/widgets/slider-input.h"

#include <glib/gi18n.h>

static QdSlideTyping *
typing_of(QdSlideView *view)
{
  return g_object_get_data(G_OBJECT(view), "qd-typing");
}

static void
update_name(QdSlideView *view)
{
  const QdSpot *cursor = qd_slide_view_state(view)->cursor;
  g_autofree char *name = cursor ? qd_spot_name(cursor) : NULL;
  qd_accessible_set_name(view, name ? name : _("Slide"));
}

static void
choose(QdSlideView *view, QdTriple triple)
{
  qd_slide_view_state(view)->q_entry = (QdPair){0};
  qd_selection_choose(qd_view_selection(view), triple);
}

static void
toggle(QdSlideView *view, QdTriple triple)
{
  choose(view, triple);
  qd_document_toggle(qd_view_document(view),
                     qd_triple_number(qd_work_d(qd_view_work(view)), triple));
}

static void
choose_minor(QdSlideView *view, QdPair entry)
{
  g_autoptr(QdScene) scene = qd_scene_live(view);
  QdSceneOptions options = scene->options;
  options.entry = entry;
  if (qd_slide_is_walk(scene))
    qd_stage_set_options(qd_view_stage(view), qd_slide_address(scene->page), options);
}

void
qd_slide_input_activate(QdSlideView *view, const QdSpot *spot)
{
  QdSlideState *state = qd_slide_view_state(view);
  /* A change replaces the layout, and the spot with it. */
  g_autoptr(QdFamily) family = spot->family ? qd_family_ref(spot->family) : NULL;
  QdSpot chosen = *spot;
  int d = qd_work_d(qd_slide_view_layout(view)->slide->scene->work);

  qd_slide_typing_end(typing_of(view));
  gtk_widget_queue_draw(GTK_WIDGET(view));
  if (d != qd_work_d(qd_view_work(view)))
    return;
  if (chosen.kind == QD_SPOT_POINT)
    chosen.triple = qd_diagram_pick(state->picked, chosen.point);
  if (chosen.triple.i)
    toggle(view, chosen.triple);
  else if (chosen.kind == QD_SPOT_Q_ENTRY)
    state->q_entry = chosen.cell;
  else if (chosen.kind == QD_SPOT_HAT_ENTRY)
    choose_minor(view, chosen.cell);
  else if (chosen.kind == QD_SPOT_MEMBER)
    gtk_widget_activate_action(GTK_WIDGET(view), "win.member", "b",
                               !qd_view_work(view)->wants_member);
  else if (family)
    qd_document_load(qd_view_document(view), family);
}

/* `spot` may be NULL. */
static void
point_at(QdSlideView *view, const QdSpot *spot)
{
  QdSlideState *state = qd_slide_view_state(view);
  QdPair entry = spot && spot->kind == QD_SPOT_HAT_ENTRY ? spot->cell : (QdPair){0};

  if (entry.i != state->hat_entry.i || entry.j != state->hat_entry.j)
    gtk_widget_queue_draw(GTK_WIDGET(view));
  state->hat_entry = entry;
  qd_selection_point(qd_view_selection(view), spot ? spot->triple : QD_NO_TRIPLE);
}

static gboolean
is_blank(QdSlideView *view)
{
  return gtk_widget_has_css_class(GTK_WIDGET(view), "blank");
}

static const QdSpot *
spot_at(QdSlideView *view, double x, double y)
{
  const QdSlideLayout *layout = qd_slide_view_layout(view);
  return layout && !is_blank(view) ? qd_slide_spot_at(layout, x, y) : NULL;
}

/* GTK repeats the last motion after each layout, and a resting pointer must light nothing up. */
static graphene_point_t last_motion;

static void
on_enter(QdSlideView *view, double x, double y)
{
  last_motion = GRAPHENE_POINT_INIT((float)x, (float)y);
}

static void
on_motion(QdSlideView *view, double x, double y)
{
  if (graphene_point_equal(&last_motion, &GRAPHENE_POINT_INIT((float)x, (float)y)))
    return;
  on_enter(view, x, y);
  const QdSpot *spot = spot_at(view, x, y);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(view), spot ? "pointer" : NULL);
  point_at(view, spot);
}

static void
on_released(QdSlideView *view, int presses, double x, double y)
{
  const QdSpot *spot = spot_at(view, x, y);
  if (spot)
    qd_slide_input_activate(view, spot);
}

static void
on_drag_begin(QdSlideView *view, double x, double y, GtkGesture *gesture)
{
  const QdSpot *spot = spot_at(view, x, y);
  if (!spot || !spot->slider) {
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
    return;
  }
  qd_slide_typing_end(typing_of(view));
  qd_slider_drag_begin(gesture, spot->slider, spot->rect, spot->size);
}

/* NULL takes the cursor out of the figure. */
static void
move_cursor(QdSlideView *view, const QdSpot *spot)
{
  QdSlideState *state = qd_slide_view_state(view);
  state->cursor = spot;
  if (spot && spot->triple.i)
    choose(view, spot->triple);
  else if (spot && spot->kind == QD_SPOT_Q_ENTRY)
    state->q_entry = spot->cell;
  point_at(view, spot);
  update_name(view);
  gtk_widget_queue_draw(GTK_WIDGET(view));
}

static gboolean
is_enter(guint key)
{
  return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
}

static gboolean
on_cursor_key(QdSlideView *view, guint key, GdkModifierType modifiers)
{
  const QdSpot *cursor = qd_slide_view_state(view)->cursor;
  int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

  if (dx && cursor->slider) {
    qd_slider_step_variable(qd_view_document(view), cursor->slider, dx, modifiers & GDK_SHIFT_MASK);
  } else if (dx || dy) {
    const QdSpot *next = qd_slide_spot_toward(qd_slide_view_layout(view), cursor, dx, dy);
    move_cursor(view, next ? next : cursor);
  } else if (key == GDK_KEY_space || is_enter(key)) {
    qd_slide_input_activate(view, cursor);
  } else if (key == GDK_KEY_Escape) {
    move_cursor(view, NULL);
  } else {
    return FALSE;
  }
  return TRUE;
}

static const char *
action_of(guint key)
{
  switch (gdk_keyval_to_lower(key)) {
  case GDK_KEY_Right:
  case GDK_KEY_Down:
  case GDK_KEY_space:
    return "win.forward";
  case GDK_KEY_Left:
  case GDK_KEY_Up:
    return "win.back";
  case GDK_KEY_b:
  case GDK_KEY_period:
    return "win.blank";
  case GDK_KEY_r:
    return "win.reset-slide";
  default:
    return NULL;
  }
}

static gboolean
on_key(QdSlideView *view, guint key, guint code, GdkModifierType modifiers)
{
  const QdSlideLayout *layout = qd_slide_view_layout(view);
  const QdSpot *cursor = qd_slide_view_state(view)->cursor;

  if (gdk_keyval_to_lower(key) == GDK_KEY_c && modifiers & GDK_CONTROL_MASK)
    return gtk_widget_activate_action(GTK_WIDGET(view), "slide.copy", "s",
                                      modifiers & GDK_SHIFT_MASK ? "svg" : "png");
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  if (!is_blank(view) && qd_slide_typing_key(typing_of(view), key))
    return TRUE;
  if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab) {
    if (layout)
      move_cursor(view, qd_slide_spot_in_next_part(layout, cursor, key == GDK_KEY_Tab ? 1 : -1));
    return TRUE;
  }
  if (cursor && !is_blank(view) && on_cursor_key(view, key, modifiers))
    return TRUE;
  if (key == GDK_KEY_Home || key == GDK_KEY_End)
    return gtk_widget_activate_action(
        GTK_WIDGET(view), "win.scene", "i",
        key == GDK_KEY_Home ? 1 : qd_work_scene_count(qd_view_work(view)));
  if (action_of(key))
    gtk_widget_activate_action(GTK_WIDGET(view), action_of(key), NULL);
  return action_of(key) != NULL;
}

void
qd_slide_input_attach(QdSlideView *view)
{
  GtkEventController *keys = gtk_event_controller_key_new();
  GtkEventController *motion = gtk_event_controller_motion_new();
  GtkGesture *click = gtk_gesture_click_new();
  GtkGesture *drag = qd_slider_drag_new();

  g_object_set_data_full(G_OBJECT(view), "qd-typing", qd_slide_typing_new(view),
                         (GDestroyNotify)qd_slide_typing_free);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), view);
  g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_enter), view);
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), view);
  g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), view);
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), view);
  gtk_widget_add_controller(GTK_WIDGET(view), GTK_EVENT_CONTROLLER(drag));
  g_signal_connect(view, "laid-out", G_CALLBACK(update_name), NULL);
  gtk_widget_add_controller(GTK_WIDGET(view), keys);
  gtk_widget_add_controller(GTK_WIDGET(view), motion);
  gtk_widget_add_controller(GTK_WIDGET(view), GTK_EVENT_CONTROLLER(click));
  gtk_accessible_update_property(GTK_ACCESSIBLE(view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 _("Tab goes into the figure, and Escape leaves it."), -1);
  update_name(view);
}

void
qd_slide_input_start(QdSlideView *view)
{
  g_autoptr(QdScene) scene = qd_scene_live(view);
  qd_slide_typing_end(typing_of(view));
  *qd_slide_view_state(view) = qd_slide_first_state(scene);
  update_name(view);
  gtk_widget_queue_draw(GTK_WIDGET(view));
}
