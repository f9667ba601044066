#include "app/sidebar/grid-sheet.h"
#include "app/widgets/canvas.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/widget-tree.h"
#include "render/grid-drawing.h"

#include <math.h>

/* In ems. */
#define MARGIN 0.4
#define MOST_SCALE 1.7

struct _QdGridSheet {
  QdRoom parent_instance;
  int d;
  QdGridLayout layout;
  int margin;
  int x, y;          /* Of the layout's corner. */
  GArray *to_reveal; /* Of QdTriple. */
  const QdPalette *palette;
};

G_DEFINE_FINAL_TYPE(QdGridSheet, qd_grid_sheet, QD_TYPE_ROOM)

static QdRect
rect_of(QdGridSheet *self, GtkWidget *cell)
{
  return qd_grid_cell_rect(&self->layout, qd_parameter_cell_triple(QD_PARAMETER_CELL(cell)));
}

static void
reveal_asked(QdGridSheet *self, int height)
{
  QdRect part = {0};
  for (guint n = 0; n < self->to_reveal->len; n++) {
    QdRect cell = qd_grid_cell_rect(&self->layout, g_array_index(self->to_reveal, QdTriple, n));
    cell.x += self->margin;
    cell.y += self->margin;
    QdRect wider = n ? qd_rect_union(part, cell) : cell;
    if (n == 0 || wider.height + 2 * self->margin <= height)
      part = wider;
  }
  if (self->to_reveal->len > 0)
    qd_room_reveal(QD_ROOM(self), qd_rect_inset(part, -self->margin));
}

static QdRect
qd_grid_sheet_fit(QdRoom *room, int width, int height)
{
  QdGridSheet *self = QD_GRID_SHEET(room);
  double size = qd_room_unzoomed_size(self);
  if (self->d < 3)
    return (QdRect){0};

  self->margin = (int)round(size * MARGIN);
  self->layout = qd_grid_fit(
      self->d, &(QdGridRoom){width - 2 * self->margin, height - 2 * self->margin,
                             round(size * QD_LEGIBLE), size * MOST_SCALE, qd_room_zoom(), TRUE});
  QdRect content = {0, 0, self->layout.width + 2 * self->margin,
                    self->layout.height + 2 * self->margin};
  reveal_asked(self, height);
  return content;
}

static void
qd_grid_sheet_place(QdRoom *room, int x, int y)
{
  QdGridSheet *self = QD_GRID_SHEET(room);
  self->x = x + self->margin;
  self->y = y + self->margin;
  for (GtkWidget *cell = gtk_widget_get_first_child(GTK_WIDGET(self)); cell;
       cell = gtk_widget_get_next_sibling(cell)) {
    QdRect rect = rect_of(self, cell);
    qd_parameter_cell_set_size(QD_PARAMETER_CELL(cell), self->layout.size);
    gtk_widget_measure(cell, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    gtk_widget_size_allocate(cell,
                             &(GtkAllocation){self->x + (int)rect.x, self->y + (int)rect.y,
                                              (int)rect.width, (int)rect.height},
                             -1);
  }
}

static void
qd_grid_sheet_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdGridSheet *self = QD_GRID_SHEET(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  QdRect visible = {-self->x, -self->y, gtk_widget_get_width(widget),
                    gtk_widget_get_height(widget)};
  GtkWidget *cell = gtk_widget_get_first_child(widget);

  /* Not before now, as a scrollbar that appears brings a second fit. */
  g_array_set_size(self->to_reveal, 0);
  for (int i = 1; i <= self->d - 2 && self->layout.d == self->d; i++) {
    if (qd_rect_meets(self->layout.blocks[i], visible)) {
      painter.move(&painter, self->x, self->y);
      qd_grid_draw_block(&painter, &self->layout, i);
      painter.move(&painter, -self->x, -self->y);
    }
    for (int n = 0; n < qd_pair_count(self->d - i); n++, cell = gtk_widget_get_next_sibling(cell))
      if (qd_rect_meets(rect_of(self, cell), visible))
        gtk_widget_snapshot_child(widget, cell, snapshot);
  }
}

/* The cells take their colours from outside the style sheet. */
static void
qd_grid_sheet_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
  const QdPalette *palette = gtk_widget_get_root(widget) ? qd_widget_palette(widget) : NULL;
  GTK_WIDGET_CLASS(qd_grid_sheet_parent_class)->css_changed(widget, change);
  if (palette == QD_GRID_SHEET(widget)->palette)
    return;
  QD_GRID_SHEET(widget)->palette = palette;
  for (GtkWidget *cell = gtk_widget_get_first_child(widget); cell;
       cell = gtk_widget_get_next_sibling(cell))
    gtk_widget_queue_draw(cell);
}

static void
qd_grid_sheet_finalize(GObject *object)
{
  g_array_unref(QD_GRID_SHEET(object)->to_reveal);
  G_OBJECT_CLASS(qd_grid_sheet_parent_class)->finalize(object);
}

static void
qd_grid_sheet_class_init(QdGridSheetClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_grid_sheet_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = qd_grid_sheet_snapshot;
  GTK_WIDGET_CLASS(class)->css_changed = qd_grid_sheet_css_changed;
  QD_ROOM_CLASS(class)->fit = qd_grid_sheet_fit;
  QD_ROOM_CLASS(class)->place = qd_grid_sheet_place;
}

static void
qd_grid_sheet_init(QdGridSheet *self)
{
  self->to_reveal = g_array_new(FALSE, FALSE, sizeof(QdTriple));
}

void
qd_grid_sheet_set_d(QdGridSheet *self, int d)
{
  self->d = d;
  g_array_set_size(self->to_reveal, 0);
  qd_widget_remove_children(self);
  QD_FOR_EACH_TRIPLE (triple, d)
    gtk_widget_set_parent(GTK_WIDGET(qd_parameter_cell_new(d, triple)), GTK_WIDGET(self));
}

static gboolean
is_in_sight(QdGridSheet *self, QdTriple triple)
{
  QdRect room = {-self->x, -self->y, gtk_widget_get_width(GTK_WIDGET(self)),
                 gtk_widget_get_height(GTK_WIDGET(self))};
  QdRect both = qd_rect_union(room, qd_grid_cell_rect(&self->layout, triple));
  return self->layout.d == self->d && both.width <= room.width && both.height <= room.height;
}

void
qd_grid_sheet_reveal(QdGridSheet *self, GArray *triples)
{
  for (guint n = 0; n < triples->len; n++) {
    if (is_in_sight(self, g_array_index(triples, QdTriple, n)))
      continue;
    g_array_append_vals(g_array_set_size(self->to_reveal, 0), triples->data, triples->len);
    /* The scrollbars will move. If that came of gtk_widget_queue_allocate(), GTK 4.8 could lose
     * track of what is still to allocate, and the sheet would stay as it is from then on. */
    gtk_widget_queue_resize(GTK_WIDGET(self));
    return;
  }
}
