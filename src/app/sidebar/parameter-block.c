#include "app/sidebar/parameter-block.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/widget-tree.h"
#include "app/sidebar/parameter-cell.h"
#include "app/widgets/canvas.h"
#include "model/formats/math-text.h"

#include <math.h>

#define GAP 2

struct _QdParameterBlock {
  GtkWidget parent_instance;
  int d;
  int i;
};

G_DEFINE_FINAL_TYPE(QdParameterBlock, qd_parameter_block, GTK_TYPE_WIDGET)

/* The place of the parameter (i, j, k), with the gap after it. */
static QdRect
place_of(int d, QdTriple triple, double size)
{
  double width = round(size * (d <= 6 ? 2.9 : qd_triple_count(d) < 1000 ? 2.36 : 2.6));
  double height = round(size * (d <= 6 ? 2 : d == 7 ? 1.8 : 1.5));
  double left = round(size * 1.5);
  double top = round(size * 1.15);
  return (QdRect){left + (triple.k - triple.i - 2) * width,
                  top + (triple.j - triple.i - 1) * height, width, height};
}

QdRect
qd_parameter_block_extent(int d, int i, double size)
{
  QdRect beyond = place_of(d, (QdTriple){i, d, d + 1}, size);
  return (QdRect){0, 0, beyond.x, beyond.y};
}

static QdRect
place_of_cell(QdParameterBlock *self, double size, GtkWidget *cell)
{
  return place_of(self->d, qd_parameter_cell_triple(QD_PARAMETER_CELL(cell)), size);
}

static void
qd_parameter_block_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                           int *minimum, int *natural, int *minimum_baseline, int *natural_baseline)
{
  QdParameterBlock *self = QD_PARAMETER_BLOCK(widget);
  QdRect extent = qd_parameter_block_extent(self->d, self->i, qd_canvas_size(widget));
  *minimum = *natural =
      (int)(orientation == GTK_ORIENTATION_HORIZONTAL ? extent.width : extent.height);
}

static void
qd_parameter_block_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  double size = qd_canvas_size(widget);
  for (GtkWidget *cell = gtk_widget_get_first_child(widget); cell;
       cell = gtk_widget_get_next_sibling(cell)) {
    QdRect place = place_of_cell(QD_PARAMETER_BLOCK(widget), size, cell);
    gtk_widget_measure(cell, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    gtk_widget_size_allocate(cell,
                             &(GtkAllocation){(int)place.x, (int)place.y, (int)place.width - GAP,
                                              (int)place.height - GAP},
                             -1);
  }
}

static void
draw_labels(QdParameterBlock *self, QdPainter *painter, double size)
{
  QdRect first = place_of(self->d, (QdTriple){self->i, self->i + 1, self->i + 2}, size);
  g_autofree char *name = qd_math_symbol("A", self->i);
  qd_paint_text(painter, name, size * 0.9, first.x * 0.45, first.y * 0.4, painter->palette->ink);

  for (int j = self->i + 1; j < self->d; j++) {
    QdRect diagonal = place_of(self->d, (QdTriple){self->i, j, j + 1}, size);
    g_autofree char *row = g_strdup_printf("%d", j);
    g_autofree char *column = g_strdup_printf("%d", j + 1);
    qd_paint_text(painter, row, size * 0.72, diagonal.x - size * 0.6,
                  diagonal.y + (diagonal.height - GAP) / 2, painter->palette->label);
    qd_paint_text(painter, column, size * 0.72, diagonal.x + (diagonal.width - GAP) / 2,
                  first.y * 0.5, painter->palette->label);
  }
}

static void
qd_parameter_block_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdParameterBlock *self = QD_PARAMETER_BLOCK(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  QdRect visible = qd_canvas_visible(widget);
  double size = qd_canvas_size(widget);

  if (visible.height <= 0)
    return;
  draw_labels(self, &painter, size);
  for (GtkWidget *cell = gtk_widget_get_first_child(widget); cell;
       cell = gtk_widget_get_next_sibling(cell))
    if (qd_rect_meets(place_of_cell(self, size, cell), visible))
      gtk_widget_snapshot_child(widget, cell, snapshot);
}

/* The cells take their colours and size from outside the style sheet. */
static void
qd_parameter_block_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS(qd_parameter_block_parent_class)->css_changed(widget, change);
  for (GtkWidget *cell = gtk_widget_get_first_child(widget); cell;
       cell = gtk_widget_get_next_sibling(cell))
    gtk_widget_queue_draw(cell);
}

static void
qd_parameter_block_dispose(GObject *object)
{
  qd_widget_remove_children(object);
  G_OBJECT_CLASS(qd_parameter_block_parent_class)->dispose(object);
}

static void
qd_parameter_block_class_init(QdParameterBlockClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = qd_parameter_block_dispose;
  widget_class->measure = qd_parameter_block_measure;
  widget_class->size_allocate = qd_parameter_block_size_allocate;
  widget_class->snapshot = qd_parameter_block_snapshot;
  widget_class->css_changed = qd_parameter_block_css_changed;
  gtk_widget_class_set_css_name(widget_class, "block");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
qd_parameter_block_init(QdParameterBlock *self)
{
  qd_canvas_redraw_on_scroll(GTK_WIDGET(self));
}

GtkWidget *
qd_parameter_block_new(int d, int i)
{
  QdParameterBlock *self = g_object_new(QD_TYPE_PARAMETER_BLOCK, "valign", GTK_ALIGN_START, NULL);
  self->d = d;
  self->i = i;
  QD_FOR_EACH_PAIR (pair, d - i)
    gtk_widget_set_parent(
        GTK_WIDGET(qd_parameter_cell_new(d, (QdTriple){i, i + pair.i, i + pair.j})),
        GTK_WIDGET(self));
  return GTK_WIDGET(self);
}
