#include "model/document/file.h"
#include "model/algebra/free-algebra.h"
#include "model/document/scenes.h"
#include "model/algebra/algebra.h"
#include "model/read/document-scan-private.h"

#include <glib/gi18n-lib.h>
#include <json-glib/json-glib.h>

static gboolean
refuse(GError **error, const char *cause)
{
  g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, cause);
  return FALSE;
}

static const char *
string_of(JsonNode *node, GError **error)
{
  if (JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == G_TYPE_STRING)
    return json_node_get_string(node);
  refuse(error, _("Text in quotes belongs here"));
  return NULL;
}

static JsonArray *
array_of(JsonNode *node, GError **error)
{
  if (JSON_NODE_HOLDS_ARRAY(node))
    return json_node_get_array(node);
  refuse(error, _("A list in square brackets belongs here"));
  return NULL;
}

static gboolean
read_family(QdFamily **field, JsonNode *node, int d, GError **error)
{
  const char *text = string_of(node, error);
  g_clear_pointer(field, qd_family_unref);
  *field = text ? qd_family_parse(text, -1, d, error) : NULL;
  return *field != NULL;
}

static gboolean
read_matrix(QdMatrix **field, JsonNode *node, GError **error)
{
  JsonArray *rows = array_of(node, error);
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint n = 0; rows && n < json_array_get_length(rows); n++) {
    const char *row = string_of(json_array_get_element(rows, n), error);
    if (!row)
      return FALSE;
    g_string_append_printf(text, "%s\n", row);
  }
  g_clear_pointer(field, qd_matrix_unref);
  *field = rows ? qd_matrix_parse(text->str, -1, error) : NULL;
  return *field != NULL;
}

static gboolean
check_abelian(const QdMatrix *abelian, GError **error)
{
  return qd_check_abelian_diagonal(abelian, error) && qd_work_check_abelian(abelian, error);
}

static gboolean
check_x(const QdMatrix *x, GError **error)
{
  return qd_work_check_d(qd_matrix_columns(x), error) &&
         qd_matrix_check_x(x, qd_matrix_columns(x), error);
}

static gboolean
check_parked(const QdFamily *parked, int d, GError **error)
{
  g_autoptr(QdFamily) within = qd_family_resize(parked, d);
  return qd_family_size(within) == 0 ||
         refuse(error, _("Each of these terms needs an index above d"));
}

static gboolean
read_member(QdWork *work, const char *key, JsonNode *node, GError **error)
{

  int d = qd_work_d(work);

  if (g_str_equal(key, "remembered"))
    return read_family(&work->remembered, node, QD_MAX_WINDOW_D, error);
  if (g_str_equal(key, "abelian"))
    return read_matrix(&work->abelian, node, error) && check_abelian(work->abelian, error);
  if (g_str_equal(key, "q"))
    return read_matrix(&work->q, node, error) && qd_matrix_check_q(work->q, d, error);
  if (g_str_equal(key, "x"))
    return read_matrix(&work->x, node, error) && check_x(work->x, error);
  if (g_str_equal(key, "target"))
    return read_family(&work->target, node, d, error);
  if (g_str_equal(key, "parked_family"))
    return read_family(&work->parked_family, node, QD_MAX_WINDOW_D, error) &&
           check_parked(work->parked_family, d, error);
  if (g_str_equal(key, "parked_target"))
    return read_family(&work->parked_target, node, QD_MAX_WINDOW_D, error) &&
           check_parked(work->parked_target, d, error);
  if (g_str_equal(key, "parked_q"))
    return read_matrix(&work->parked_q, node, error) &&
           qd_matrix_check_q(work->parked_q, MAX(d + 1, qd_matrix_rows(work->parked_q)), error) &&
           qd_work_check_d(qd_matrix_rows(work->parked_q), error);
  if (g_str_equal(key, "points"))
    return read_matrix(&work->points, node, error) &&
           (qd_matrix_columns(work->points) == 2 ||
            refuse(error, _("A point has two coordinates")));
  return g_str_equal(key, "d") || g_str_equal(key, "parameters") ||
         refuse(error, _("A document has no such key"));
}

/* `text` is the object's own JSON, from which the family reader takes "d" and "parameters". The
 * caller reads the keys in `others`. */
static QdWork *
read_work(JsonObject *object, const char *text, const char *const *others, GError **error)
{
  g_autoptr(QdFamily) family = qd_family_parse(text, -1, 0, error);
  if (!family || !qd_work_check_d(qd_family_d(family), error))
    return NULL;

  g_autoptr(QdWork) work = qd_work_new(family);
  g_autoptr(GList) keys = json_object_get_members(object);
  for (GList *key = keys; key; key = key->next)
    if (!g_strv_contains(others, key->data) &&
        !read_member(work, key->data, json_object_get_member(object, key->data), error)) {
      g_prefix_error(error, "\"%s\": ", (const char *)key->data);
      return NULL;
    }
  return g_steal_pointer(&work);
}

static const char *
optional_string(JsonObject *object, const char *key, GError **error)
{
  return json_object_has_member(object, key) ? string_of(json_object_get_member(object, key), error)
                                             : "";
}

static QdWork *
add_scene(const QdWork *work, JsonNode *node, GError **error)
{
  static const char *const own_keys[] = {"caption", "page", "selected", NULL};
  g_autofree char *text = json_to_string(node, TRUE);
  JsonObject *object = JSON_NODE_HOLDS_OBJECT(node) ? json_node_get_object(node) : NULL;
  if (!object) {
    refuse(error, _("A scene is a JSON object"));
    return NULL;
  }

  g_autoptr(QdWork) shown = read_work(object, text, own_keys, error);
  const char *caption = shown ? optional_string(object, "caption", error) : NULL;
  const char *page = caption ? optional_string(object, "page", error) : NULL;
  if (!page)
    return NULL;

  JsonNode *selected = json_object_get_member(object, "selected");
  gint64 chosen = !selected                                            ? 0
                  : json_node_get_value_type(selected) == G_TYPE_INT64 ? json_node_get_int(selected)
                                                                       : -1;
  if (chosen < 0 || chosen > qd_triple_count(qd_work_d(shown))) {
    refuse(error, _("\"selected\" is the number of a parameter, or 0"));
    return NULL;
  }
  return qd_work_with_scene_added(work, qd_work_scene_count(work) + 1,
                                  &(QdScene){(char *)caption, shown, (char *)page, (int)chosen});
}

static QdWork *
read_with_scenes(JsonObject *object, const char *text, GError **error)
{
  static const char *const own_keys[] = {"format", "version", "scenes", NULL};
  g_autoptr(QdWork) work = read_work(object, text, own_keys, error);
  if (!work || !json_object_has_member(object, "scenes"))
    return g_steal_pointer(&work);

  JsonArray *scenes = array_of(json_object_get_member(object, "scenes"), error);
  if (!scenes || !qd_work_check_scene_count((int)json_array_get_length(scenes), error))
    return NULL;
  for (guint n = 0; work && n < json_array_get_length(scenes); n++) {
    g_autoptr(QdWork) before = work;
    work = add_scene(before, json_array_get_element(scenes, n), error);
    if (!work)
      g_prefix_error(error, _("Scene %u: "), n + 1);
  }
  return g_steal_pointer(&work);
}

static QdWork *
read_document(const char *text, GError **error)
{
  g_autoptr(JsonParser) parser = json_parser_new_immutable();
  if (!json_parser_load_from_data(parser, text, -1, error))
    return NULL;

  JsonNode *root = json_parser_get_root(parser);
  if (root && JSON_NODE_HOLDS_OBJECT(root))
    return read_with_scenes(json_node_get_object(root), text, error);
  refuse(error, _("A document is one JSON object"));
  return NULL;
}

QdWork *
qd_work_parse(const char *text, gssize length, int usual_d, gboolean *is_document, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);

  *is_document = FALSE;
  if (!decoded || !qd_scan_document(decoded, is_document, error))
    return NULL;
  if (*is_document)
    return read_document(decoded, error);

  g_autoptr(QdFamily) family = qd_family_parse_near(decoded, -1, usual_d, error);
  return family && qd_work_check_d(qd_family_d(family), error) ? qd_work_new(family) : NULL;
}
