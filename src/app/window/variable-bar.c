#include "app/window/variable-bar.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/slider-scale.h"
#include "app/widgets/widget-tree.h"
#include "model/formats/value-text.h"

#include <glib/gi18n.h>

typedef struct {
  QdVariableBar *bar;
  QdVariable variable;
  GtkWidget *box;
  GtkLabel *name;
  QdNumberEntry *entry;
  QdSliderScale *scale;
  QdRunner *runner;
} Row;

struct _QdVariableBar {
  QdView parent_instance;
  GtkWidget *contents;
  GtkToggleButton *general, *member;
  GtkGrid *grid;
  Row rows[QD_MAX_VARIABLES];
};

G_DEFINE_FINAL_TYPE(QdVariableBar, qd_variable_bar, QD_TYPE_VIEW)

typedef struct {
  QdWork *work;
  QdVariable variable;
} Question;

static void
question_free(gpointer question)
{
  qd_work_unref(((Question *)question)->work);
  g_free(question);
}

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  const Question *question = input;
  return qd_slider_new(question->work, question->variable, progress, error);
}

static void
show_slider(const Row *row, const QdSlider *slider)
{
  g_autoptr(QdAssignment) present = qd_work_present_values(qd_view_work(row->bar));
  const QdValue *value = qd_assignment_get(present, row->variable);
  qd_slider_scale_show(row->scale, slider, value);
  qd_number_entry_follow_value(row->entry, value);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  g_autoptr(QdSlider) slider = result;
  for (Row *row = QD_VARIABLE_BAR(owner)->rows;
       row < QD_VARIABLE_BAR(owner)->rows + QD_MAX_VARIABLES; row++)
    if (row->box && gtk_widget_get_visible(row->box) &&
        qd_variable_compare(row->variable, qd_slider_variable(slider)) == 0)
      show_slider(row, slider);
}

static const QdJobKind slider_job = {
    .run = compute,
    .free_input = question_free,
    .free_result = (GDestroyNotify)qd_slider_unref,
    .done = on_done,
    .same_frame = TRUE,
};

static void
on_committed(Row *row, const QdValue *value)
{
  if (qd_value_variables(value)->count > 0)
    qd_number_entry_refuse(row->entry, _("The value of a variable is a number"));
  else
    qd_document_commit(qd_view_document(row->bar),
                       qd_work_with_variable_at(qd_view_work(row->bar), row->variable, value));
}

static void
on_complained(Row *row, const char *cause)
{
  if (cause)
    qd_document_tell(qd_view_document(row->bar), cause);
}

static void
on_finished(Row *row, gboolean entered)
{
  show_slider(row, qd_slider_scale_slider(row->scale));
  if (entered) /* The next value can be typed at once. */
    gtk_editable_select_region(GTK_EDITABLE(row->entry), 0, -1);
  else
    gtk_widget_grab_focus(GTK_WIDGET(row->scale));
}

static void
build_row(QdVariableBar *self, int n)
{
  Row *row = &self->rows[n];
  *row = (Row){self,
               .box = g_object_new(GTK_TYPE_BOX, "spacing", 8, NULL),
               .name = g_object_new(GTK_TYPE_LABEL, NULL),
               .entry = g_object_new(QD_TYPE_NUMBER_ENTRY, "width-chars", 5, "max-width-chars", 5,
                                     "valign", GTK_ALIGN_CENTER, NULL),
               .scale = g_object_new(QD_TYPE_SLIDER_SCALE, "hexpand", TRUE, NULL),
               .runner = qd_view_add_analysis(self, &slider_job)};
  gtk_widget_add_css_class(GTK_WIDGET(row->name), "math");
  g_signal_connect_swapped(row->entry, "committed", G_CALLBACK(on_committed), row);
  g_signal_connect_swapped(row->entry, "complained", G_CALLBACK(on_complained), row);
  g_signal_connect_swapped(row->entry, "finished", G_CALLBACK(on_finished), row);
  gtk_box_append(GTK_BOX(row->box), GTK_WIDGET(row->name));
  gtk_box_append(GTK_BOX(row->box), GTK_WIDGET(row->entry));
  gtk_box_append(GTK_BOX(row->box), GTK_WIDGET(row->scale));
  gtk_grid_attach(self->grid, row->box, n / 2, n % 2, 1, 1);
}

static void
name_row(Row *row, QdVariable variable)
{
  g_autofree char *name = qd_variable_to_text(variable, QD_STYLE_MATH);
  g_autofree char *label = g_strconcat(name, " =", NULL);
  g_autofree char *of_entry = g_strdup_printf(_("Value of %s"), name);
  g_autofree char *of_scale = g_strdup_printf(_("Slider of %s"), name);
  row->variable = variable;
  qd_label_set_math(row->name, label);
  qd_accessible_set_name(row->entry, of_entry);
  qd_accessible_set_name(row->scale, of_scale);
}

static void
refresh_row(Row *row, const QdWork *work, QdVariable variable)
{
  const QdSlider *slider = qd_slider_scale_slider(row->scale);
  gboolean same_variable = slider && qd_variable_compare(row->variable, variable) == 0;
  if (!same_variable)
    name_row(row, variable);
  gtk_widget_set_visible(row->box, TRUE);
  qd_widget_set_class(row->entry, "dim-label", !work->is_member);
  if (same_variable && qd_slider_suits(slider, work)) {
    qd_runner_cancel(row->runner);
    show_slider(row, slider);
    return;
  }
  g_autoptr(QdSlider) plain = qd_slider_new_plain(variable);
  show_slider(row, plain);
  qd_runner_start(row->runner,
                  g_memdup2(&(Question){qd_work_ref(work), variable}, sizeof(Question)));
}

static void
qd_variable_bar_refresh(QdView *view, const QdWork *work)
{
  QdVariableBar *self = QD_VARIABLE_BAR(view);
  QdVariables variables = qd_work_variables(work);
  gtk_widget_set_visible(self->contents, variables.count > 0);
  gtk_toggle_button_set_active(work->is_member ? self->member : self->general, TRUE);
  for (int n = 0; n < QD_MAX_VARIABLES; n++) {
    Row *row = &self->rows[n];
    if (n < variables.count && !row->box)
      build_row(self, n);
    if (n < variables.count) {
      refresh_row(row, work, variables.items[n]);
    } else if (row->box) {
      qd_runner_cancel(row->runner);
      gtk_widget_set_visible(row->box, FALSE);
    }
  }
}

static void
on_choice(QdVariableBar *self, GtkToggleButton *button)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.member", "b", button == self->member);
  qd_view_invalidate(self);
}

static void
qd_variable_bar_class_init(QdVariableBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_variable_bar_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("variable-bar"));
  gtk_widget_class_bind_template_child(widget_class, QdVariableBar, contents);
  gtk_widget_class_bind_template_child(widget_class, QdVariableBar, general);
  gtk_widget_class_bind_template_child(widget_class, QdVariableBar, member);
  gtk_widget_class_bind_template_child(widget_class, QdVariableBar, grid);
  gtk_widget_class_bind_template_callback(widget_class, on_choice);
}

static void
qd_variable_bar_init(QdVariableBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
