#include "app/widgets/matrix-view.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define WIDEST_CELL_EMS 7.0
#define WIDEST_TEXT_EMS 17.0
#define WIDTH_SAMPLES 900

struct _QdMatrixView {
  GtkWidget parent_instance;
  QdTable *table;
  gboolean blank;
  double cell_ems;
  QdTableScale scale;
  QdTableStyle style;
  QdPair cursor; /* Row and column. */
  QdPair pointed;
};

G_DEFINE_FINAL_TYPE(QdMatrixView, qd_matrix_view, GTK_TYPE_WIDGET)

enum {
  POINTED,
  ACTIVATED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static gboolean
has_cells(QdMatrixView *self)
{
  return self->table && !self->blank && self->table->rows > 0 && self->table->columns > 0;
}

static QdTableGeometry
geometry_of(QdMatrixView *self)
{
  return qd_table_geometry(self->table, self->scale);
}

static gboolean
cell_at(QdMatrixView *self, double x, double y, QdPair *cell)
{
  if (!has_cells(self))
    return FALSE;
  QdTableGeometry geometry = geometry_of(self);
  return qd_table_cell_at(&geometry, x, y, &cell->i, &cell->j);
}

/* Such as "C[6] row 1, column 23: −a₁ = −1". */
static char *
describe_cell(QdMatrixView *self, QdPair cell)
{
  const QdTable *table = self->table;
  g_autoptr(GString) content = g_string_new(NULL);

  if (table->text) {
    for (int column = 1; column <= table->columns; column++)
      qd_table_append_cell(g_string_append_c(content, ' '), table, cell.i, column, TRUE);
    return g_strconcat(table->row_labels ? table->row_labels[cell.i - 1] : "",
                       g_strchomp(content->str), NULL);
  }
  gboolean is_hidden = self->style.marks &&
                       self->style.marks(table, cell.i, cell.j, self->style.data) & QD_MARK_HIDDEN;
  return qd_table_describe_cell(table, cell.i, cell.j, is_hidden ? _("not filled in yet") : NULL);
}

static void
update_name(QdMatrixView *self)
{
  g_autofree char *text =
      has_cells(self) && gtk_widget_is_focus(GTK_WIDGET(self))
          ? describe_cell(self, self->cursor)
          : g_strdup_printf(_("Matrix %s"), self->table ? self->table->name : "");
  g_autofree char *name = qd_math_to_plain(text);
  qd_accessible_set_name(self, name);
}

static void
point_at(QdMatrixView *self, QdPair cell)
{
  if (cell.i == self->pointed.i && cell.j == self->pointed.j)
    return;
  self->pointed = cell;
  g_signal_emit(self, signals[POINTED], 0, cell.i, cell.j);
}

static void
on_motion(QdMatrixView *self, double x, double y)
{
  QdPair cell;
  point_at(self, cell_at(self, x, y, &cell) ? cell : (QdPair){0, 0});
}

static void
on_leave(QdMatrixView *self)
{
  point_at(self, (QdPair){0, 0});
}

static void
on_released(QdMatrixView *self, int presses, double x, double y)
{
  QdPair cell;
  if (!cell_at(self, x, y, &cell))
    return;
  self->cursor = cell;
  g_signal_emit(self, signals[ACTIVATED], 0, cell.i, cell.j);
}

static void
move_cursor(QdMatrixView *self, int row, int column)
{
  QdTableGeometry geometry = geometry_of(self);
  self->cursor = (QdPair){CLAMP(row, 1, self->table->rows), CLAMP(column, 1, self->table->columns)};
  qd_canvas_reveal(
      GTK_WIDGET(self),
      qd_rect_inset(qd_table_cell_rect(&geometry, self->cursor.i, self->cursor.j), -geometry.left));
  point_at(self, self->cursor);
  update_name(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean
on_key(QdMatrixView *self, guint key, guint code, GdkModifierType modifiers)
{
  QdPair at = self->cursor;
  if (!has_cells(self) || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return FALSE;

  if (key == GDK_KEY_space || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    g_signal_emit(self, signals[ACTIVATED], 0, at.i, at.j);
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    move_cursor(self, at.i, at.j + (key == GDK_KEY_Left ? -1 : 1));
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    move_cursor(self, at.i + (key == GDK_KEY_Up ? -1 : 1), at.j);
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    move_cursor(self, at.i, key == GDK_KEY_Home ? 1 : self->table->columns);
  else
    return FALSE;
  return TRUE;
}

static void
on_focus_changed(QdMatrixView *self)
{
  if (has_cells(self) && gtk_widget_has_focus(GTK_WIDGET(self))) {
    move_cursor(self, self->cursor.i, self->cursor.j);
    return;
  }
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    on_leave(self);
  update_name(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean
qd_matrix_view_query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                             GtkTooltip *tooltip)
{
  QdMatrixView *self = QD_MATRIX_VIEW(widget);
  QdPair cell;
  if (keyboard || !cell_at(self, x, y, &cell))
    return FALSE;
  g_autofree char *text = describe_cell(self, cell);
  gtk_tooltip_set_text(tooltip, text);
  return TRUE;
}

static QdMarks
marks_with_cursor(const QdTable *table, int row, int column, gpointer data)
{
  QdMatrixView *self = data;
  QdMarks marks =
      self->style.marks ? self->style.marks(table, row, column, self->style.data) : QD_MARK_NONE;
  if (row == self->cursor.i && column == self->cursor.j && gtk_widget_has_focus(data))
    marks |= QD_MARK_CURSOR;
  return marks;
}

static void
qd_matrix_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdMatrixView *self = QD_MATRIX_VIEW(widget);
  QdRect visible = qd_canvas_visible(widget);
  if (!self->table || self->blank || visible.width <= 0 || visible.height <= 0)
    return;

  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  QdTableGeometry geometry = geometry_of(self);
  QdTableStyle style = {self->style.coloured, marks_with_cursor, self};
  qd_table_draw(&painter, &geometry, &style, visible);
}

static void
qd_matrix_view_finalize(GObject *object)
{
  g_clear_pointer(&QD_MATRIX_VIEW(object)->table, qd_table_unref);
  G_OBJECT_CLASS(qd_matrix_view_parent_class)->finalize(object);
}

static void
qd_matrix_view_class_init(QdMatrixViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_matrix_view_finalize;
  widget_class->snapshot = qd_matrix_view_snapshot;
  widget_class->query_tooltip = qd_matrix_view_query_tooltip;
  gtk_widget_class_set_css_name(widget_class, "matrix");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);

  signals[POINTED] = g_signal_new("pointed", QD_TYPE_MATRIX_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
  signals[ACTIVATED] = g_signal_new("activated", QD_TYPE_MATRIX_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
}

static void
qd_matrix_view_init(QdMatrixView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkEventController *motion = gtk_event_controller_motion_new();
  GtkEventController *keys = gtk_event_controller_key_new();
  GtkGesture *click = gtk_gesture_click_new();

  self->cursor = (QdPair){1, 1};
  self->scale = (QdTableScale){.size = 1, .cell_ems = 1};
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), self);
  g_signal_connect(self, "notify::has-focus", G_CALLBACK(on_focus_changed), NULL);
  gtk_widget_add_controller(widget, motion);
  gtk_widget_add_controller(widget, keys);
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
  gtk_widget_set_focusable(widget, TRUE);
  gtk_widget_set_has_tooltip(widget, TRUE);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 _("The arrow keys read it cell by cell."), -1);
  update_name(self);
  qd_canvas_redraw_on_scroll(widget);
}

void
qd_matrix_view_set_table(QdMatrixView *self, const QdTable *table, gboolean steady)
{
  self->blank = table == NULL;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (!table)
    return;

  g_autoptr(QdTable) old = self->table;
  double ems = steady && !table->text
                   ? qd_table_steady_ems(table, qd_canvas_typesetter())
                   : fmin(qd_table_content_ems(table, qd_canvas_typesetter(), WIDTH_SAMPLES),
                          table->text ? WIDEST_TEXT_EMS : WIDEST_CELL_EMS);
  gboolean reshaped = !old || old->rows != table->rows || old->columns != table->columns;

  if (reshaped || ems != self->cell_ems || !old->column_blocks != !table->column_blocks)
    gtk_widget_queue_resize(GTK_WIDGET(self));
  if (reshaped) {
    self->cursor = (QdPair){1, 1};
    self->pointed = (QdPair){0, 0};
  }
  self->table = qd_table_ref(table);
  self->cell_ems = ems;
  if (reshaped || gtk_widget_is_focus(GTK_WIDGET(self)) || !g_str_equal(old->name, table->name))
    update_name(self);
}

const QdTable *
qd_matrix_view_table(QdMatrixView *self)
{
  return self->blank ? NULL : self->table;
}

void
qd_matrix_view_set_style(QdMatrixView *self, QdTableStyle style)
{
  self->style = style;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
qd_matrix_view_describe(QdMatrixView *self, QdFitItem *item)
{
  item->table = self->table;
  item->cell_ems = self->cell_ems;
}

void
qd_matrix_view_set_scale(QdMatrixView *self, QdTableScale scale)
{
  QdTableScale old = self->scale;
  if (old.size != scale.size || old.cell_ems != scale.cell_ems || old.tile != scale.tile ||
      old.bands != scale.bands)
    gtk_widget_queue_draw(GTK_WIDGET(self));
  self->scale = scale;
}
