#include "app/sidebar/parameter-cell.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/accessibility.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"
#include "render/grid-drawing.h"

struct _QdParameterCell {
  GtkToggleButton parent_instance;
  QdTriple triple;
  int number;
  QdValue *value;
  int hue;
  double size;
  int hint;
  gboolean lit;
};

G_DEFINE_FINAL_TYPE(QdParameterCell, qd_parameter_cell, GTK_TYPE_TOGGLE_BUTTON)

static char *
describe(QdParameterCell *self)
{
  return qd_parameter_describe(self->number, self->triple, self->value, self->hint);
}

static void
update_name(QdParameterCell *self)
{
  g_autofree char *text = describe(self);
  g_autofree char *name = qd_math_to_plain(text);
  qd_accessible_set_name(self, name);
}

static gboolean
qd_parameter_cell_query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                                GtkTooltip *tooltip)
{
  g_autofree char *text = describe(QD_PARAMETER_CELL(widget));
  gtk_tooltip_set_text(tooltip, text);
  return !keyboard;
}

static void
qd_parameter_cell_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdParameterCell *self = QD_PARAMETER_CELL(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  qd_grid_draw_cell(
      &painter, (QdRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)},
      self->size, &(QdGridCell){self->triple, self->number, self->value, self->hint, self->lit});
}

/* The document decides what is on, so a click must not flip the button by itself. */
static void
qd_parameter_cell_clicked(GtkButton *button)
{
}

static void
qd_parameter_cell_finalize(GObject *object)
{
  qd_value_drop(QD_PARAMETER_CELL(object)->value);
  G_OBJECT_CLASS(qd_parameter_cell_parent_class)->finalize(object);
}

static void
qd_parameter_cell_class_init(QdParameterCellClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_parameter_cell_finalize;
  GTK_BUTTON_CLASS(class)->clicked = qd_parameter_cell_clicked;
  widget_class->snapshot = qd_parameter_cell_snapshot;
  widget_class->query_tooltip = qd_parameter_cell_query_tooltip;
  gtk_widget_class_set_css_name(widget_class, "parameter");
}

static void
qd_parameter_cell_init(QdParameterCell *self)
{
  gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
}

QdParameterCell *
qd_parameter_cell_new(int d, QdTriple triple)
{
  QdParameterCell *self = g_object_new(QD_TYPE_PARAMETER_CELL, NULL);
  self->triple = triple;
  self->number = qd_triple_number(d, triple);
  update_name(self);
  return self;
}

QdTriple
qd_parameter_cell_triple(QdParameterCell *self)
{
  return self->triple;
}

gboolean
qd_parameter_cell_set_value(QdParameterCell *self, const QdValue *value, int hue)
{
  gboolean changed = !qd_value_equal(self->value, value);
  if (changed || hue != self->hue)
    gtk_widget_queue_draw(GTK_WIDGET(self));
  self->hue = hue;
  if (!changed)
    return FALSE;
  qd_value_replace(&self->value, value ? qd_value_ref(value) : NULL);
  gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self), value != NULL);
  update_name(self);
  return TRUE;
}

void
qd_parameter_cell_set_size(QdParameterCell *self, double size)
{
  if (self->size != size)
    gtk_widget_queue_draw(GTK_WIDGET(self));
  self->size = size;
}

void
qd_parameter_cell_set_hint(QdParameterCell *self, int hint)
{
  if (self->hint == hint)
    return;
  self->hint = hint;
  update_name(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
qd_parameter_cell_set_lit(QdParameterCell *self, gboolean lit)
{
  if (self->lit == lit)
    return;
  self->lit = lit;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}
