#include "model/classify/strata.h"
#include "render/slider-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* How far it goes past the outer marks, and about how many stops it has. */
#define REACH 4
#define STOPS 60
#define LEAST_STOPS_BETWEEN_MARKS 7
/* A slide is made anew for each step of a drag, and its sliders seldom change. */
#define KEPT_SLIDERS (2 * QD_MAX_VARIABLES)

G_LOCK_DEFINE_STATIC(kept);
static GQueue kept = G_QUEUE_INIT;

static void
stop_clear(gpointer stop)
{
  qd_value_unref(((QdSliderStop *)stop)->value);
}

static void
mark_clear(gpointer mark)
{
  g_free(((QdSliderMark *)mark)->label);
}

static const QdSliderStop *
stop_at(const QdSlider *slider, int n)
{
  return &g_array_index(slider->stops, QdSliderStop, n);
}

static QdSlider *
slider_new(QdVariable variable)
{
  QdSlider *slider = g_atomic_rc_box_new(QdSlider);
  *slider = (QdSlider){variable, .stops = g_array_new(FALSE, FALSE, sizeof(QdSliderStop)),
                       .marks = g_array_new(FALSE, FALSE, sizeof(QdSliderMark)),
                       .intervals = g_ptr_array_new_with_free_func(g_free)};
  g_array_set_clear_func(slider->stops, stop_clear);
  g_array_set_clear_func(slider->marks, mark_clear);
  return slider;
}

/* Takes the name. */
static void
add_interval(QdSlider *slider, const QdValue *low, const QdValue *high, char *name)
{
  int count = MAX(STOPS / ((int)slider->marks->len + 1), LEAST_STOPS_BETWEEN_MARKS);
  g_autoptr(GPtrArray) values = qd_rationals_between(low, high, REACH, count);
  for (guint n = 0; n < values->len; n++) {
    double position = qd_slider_mark_position(slider, slider->intervals->len - 1.0 +
                                                          (n + 1.0) / (values->len + 1));
    g_array_append_vals(slider->stops, &(QdSliderStop){qd_value_ref(values->pdata[n]), position},
                        1);
  }
  g_ptr_array_add(slider->intervals, name);
}

static char *
name_of(QdClassification classification)
{
  if (classification.rank < 0)
    return g_strdup(_("unknown"));
  return classification.class ? qd_classification_name(classification)
                              : g_strdup_printf(_("rank %d"), classification.rank);
}

static void
add_strata(QdSlider *slider, const QdStrata *strata)
{
  const QdRealPoint *points = (QdRealPoint *)strata->points->data;
  guint count = strata->points->len;
  for (guint n = 0; n < count; n++) {
    g_autofree char *value = qd_value_to_short(points[n].value);
    g_autofree char *name =
        points[n].defined ? name_of(points[n].classification) : g_strdup(_("not defined"));
    QdSliderMark mark = {g_strdup_printf("%s: %s", value, name),
                         points[n].defined && points[n].classification.rank >= 0};
    g_array_append_val(slider->marks, mark);
  }
  for (guint n = 0; n <= count; n++) {
    add_interval(slider, n > 0 ? points[n - 1].value : NULL, n < count ? points[n].value : NULL,
                 name_of(g_array_index(strata->between, QdClassification, n)));
    if (n < count && g_array_index(slider->marks, QdSliderMark, n).is_stop)
      g_array_append_vals(
          slider->stops,
          &(QdSliderStop){qd_value_ref(points[n].value), qd_slider_mark_position(slider, n), TRUE},
          1);
  }
}

QdSlider *
qd_slider_new_plain(QdVariable variable)
{
  QdSlider *slider = slider_new(variable);
  add_interval(slider, NULL, NULL, g_strdup(""));
  return slider;
}

static QdAssignment *
others_of(const QdWork *work, QdVariable variable)
{
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  return qd_assignment_with(present, variable, NULL);
}

gboolean
qd_slider_suits(const QdSlider *slider, const QdWork *work)
{
  g_autoptr(QdAssignment) others = others_of(work, slider->variable);
  return qd_form_equal(slider->form, work->given.form) &&
         qd_assignment_equal(slider->others, others);
}

static QdSlider *
find_kept(const QdWork *work, QdVariable variable)
{
  QdSlider *found = NULL;
  G_LOCK(kept);
  for (GList *link = kept.head; link && !found; link = link->next)
    if (qd_variable_compare(qd_slider_variable(link->data), variable) == 0 &&
        qd_slider_suits(link->data, work)) {
      found = qd_slider_ref(link->data);
      g_queue_unlink(&kept, link);
      g_queue_push_head_link(&kept, link);
    }
  G_UNLOCK(kept);
  return found;
}

static void
keep(const QdSlider *slider)
{
  G_LOCK(kept);
  g_queue_push_head(&kept, qd_slider_ref(slider));
  if (kept.length > KEPT_SLIDERS)
    qd_slider_unref(g_queue_pop_tail(&kept));
  G_UNLOCK(kept);
}

QdSlider *
qd_slider_new(const QdWork *work, QdVariable variable, QdProgress *progress, GError **error)
{
  g_autoptr(QdSlider) slider = find_kept(work, variable);
  if (slider)
    return g_steal_pointer(&slider);
  slider = slider_new(variable);
  slider->form = qd_form_ref(work->given.form);
  slider->others = others_of(work, variable);
  g_autoptr(QdForm) slice = qd_form_at(slider->form, slider->others, NULL);
  g_autoptr(QdStrata) strata = slice ? qd_strata_new(slice, progress, NULL) : NULL;
  if (!qd_progress_check(progress, error))
    return NULL;
  if (strata)
    add_strata(slider, strata);
  else
    add_interval(slider, NULL, NULL,
                 g_strdup(slice && qd_form_variables(slice).count == 0
                              ? ""
                              : _("Its special values are unknown")));
  keep(slider);
  return g_steal_pointer(&slider);
}

QdSlider *
qd_slider_ref(const QdSlider *slider)
{
  return g_atomic_rc_box_acquire((QdSlider *)slider);
}

static void
slider_clear(gpointer data)
{
  QdSlider *slider = data;
  g_clear_pointer(&slider->form, qd_form_unref);
  qd_assignment_unref(slider->others);
  g_array_unref(slider->stops);
  g_array_unref(slider->marks);
  g_ptr_array_unref(slider->intervals);
}

void
qd_slider_unref(QdSlider *slider)
{
  g_atomic_rc_box_release_full(slider, slider_clear);
}

QdVariable
qd_slider_variable(const QdSlider *slider)
{
  return slider->variable;
}

char *
qd_slider_describe(const QdSlider *slider)
{
  GString *text = g_string_new(slider->intervals->pdata[0]);
  for (guint n = 0; n < slider->marks->len; n++)
    g_string_append_printf(text, "; %s; %s", g_array_index(slider->marks, QdSliderMark, n).label,
                           (char *)slider->intervals->pdata[n + 1]);
  return g_string_free(text, FALSE);
}

/* The first stop that is not below the real value, or their number. */
static int
find_stop(const QdSlider *slider, const QdValue *value)
{
  int low = 0;
  for (int high = (int)slider->stops->len; low < high;) {
    int middle = (low + high) / 2;
    if (qd_value_compare(stop_at(slider, middle)->value, value) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

double
qd_slider_position_of(const QdSlider *slider, const QdValue *value)
{
  if (!qd_value_is_real(value))
    return -1;
  int n = find_stop(slider, value);
  if (n == (int)slider->stops->len)
    return 1;
  if (qd_value_equal(stop_at(slider, n)->value, value))
    return stop_at(slider, n)->position;
  return n == 0 ? 0 : (stop_at(slider, n - 1)->position + stop_at(slider, n)->position) / 2;
}

const QdValue *
qd_slider_value_at(const QdSlider *slider, double position, double snap)
{
  const QdValue *nearest = NULL;
  double least = INFINITY;
  for (int n = 0; n < (int)slider->stops->len; n++) {
    double distance = fabs(stop_at(slider, n)->position - position);
    if (stop_at(slider, n)->is_mark && distance <= snap)
      distance -= 1;
    if (distance < least) {
      least = distance;
      nearest = stop_at(slider, n)->value;
    }
  }
  return nearest;
}

const QdValue *
qd_slider_step(const QdSlider *slider, const QdValue *from, int by, gboolean to_mark)
{
  int last = (int)slider->stops->len - 1;
  int n = qd_value_is_real(from) ? find_stop(slider, from) : last / 2;
  if (by < 0 || (n <= last && qd_value_equal(stop_at(slider, n)->value, from)))
    n += by;
  while (to_mark && n > 0 && n < last && !stop_at(slider, n)->is_mark)
    n += by;
  return stop_at(slider, CLAMP(n, 0, last))->value;
}
