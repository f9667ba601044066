#include "model/algebra/algebra.h"
#include "model/algebra/free-algebra.h"
#include "model/document/file.h"
#include "model/document/scene-options-private.h"
#include "model/recognise/any-text.h"

#include <glib/gi18n-lib.h>

/* A document has the keys up to POINTS, and a scene those from D on. */
typedef enum {
  FORMAT,
  VERSION,
  SCENES,
  D,
  PARAMETERS,
  REMEMBERED,
  ABELIAN,
  Q,
  X,
  TARGET,
  PARKED_FAMILY,
  PARKED_TARGET,
  PARKED_Q,
  AT,
  MEMBER,
  POINTS,
  CAPTION,
  PAGE,
  SELECTED,
  TITLE,
  ENTRIES,
  HINTS,
  FIGURE,
  GRID,
  ADJOINTS,
  STEP,
  ENTRY,
  SIZE,
  KEYS
} Key;

static const char *const key_names[KEYS] = {
    "format",   "version", "scenes",  "d",      "parameters",    "remembered",
    "abelian",  "q",       "x",       "target", "parked_family", "parked_target",
    "parked_q", "at",      "member",  "points", "caption",       "page",
    "selected", "title",   "entries", "hints",  "figure",        "grid",
    "adjoints", "step",    "entry",   "size"};

static gboolean (*const option_readers[KEYS])(QdLexer *lexer, QdSceneOptions *options) = {
    [ENTRIES] = qd_read_option_entries,   [HINTS] = qd_read_option_hints,
    [FIGURE] = qd_read_option_figure,     [GRID] = qd_read_option_grid,
    [ADJOINTS] = qd_read_option_adjoints, [STEP] = qd_read_option_step,
    [ENTRY] = qd_read_option_entry,       [SIZE] = qd_read_option_size};

/* A document or a scene, as far as it is read. */
typedef struct {
  Key first, last;
  gboolean seen[KEYS];
  QdScene scene;
} Object;

static void
object_clear(Object *object)
{
  g_clear_pointer(&object->scene.work, qd_work_unref);
  g_free(object->scene.caption);
  g_free(object->scene.page);
  g_free(object->scene.title);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Object, object_clear)

static gboolean read_object(QdLexer *lexer, Object *object);

static gboolean
refuse(GError **error, const char *cause)
{
  g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, cause);
  return FALSE;
}

/* The limit on digits that exponents make holds for the whole document, not for each string. */
static QdLexer
enter(const QdLexer *lexer, const char *text)
{
  QdLexer inner = qd_lexer_start(text, lexer->error);
  inner.made_digits = lexer->made_digits;
  return inner;
}

static gboolean
leave(QdLexer *lexer, QdLexer *inner)
{
  lexer->made_digits = inner->made_digits;
  return qd_lexer_finish(inner);
}

static gboolean
read_form(QdLexer *lexer, QdForm **field, int d)
{
  g_autofree char *text = qd_read_json_string(lexer);
  if (!text)
    return FALSE;
  QdLexer inner = enter(lexer, text);
  inner.with_values = TRUE;
  g_clear_pointer(field, qd_form_unref);
  *field = qd_read_form_by(&inner, qd_read_trivector, d);
  return *field && leave(lexer, &inner);
}

static gboolean
read_row(QdLexer *lexer, gpointer rows)
{
  g_autofree char *row = qd_read_json_string(lexer);
  if (row)
    g_string_append_printf(rows, "%s\n", row);
  return row != NULL;
}

static gboolean
read_matrix(QdLexer *lexer, QdMatrix **field)
{
  g_autoptr(GString) rows = g_string_new(NULL);
  if (!qd_read_json_array(lexer, read_row, rows))
    return FALSE;
  QdLexer inner = enter(lexer, rows->str);
  g_clear_pointer(field, qd_matrix_unref);
  *field = qd_read_matrix(&inner);
  return *field && leave(lexer, &inner);
}

static gboolean
read_values(QdLexer *lexer, QdValueMatrix **field)
{
  g_autoptr(GString) rows = g_string_new(NULL);
  if (!qd_read_json_array(lexer, read_row, rows))
    return FALSE;
  QdLexer inner = enter(lexer, rows->str);
  g_clear_pointer(field, qd_value_matrix_unref);
  *field = qd_read_value_matrix(&inner);
  return *field && leave(lexer, &inner);
}

static gboolean
read_binding(QdLexer *lexer, gpointer assignment)
{
  g_autofree char *text = qd_read_json_string(lexer);
  if (!text)
    return FALSE;
  QdLexer inner = enter(lexer, text);
  inner.with_values = TRUE;
  return qd_read_binding(&inner, assignment) && leave(lexer, &inner);
}

static gboolean
read_parked(QdLexer *lexer, QdForm **field, int d)
{
  if (!read_form(lexer, field, QD_MAX_WINDOW_D))
    return FALSE;
  g_autoptr(QdFamily) within = qd_family_resize(qd_form_outline(*field), d);
  return qd_family_size(within) == 0 ||
         refuse(lexer->error, _("Each of these terms needs an index above d"));
}

static gboolean
check_x(const QdMatrix *x, GError **error)
{
  return qd_work_check_d(qd_matrix_columns(x), error) &&
         qd_matrix_check_x(x, qd_matrix_columns(x), error);
}

static gboolean
check_parked_q(const QdMatrix *q, int d, GError **error)
{
  return qd_matrix_check_q(q, MAX(d + 1, qd_matrix_rows(q)), error) &&
         qd_work_check_d(qd_matrix_rows(q), error);
}

static gboolean
check_points(const QdMatrix *points, GError **error)
{
  return qd_matrix_columns(points) == 2 || refuse(error, _("A point has two coordinates"));
}

static gboolean
read_selected(QdLexer *lexer, QdScene *scene)
{
  scene->chosen = lexer->token.kind == QD_TOKEN_DIGITS ? qd_token_int(&lexer->token) : G_MAXINT;
  qd_lexer_next(lexer);
  return scene->chosen <= qd_triple_count(qd_work_d(scene->work)) ||
         refuse(lexer->error, _("The number of a parameter belongs here, or 0"));
}

static gboolean
add_scene(QdLexer *lexer, gpointer data)
{
  QdWork **work = data;
  int number = qd_work_scene_count(*work) + 1;
  if (!qd_work_check_scene_count(number, lexer->error))
    return FALSE;
  g_auto(Object) object = {D, KEYS - 1};
  if (!read_object(lexer, &object)) {
    g_prefix_error(lexer->error, _("Scene %u: "), (guint)number);
    return FALSE;
  }
  QdScene *scene = &object.scene;
  scene->caption = scene->caption ? scene->caption : g_strdup("");
  scene->page = scene->page ? scene->page : g_strdup("");
  g_autoptr(QdWork) before = *work;
  *work = qd_work_with_scene_added(before, number, scene);
  return TRUE;
}

static gboolean
read_value(QdLexer *lexer, Key key, QdScene *scene)
{
  QdWork *work = scene->work;
  GError **error = lexer->error;
  int d = qd_work_d(work);
  switch (key) {
  case SCENES:
    return qd_read_json_array(lexer, add_scene, &scene->work);
  case REMEMBERED:
    return read_form(lexer, &work->remembered, QD_MAX_WINDOW_D);
  case ABELIAN:
    return read_matrix(lexer, &work->abelian) && qd_check_abelian_diagonal(work->abelian, error);
  case Q:
    return read_values(lexer, &work->given.q) &&
           qd_matrix_check_q(qd_value_matrix_outline(work->given.q), d, error);
  case X:
    return read_matrix(lexer, &work->x) && check_x(work->x, error);
  case TARGET:
    return read_form(lexer, &work->given.target, d);
  case PARKED_FAMILY:
    return read_parked(lexer, &work->parked_family, d);
  case PARKED_TARGET:
    return read_parked(lexer, &work->parked_target, d);
  case PARKED_Q:
    return read_values(lexer, &work->parked_q) &&
           check_parked_q(qd_value_matrix_outline(work->parked_q), d, error);
  case AT:
    return qd_read_json_array(lexer, read_binding, &work->at);
  case MEMBER:
    work->wants_member = qd_lexer_take_word(lexer, "true");
    return work->wants_member || qd_lexer_take_word(lexer, "false") ||
           refuse(error, _("Either true or false belongs here"));
  case POINTS:
    return read_matrix(lexer, &work->points) && check_points(work->points, error);
  case CAPTION:
    scene->caption = qd_read_json_string(lexer);
    return scene->caption != NULL;
  case PAGE:
    scene->page = qd_read_json_string(lexer);
    return scene->page != NULL;
  case SELECTED:
    return read_selected(lexer, scene);
  case TITLE:
    scene->title = qd_read_json_string(lexer);
    return scene->title != NULL;
  default: /* The header and the family are read already. */
    return option_readers[key] ? option_readers[key](lexer, &scene->options)
                               : qd_skip_json_value(lexer);
  }
}

static gboolean
read_member(QdLexer *lexer, const QdToken *name, gpointer data)
{
  Object *object = data;
  g_autofree char *text = g_strndup(name->start, name->end - name->start);
  Key key = object->first;
  while (key <= object->last && !g_str_equal(text, key_names[key]))
    key++;
  if (key > object->last)
    return qd_lexer_unexpected(&(QdLexer){lexer->text, *name, .error = lexer->error},
                               _("A document has no such key"));
  if (object->seen[key])
    return qd_lexer_fail(lexer, name->start, QD_ERROR_INVALID, _("The key \"%s\" is given twice"),
                         text);
  object->seen[key] = TRUE;
  if (read_value(lexer, key, &object->scene))
    return TRUE;
  if (key != SCENES)
    g_prefix_error(lexer->error, "\"%s\": ", text);
  return FALSE;
}

/* The family comes first, wherever it stands, since the other members need its d. */
static gboolean
read_object(QdLexer *lexer, Object *object)
{
  QdLexer ahead = *lexer;
  ahead.with_values = TRUE;
  g_autoptr(QdForm) form = qd_read_form_by(&ahead, qd_read_json_family, 0);
  if (!form || !qd_work_check_d(qd_form_d(form), lexer->error))
    return FALSE;
  lexer->made_digits = ahead.made_digits;
  object->scene.work = qd_work_new_of_form(form);
  if (!qd_read_json_object(lexer, read_member, object))
    return FALSE;
  qd_work_settle(object->scene.work);
  return TRUE;
}

static QdWork *
read_document(const char *text, GError **error)
{
  QdLexer lexer = qd_lexer_start(text, error);
  g_auto(Object) document = {FORMAT, POINTS};
  return read_object(&lexer, &document) ? g_steal_pointer(&document.scene.work) : NULL;
}

/* A family can do with a guess at its code page, but a caption would come out garbled. */
static gboolean
check_unicode(const char *bytes, gssize length, GError **error)
{
  gboolean wide = length > 0 && memchr(bytes, 0, length);
  return wide || g_utf8_validate(bytes, length, NULL) ||
         refuse(error, _("The document is in an unknown code page; save it as UTF-8"));
}

QdWork *
qd_work_parse(const char *text, gssize length, QdOpening *opening, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);

  opening->is_document = FALSE;
  if (!decoded || !qd_scan_document(decoded, &opening->is_document, error))
    return NULL;
  if (opening->is_document)
    return check_unicode(text, length, error) ? read_document(decoded, error) : NULL;

  g_autoptr(QdReading) reading =
      qd_reading_new_any(decoded, -1, &(QdProgress){opening->cancellable}, error);
  g_autoptr(QdForm) form =
      reading ? qd_reading_to_form_near(reading, opening->usual_d, error) : NULL;
  if (!form || !qd_work_check_d(qd_form_d(form), error))
    return NULL;
  opening->note = g_strdup(qd_reading_note(reading));
  return qd_work_new_of_form(form);
}
