#include "model/document/scene-options-private.h"

#include <glib/gi18n-lib.h>

#define MAX_STEP 1000000

static const char *const entries_names[] = {"symbols", "values", NULL};
static const char *const figure_names[] = {[QD_FIGURE_OF_PAGE] = "page",
                                           [QD_FIGURE_HAT] = "hat",
                                           [QD_FIGURE_FORMULA] = "formula",
                                           [QD_FIGURE_TITLE] = "title",
                                           NULL};
static const char *const step_names[] = {"last", NULL};

static void
put_adjoints(QdJsonWriter *json, guint32 adjoints)
{
  qd_json_begin_array(json, "adjoints");
  for (int i = 1; i <= QD_MAX_WINDOW_D; i++)
    if (adjoints >> i & 1)
      qd_json_int(json, NULL, i);
  qd_json_end_array(json);
}

static void
put_entry(QdJsonWriter *json, QdPair entry)
{
  qd_json_begin_array(json, "entry");
  qd_json_int(json, NULL, entry.i);
  qd_json_int(json, NULL, entry.j);
  qd_json_end_array(json);
}

void
qd_put_scene_options(QdJsonWriter *json, const QdSceneOptions *options)
{
  if (options->values)
    qd_json_string(json, "entries", entries_names[TRUE]);
  if (options->without_hints)
    qd_json_boolean(json, "hints", FALSE);
  if (options->figure)
    qd_json_string(json, "figure", figure_names[options->figure]);
  if (options->grid)
    qd_json_boolean(json, "grid", options->grid == QD_GRID_SHOWN);
  if (options->adjoints)
    put_adjoints(json, options->adjoints);
  if (options->steps_taken == QD_LAST_STEP)
    qd_json_string(json, "step", step_names[0]);
  else if (options->steps_taken)
    qd_json_int(json, "step", qd_scene_options_step(options));
  if (options->entry.i)
    put_entry(json, options->entry);
  if (options->size)
    qd_json_int(json, "size", options->size);
}

/* Returns the place of the string among the names, or −1. */
static int
read_name(QdLexer *lexer, const char *const *names)
{
  const char *place = lexer->token.start;
  g_autofree char *name = qd_read_json_string(lexer);
  for (int n = 0; name && names[n]; n++)
    if (g_str_equal(name, names[n]))
      return n;
  g_autofree char *choices = g_strjoinv("\", \"", (char **)names);
  if (name)
    qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("The choices are \"%s\""), choices);
  return -1;
}

static gboolean
read_boolean(QdLexer *lexer, gboolean *value)
{
  *value = qd_token_is_word(&lexer->token, "true");
  if (!*value && !qd_token_is_word(&lexer->token, "false"))
    return qd_lexer_unexpected(lexer, _("Either true or false belongs here"));
  qd_lexer_next(lexer);
  return TRUE;
}

static gboolean
read_count(QdLexer *lexer, int *number, int most)
{
  *number = lexer->token.kind == QD_TOKEN_DIGITS ? qd_token_int(&lexer->token) : 0;
  if (*number < 1 || *number > most)
    return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_INVALID,
                         _("A whole number from 1 to %d belongs here"), most);
  qd_lexer_next(lexer);
  return TRUE;
}

gboolean
qd_read_option_entries(QdLexer *lexer, QdSceneOptions *options)
{
  options->values = read_name(lexer, entries_names);
  return options->values >= 0;
}

gboolean
qd_read_option_hints(QdLexer *lexer, QdSceneOptions *options)
{
  gboolean hints = FALSE;
  gboolean read = read_boolean(lexer, &hints);
  options->without_hints = !hints;
  return read;
}

gboolean
qd_read_option_figure(QdLexer *lexer, QdSceneOptions *options)
{
  int figure = read_name(lexer, figure_names);
  options->figure = MAX(figure, 0);
  return figure >= 0;
}

gboolean
qd_read_option_grid(QdLexer *lexer, QdSceneOptions *options)
{
  gboolean shown = FALSE;
  gboolean read = read_boolean(lexer, &shown);
  options->grid = shown ? QD_GRID_SHOWN : QD_GRID_HIDDEN;
  return read;
}

static gboolean
read_adjoint(QdLexer *lexer, gpointer adjoints)
{
  int i = 0;
  if (!read_count(lexer, &i, QD_MAX_WINDOW_D))
    return FALSE;
  *(guint32 *)adjoints |= 1U << i;
  return TRUE;
}

gboolean
qd_read_option_adjoints(QdLexer *lexer, QdSceneOptions *options)
{
  return qd_read_json_array(lexer, read_adjoint, &options->adjoints);
}

gboolean
qd_read_option_step(QdLexer *lexer, QdSceneOptions *options)
{
  int step = 0;
  if (lexer->token.kind == '"') {
    options->steps_taken = QD_LAST_STEP;
    return read_name(lexer, step_names) >= 0;
  }
  gboolean read = read_count(lexer, &step, MAX_STEP);
  options->steps_taken = step - 1;
  return read;
}

gboolean
qd_read_option_entry(QdLexer *lexer, QdSceneOptions *options)
{
  int most = qd_pair_count(QD_MAX_WINDOW_D);
  return qd_lexer_expect(lexer, '[') && read_count(lexer, &options->entry.i, most) &&
         qd_lexer_expect(lexer, ',') && read_count(lexer, &options->entry.j, most) &&
         qd_lexer_expect(lexer, ']');
}

gboolean
qd_read_option_size(QdLexer *lexer, QdSceneOptions *options)
{
  return read_count(lexer, &options->size, qd_triple_count(QD_MAX_WINDOW_D));
}
