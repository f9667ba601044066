#include "model/document/file.h"
#include "model/document/scene-options-private.h"
#include "model/formats/value-text.h"

#include <json-glib/json-glib.h>

static void
put_form(JsonObject *object, const char *key, const QdForm *form)
{
  g_autofree char *text = qd_form_to_string(form);
  json_object_set_string_member(object, key, text);
}

static void
put_unless_zero(JsonObject *object, const char *key, const QdForm *form)
{
  if (qd_family_size(qd_form_outline(form)) > 0)
    put_form(object, key, form);
}

/* A row is one string, so that the file shows a matrix as a matrix. */
static void
put_values(JsonObject *object, const char *key, const QdValueMatrix *matrix)
{
  if (!matrix)
    return;
  g_autofree char *text = qd_value_matrix_to_rows(matrix);
  g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
  JsonArray *rows = json_array_new();

  for (char **line = lines; *line; line++)
    json_array_add_string_element(rows, *line);
  json_object_set_array_member(object, key, rows);
}

static void
put_matrix(JsonObject *object, const char *key, const QdMatrix *matrix)
{
  g_autoptr(QdValueMatrix) values = matrix ? qd_value_matrix_new(matrix) : NULL;
  put_values(object, key, values);
}

static void
put_parameters(JsonObject *object, const QdForm *form)
{
  JsonObject *parameters = json_object_new();
  const QdFamily *outline = qd_form_outline(form);
  int d = qd_form_d(form);

  for (int n = 1; n <= qd_family_size(outline); n++) {
    QdTriple triple = qd_family_triple(outline, n);
    g_autoptr(QdValue) value = qd_form_get(form, triple);
    g_autofree char *number = g_strdup_printf("%d", qd_triple_number(d, triple));
    g_autofree char *text = qd_value_to_text(value, QD_STYLE_PLAIN);
    json_object_set_string_member(parameters, number, text);
  }
  json_object_set_int_member(object, "d", d);
  json_object_set_object_member(object, "parameters", parameters);
}

static void
put_assignment(JsonObject *object, const QdAssignment *assignment)
{
  if (qd_assignment_count(assignment) == 0)
    return;
  JsonArray *bindings = json_array_new();
  for (int n = 0; n < qd_assignment_count(assignment); n++) {
    QdVariable variable = qd_assignment_variable(assignment, n);
    g_autoptr(GString) text = g_string_new(NULL);
    qd_variable_append(text, variable, QD_STYLE_PLAIN);
    qd_value_append(g_string_append_c(text, '='), qd_assignment_get(assignment, variable),
                    QD_STYLE_PLAIN);
    json_array_add_string_element(bindings, text->str);
  }
  json_object_set_array_member(object, "at", bindings);
}

static void
put_work(JsonObject *object, const QdWork *work)
{
  const QdMatrix *q = qd_value_matrix_rational(work->given.q);
  put_parameters(object, work->given.form);
  put_unless_zero(object, "remembered", work->remembered);
  put_matrix(object, "abelian", work->abelian);
  put_values(object, "q", q && qd_matrix_is_identity(q) ? NULL : work->given.q);
  put_matrix(object, "x", work->x);
  if (work->given.target)
    put_form(object, "target", work->given.target);
  put_unless_zero(object, "parked_family", work->parked_family);
  put_unless_zero(object, "parked_target", work->parked_target);
  put_values(object, "parked_q", work->parked_q);
  put_assignment(object, work->at);
  if (work->wants_member)
    json_object_set_boolean_member(object, "member", TRUE);
  put_matrix(object, "points", work->points);
}

static void
put_scenes(JsonObject *object, const QdWork *work)
{
  JsonArray *scenes = json_array_new();
  for (int n = 1; n <= qd_work_scene_count(work); n++) {
    const QdScene *scene = qd_work_scene(work, n);
    JsonObject *member = json_object_new();
    if (*scene->title)
      json_object_set_string_member(member, "title", scene->title);
    json_object_set_string_member(member, "caption", scene->caption);
    json_object_set_string_member(member, "page", scene->page);
    json_object_set_int_member(member, "selected", scene->chosen);
    qd_put_scene_options(member, &scene->options);
    put_work(member, scene->work);
    json_array_add_object_element(scenes, member);
  }
  json_object_set_array_member(object, "scenes", scenes);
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
  g_autoptr(JsonObject) object = json_object_new();
  g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
  g_autoptr(JsonGenerator) generator = g_object_new(JSON_TYPE_GENERATOR, "pretty", TRUE, NULL);

  json_object_set_string_member(object, "format", "quadrille");
  json_object_set_int_member(object, "version", version_for(work));
  put_work(object, work);
  if (work->scenes)
    put_scenes(object, work);
  json_generator_set_root(generator, root);
  GString *text = json_generator_to_gstring(generator, g_string_new(NULL));
  /* JSON-GLib 1.6 leaves this one control character as it is, which JSON forbids. */
  g_string_replace(text, "\x1f", "\\u001f", 0);
  return g_string_free_to_bytes(g_string_append_c(text, '\n'));
}
