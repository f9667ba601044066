#include "app/sidebar/critical-button.h"
#include "model/advice/advice.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

typedef struct {
  QdFamily *family;
  QdTriple triple;
  mpq_t value;
  int rank;
} Critical;

struct _QdCriticalButton {
  QdView parent_instance;
  GtkWidget *button;
  GtkLabel *label;
  QdRunner *runner;
  int asked; /* The parameter that was last asked about, or 0 once the family has changed. */
  Critical *critical;
};

G_DEFINE_FINAL_TYPE(QdCriticalButton, qd_critical_button, QD_TYPE_VIEW)

static Critical *
critical_new(const QdFamily *family, QdTriple triple)
{
  Critical *critical = g_new0(Critical, 1);
  critical->family = qd_family_ref(family);
  critical->triple = triple;
  mpq_init(critical->value);
  return critical;
}

static void
critical_free(gpointer data)
{
  Critical *critical = data;
  qd_family_unref(critical->family);
  mpq_clear(critical->value);
  g_free(critical);
}

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  const Critical *question = input;
  Critical *answer = critical_new(question->family, question->triple);
  if (qd_family_critical(answer->value, &answer->rank, answer->family, answer->triple, progress,
                         error))
    return answer;
  critical_free(answer);
  return NULL;
}

/* Whether the parameter has its critical value already. */
static gboolean
is_there(const Critical *critical)
{
  QdTriple t = critical->triple;
  QD_RATIONAL(present);
  qd_family_get(present, critical->family, t.i, t.j, t.k);
  return mpq_equal(present, critical->value);
}

static char *
describe(const Critical *critical)
{
  g_autofree char *symbol =
      qd_math_symbol("a", qd_triple_number(qd_family_d(critical->family), critical->triple));
  g_autoptr(GString) value = g_string_new(NULL);

  if (critical->rank == QD_NO_DROP)
    return g_strdup_printf(_("The rank is the same for every value of %s"), symbol);
  if (is_there(critical))
    return g_strdup_printf(_("Any other value of %s raises the rank"), symbol);
  qd_math_append_brief(value, critical->value);
  return g_strdup_printf(_("The rank drops to %d at %s = %s"), critical->rank, symbol, value->str);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdCriticalButton *self = owner;
  g_clear_pointer(&self->critical, critical_free);
  self->critical = result;

  g_autofree char *text = result ? describe(result) : g_strdup("…");
  gtk_label_set_text(self->label, text);
  gtk_widget_set_sensitive(self->button, result && self->critical->rank != QD_NO_DROP &&
                                             !is_there(self->critical));
}

static void
on_unknown(gpointer owner)
{
  on_done(owner, NULL, NULL);
}

static const QdJobKind critical_job = {
    .run = compute,
    .free_input = critical_free,
    .free_result = critical_free,
    .done = on_done,
    .unknown = on_unknown,
};

static void
on_clicked(QdCriticalButton *self)
{
  if (!self->critical || self->critical->rank == QD_NO_DROP || qd_runner_is_busy(self->runner))
    return;
  g_autoptr(QdValue) value = qd_value_new_rational(self->critical->value);
  qd_document_commit(qd_view_document(self),
                     qd_work_with_value(qd_view_work(self), self->critical->triple, value));
}

static void
qd_critical_button_refresh(QdView *view, const QdWork *work)
{
  QD_CRITICAL_BUTTON(view)->asked = 0;
}

static void
qd_critical_button_highlight(QdView *view)
{
  QdCriticalButton *self = QD_CRITICAL_BUTTON(view);
  const QdWork *work = qd_view_work(self);
  int chosen = qd_selection_chosen(qd_view_selection(self), qd_work_d(work));
  int number = MAX(chosen, 1);

  gboolean applies = qd_work_d(work) >= 3 && qd_form_rational(work->given.form);
  gtk_widget_set_visible(self->button, applies);
  if (!applies || number == self->asked)
    return;
  self->asked = number;
  qd_runner_start(self->runner,
                  critical_new(work->family, qd_triple_from_number(qd_work_d(work), number)));
}

static void
qd_critical_button_finalize(GObject *object)
{
  g_clear_pointer(&QD_CRITICAL_BUTTON(object)->critical, critical_free);
  G_OBJECT_CLASS(qd_critical_button_parent_class)->finalize(object);
}

static void
qd_critical_button_class_init(QdCriticalButtonClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_critical_button_finalize;
  QD_VIEW_CLASS(class)->refresh = qd_critical_button_refresh;
  QD_VIEW_CLASS(class)->highlight = qd_critical_button_highlight;
}

static void
qd_critical_button_init(QdCriticalButton *self)
{
  self->runner = qd_view_add_analysis(self, &critical_job);
  self->label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 20,
                             "max-width-chars", 20, "xalign", 0.0, NULL);
  self->button = g_object_new(GTK_TYPE_BUTTON, "child", self->label, "has-frame", FALSE,
                              "tooltip-text", _("Set This Value"), NULL);
  gtk_accessible_update_relation(GTK_ACCESSIBLE(self->button), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                 self->label, NULL, -1);
  gtk_widget_add_css_class(self->button, "critical");
  g_signal_connect_swapped(self->button, "clicked", G_CALLBACK(on_clicked), self);
  adw_bin_set_child(ADW_BIN(self), self->button);
}
