#include "model/document/file.h"
#include "model/document/scene-options-private.h"
#include "model/formats/math-text.h"

#include <json-glib/json-glib.h>

static void
put_family(JsonObject *object, const char *key, const QdFamily *family)
{
  g_autofree char *text = qd_family_to_string(family);
  json_object_set_string_member(object, key, text);
}

static void
put_unless_zero(JsonObject *object, const char *key, const QdFamily *family)
{
  if (qd_family_size(family) > 0)
    put_family(object, key, family);
}

/* A row is one string, so that the file shows a matrix as a matrix. */
static void
put_matrix(JsonObject *object, const char *key, const QdMatrix *matrix)
{
  if (!matrix)
    return;
  g_autofree char *text = qd_matrix_to_rows(matrix);
  g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
  JsonArray *rows = json_array_new();

  for (char **line = lines; *line; line++)
    json_array_add_string_element(rows, *line);
  json_object_set_array_member(object, key, rows);
}

static void
put_parameters(JsonObject *object, const QdFamily *family)
{
  JsonObject *parameters = json_object_new();
  int d = qd_family_d(family);
  QD_RATIONAL(value);

  for (int n = 1; n <= qd_family_size(family); n++) {
    QdTriple triple = qd_family_triple(family, n);
    qd_family_get(value, family, triple.i, triple.j, triple.k);
    g_autofree char *number = g_strdup_printf("%d", qd_triple_number(d, triple));
    g_autofree char *text = qd_rational_to_string(value);
    json_object_set_string_member(parameters, number, text);
  }
  json_object_set_int_member(object, "d", d);
  json_object_set_object_member(object, "parameters", parameters);
}

static void
put_work(JsonObject *object, const QdWork *work)
{
  put_parameters(object, work->family);
  put_unless_zero(object, "remembered", work->remembered);
  put_matrix(object, "abelian", work->abelian);
  put_matrix(object, "q", qd_matrix_is_identity(work->q) ? NULL : work->q);
  put_matrix(object, "x", work->x);
  if (work->target)
    put_family(object, "target", work->target);
  put_unless_zero(object, "parked_family", work->parked_family);
  put_unless_zero(object, "parked_target", work->parked_target);
  put_matrix(object, "parked_q", work->parked_q);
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

/* The oldest that can hold the work, so that older programs open what they can. */
static int
version_for(const QdWork *work)
{
  for (int n = 1; n <= qd_work_scene_count(work); n++) {
    const QdScene *scene = qd_work_scene(work, n);
    if (*scene->title || !qd_scene_options_equal(&scene->options, &(QdSceneOptions){0}))
      return 2;
  }
  return 1;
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
