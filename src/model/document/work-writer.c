#include "model/document/file.h"
#include "model/document/scene-options-private.h"
#include "model/formats/value-text.h"

static void
put_form(QdJsonWriter *json, const char *key, const QdForm *form)
{
  g_autofree char *text = qd_form_to_string(form);
  qd_json_string(json, key, text);
}

static void
put_unless_zero(QdJsonWriter *json, const char *key, const QdForm *form)
{
  if (qd_family_size(qd_form_outline(form)) > 0)
    put_form(json, key, form);
}

/* A row is one string, so that the file shows a matrix as a matrix. */
static void
put_values(QdJsonWriter *json, const char *key, const QdValueMatrix *matrix)
{
  if (!matrix)
    return;
  g_autofree char *text = qd_value_matrix_to_rows(matrix);
  g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);

  qd_json_begin_array(json, key);
  for (char **line = lines; *line; line++)
    qd_json_string(json, NULL, *line);
  qd_json_end_array(json);
}

static void
put_matrix(QdJsonWriter *json, const char *key, const QdMatrix *matrix)
{
  g_autoptr(QdValueMatrix) values = matrix ? qd_value_matrix_new(matrix) : NULL;
  put_values(json, key, values);
}

static void
put_assignment(QdJsonWriter *json, const QdAssignment *assignment)
{
  if (qd_assignment_count(assignment) == 0)
    return;
  qd_json_begin_array(json, "at");
  for (int n = 0; n < qd_assignment_count(assignment); n++) {
    QdVariable variable = qd_assignment_variable(assignment, n);
    g_autoptr(GString) text = g_string_new(NULL);
    qd_variable_append(text, variable, QD_STYLE_PLAIN);
    qd_value_append(g_string_append_c(text, '='), qd_assignment_get(assignment, variable),
                    QD_STYLE_PLAIN);
    qd_json_string(json, NULL, text->str);
  }
  qd_json_end_array(json);
}

static void
put_work(QdJsonWriter *json, const QdWork *work)
{
  const QdMatrix *q = qd_value_matrix_rational(work->given.q);
  qd_json_form_members(json, work->given.form);
  put_unless_zero(json, "remembered", work->remembered);
  put_matrix(json, "abelian", work->abelian);
  put_values(json, "q", q && qd_matrix_is_identity(q) ? NULL : work->given.q);
  put_matrix(json, "x", work->x);
  if (work->given.target)
    put_form(json, "target", work->given.target);
  put_unless_zero(json, "parked_family", work->parked_family);
  put_unless_zero(json, "parked_target", work->parked_target);
  put_values(json, "parked_q", work->parked_q);
  put_assignment(json, work->at);
  if (work->wants_member)
    qd_json_boolean(json, "member", TRUE);
  put_matrix(json, "points", work->points);
}

static void
put_scenes(QdJsonWriter *json, const QdWork *work)
{
  qd_json_begin_array(json, "scenes");
  for (int n = 1; n <= qd_work_scene_count(work); n++) {
    const QdScene *scene = qd_work_scene(work, n);
    qd_json_begin_object(json, NULL);
    if (*scene->title)
      qd_json_string(json, "title", scene->title);
    qd_json_string(json, "caption", scene->caption);
    qd_json_string(json, "page", scene->page);
    qd_json_int(json, "selected", scene->chosen);
    qd_put_scene_options(json, &scene->options);
    put_work(json, scene->work);
    qd_json_end_object(json);
  }
  qd_json_end_array(json);
}

static gboolean
is_rational(const QdWork *work)
{
  const QdForm *forms[] = {work->given.form, work->given.target, work->remembered,
                           work->parked_family, work->parked_target};
  for (gsize n = 0; n < G_N_ELEMENTS(forms); n++)
    if (forms[n] && !qd_form_rational(forms[n]))
      return FALSE;
  return qd_value_matrix_rational(work->given.q) &&
         (!work->parked_q || qd_value_matrix_rational(work->parked_q)) &&
         qd_assignment_count(work->at) == 0 && !work->wants_member;
}

/* The oldest that can hold the work, so that older programs open what they can. */
static int
version_for(const QdWork *work)
{
  for (int n = 1; n <= qd_work_scene_count(work); n++) {
    const QdScene *scene = qd_work_scene(work, n);
    if (!is_rational(scene->work) || *scene->title ||
        !qd_scene_options_equal(&scene->options, &(QdSceneOptions){0}))
      return 2;
  }
  return is_rational(work) ? 1 : 2;
}

GBytes *
qd_work_to_bytes(const QdWork *work)
{
  g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
  g_autoptr(QdSink) sink = qd_sink_new(memory, NULL);
  QdJsonWriter json = {.sink = sink, .indented = TRUE};

  qd_json_begin_object(&json, NULL);
  qd_json_string(&json, "format", "quadrille");
  qd_json_int(&json, "version", version_for(work));
  put_work(&json, work);
  if (work->scenes)
    put_scenes(&json, work);
  qd_json_end_object(&json);
  qd_sink_write(sink, "\n");
  qd_sink_flush(sink, NULL);
  g_output_stream_close(memory, NULL, NULL);
  return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(memory));
}
