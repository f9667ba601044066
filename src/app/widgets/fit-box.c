#include "app/widgets/fit-box.h"
#include "app/widgets/canvas.h"
#include "app/widgets/matrix-card.h"

#include <glib/gi18n.h>
#include <math.h>

/* In ems of the mathematics. */
#define SIDE_MARGIN 1.05
#define END_MARGIN 0.3
#define COLUMN_GAP 1.0
#define LINE_GAP 0.25

struct _QdFitBox {
  QdRoom parent_instance;
  GtkWidget *legend;
  double least_tile;
  double most_scale;
  gboolean as_pair;
  GArray *items; /* Of QdFitItem, one for each child that takes room. */
  QdRect legend_rect;
  int left, top;
};

G_DEFINE_FINAL_TYPE(QdFitBox, qd_fit_box, QD_TYPE_ROOM)

enum {
  PROP_LEAST_TILE = 1,
  PROP_MOST_SCALE
};

/* The child itself, or else the next, that takes room. */
static GtkWidget *
first_item_from(QdFitBox *self, GtkWidget *child)
{
  while (child && (child == self->legend || !gtk_widget_should_layout(child)))
    child = gtk_widget_get_next_sibling(child);
  return child;
}

/* A card measures as its heading does. */
static QdFitItem
item_for(GtkWidget *child, int room)
{
  QdFitItem item = {.breaks = gtk_widget_has_css_class(child, "new-line")};
  gboolean is_card = QD_IS_MATRIX_CARD(child);
  int least = 0;
  int natural = 0;
  int height = 0;

  gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
  int width = MAX(least, !is_card && gtk_widget_get_hexpand(child) ? room : MIN(natural, room));
  gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width, NULL, &height, NULL, NULL);
  item.width = width;
  item.height = height;
  if (is_card)
    qd_matrix_view_describe(qd_matrix_card_view(QD_MATRIX_CARD(child)), &item);
  return item;
}

/* The size of the item's type beside one like it, before the zoom. */
static double
size_in_pair(QdFitItem item, QdFitRoom room)
{
  QdFitItem pair[] = {item, item};
  room.zoom = 1;
  qd_tables_fit(pair, G_N_ELEMENTS(pair), &room);
  return pair[0].scale.size;
}

static QdRect
qd_fit_box_fit(QdRoom *room, int width, int height)
{
  QdFitBox *self = QD_FIT_BOX(room);
  double em = qd_canvas_size(GTK_WIDGET(self));
  double size = qd_room_unzoomed_size(self);

  self->left = (int)round(em * SIDE_MARGIN);
  self->top = (int)round(em * END_MARGIN);
  int inner = MAX(width - 2 * self->left, 1);
  g_array_set_size(self->items, 0);
  for (GtkWidget *child = first_item_from(self, gtk_widget_get_first_child(GTK_WIDGET(self)));
       child; child = first_item_from(self, gtk_widget_get_next_sibling(child))) {
    QdFitItem item = item_for(child, inner);
    g_array_append_val(self->items, item);
  }

  QdFitItem legend = item_for(self->legend, inner);
  QdFitItem *items = (QdFitItem *)(gpointer)self->items->data;
  QdFitRoom space = {.width = inner,
                     .height = height - 2 * self->top,
                     .column_gap = round(em * COLUMN_GAP),
                     .line_gap = round(em * LINE_GAP),
                     .least_size = round(size * QD_LEGIBLE),
                     .usual_size = size,
                     .most_size = size * self->most_scale,
                     .least_tile = self->least_tile,
                     .legend_height = legend.height,
                     .scrolls = TRUE,
                     .zoom = qd_room_zoom()};
  if (self->as_pair && self->items->len == 1)
    space.most_size = size_in_pair(items[0], space);
  QdFit fit = qd_tables_fit(items, (int)self->items->len, &space);
  self->legend_rect = (QdRect){0, fit.legend_y, legend.width, legend.height};
  return (QdRect){0, 0, fit.width + 2 * self->left, fit.height + 2 * self->top};
}

static void
allocate(GtkWidget *child, QdRect rect, int x, int y)
{
  gtk_widget_size_allocate(
      child, &(GtkAllocation){x + (int)rect.x, y + (int)rect.y, (int)rect.width, (int)rect.height},
      -1);
}

static void
qd_fit_box_place(QdRoom *room, int x, int y)
{
  QdFitBox *self = QD_FIT_BOX(room);
  GtkWidget *child = first_item_from(self, gtk_widget_get_first_child(GTK_WIDGET(self)));

  for (guint n = 0; child; n++, child = first_item_from(self, gtk_widget_get_next_sibling(child))) {
    const QdFitItem *item = &g_array_index(self->items, QdFitItem, n);
    if (item->table)
      qd_matrix_view_set_scale(qd_matrix_card_view(QD_MATRIX_CARD(child)), item->scale);
    allocate(child, item->rect, x + self->left, y + self->top);
  }
  gtk_widget_set_child_visible(self->legend, self->legend_rect.y >= 0);
  if (self->legend_rect.y >= 0)
    allocate(self->legend, self->legend_rect, x + self->left, y + self->top);
}

static void
qd_fit_box_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  QdFitBox *self = QD_FIT_BOX(object);
  *(id == PROP_LEAST_TILE ? &self->least_tile : &self->most_scale) = g_value_get_double(value);
}

static void
qd_fit_box_finalize(GObject *object)
{
  g_array_unref(QD_FIT_BOX(object)->items);
  G_OBJECT_CLASS(qd_fit_box_parent_class)->finalize(object);
}

static void
qd_fit_box_class_init(QdFitBoxClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS;
  object_class->set_property = qd_fit_box_set_property;
  object_class->finalize = qd_fit_box_finalize;
  QD_ROOM_CLASS(class)->fit = qd_fit_box_fit;
  QD_ROOM_CLASS(class)->place = qd_fit_box_place;
  g_object_class_install_property(object_class, PROP_LEAST_TILE,
                                  g_param_spec_double("least-tile", NULL, NULL, 0, 100, 4, flags));
  g_object_class_install_property(object_class, PROP_MOST_SCALE,
                                  g_param_spec_double("most-scale", NULL, NULL, 1, 10, 1.6, flags));
}

static void
qd_fit_box_init(QdFitBox *self)
{
  self->items = g_array_new(FALSE, FALSE, sizeof(QdFitItem));
  self->legend = g_object_new(
      GTK_TYPE_LABEL, "label",
      _("■ positive, ▬ negative. Point at an entry to read it, or zoom in with Ctrl++."), "wrap",
      TRUE, "xalign", 0.0, "css-classes", (const char *[]){"caption", "dim-label", NULL}, NULL);
  gtk_widget_set_child_visible(self->legend, FALSE);
  gtk_widget_set_parent(self->legend, GTK_WIDGET(self));
}

void
qd_fit_box_set_as_pair(QdFitBox *self, gboolean as_pair)
{
  self->as_pair = as_pair;
  gtk_widget_queue_allocate(GTK_WIDGET(self));
}
