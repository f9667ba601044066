/* GOptionContext would take the family “-123+456” for options, so the words are sorted here. */
#include "cli/command.h"
#include "model/read/read.h"

#include <glib/gi18n.h>

gboolean
cli_refuse(GError **error, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(QD_ERROR, QD_ERROR_INVALID, format, arguments));
  va_end(arguments);
  return FALSE;
}

gboolean
cli_require_d(const CliCall *call, GError **error)
{
  return call->d > 0 || cli_refuse(error, _("d is missing; add “-d 6”, for example"));
}

gboolean
cli_read_number(guint64 *number, const char *text, const char *option, guint64 least, guint64 most,
                GError **error)
{
  if (!text || g_ascii_string_to_unsigned(text, 10, least, most, number, NULL))
    return TRUE;
  return cli_refuse(error, _("%s takes a whole number from %llu to %llu, not “%s”"), option,
                    (unsigned long long)least, (unsigned long long)most, text);
}

static gboolean
is_option(const char *word, const char *option)
{
  if (!option || !g_str_has_prefix(word, option))
    return FALSE;
  char next = word[strlen(option)];
  return next == '\0' || next == '=' || (option[1] != '-' && g_ascii_isdigit(next));
}

/* From “-d 6”, “-d6” or “-d=6”. Leaves `*words` on the last word used. */
static const char *
take_value(char ***words, const char *option, GError **error)
{
  const char *rest = **words + strlen(option);
  if (*rest)
    return rest + (*rest == '=');
  if ((*words)[1])
    return *++*words;
  cli_refuse(error, _("%s needs a value"), option);
  return NULL;
}

static gboolean
take_d(CliCall *call, char ***words, GError **error)
{
  const char *text = take_value(words, "-d", error);
  gint64 d = 0;
  if (!text)
    return FALSE;
  if (!g_ascii_string_to_signed(text, 10, 1, QD_MAX_D, &d, NULL))
    return cli_refuse(error, _("-d takes a whole number from 1 to %d, not “%s”"), QD_MAX_D, text);
  if (call->d && call->d != d)
    return cli_refuse(error, _("d is given twice, as %d and as %d"), call->d, (int)d);
  call->d = (int)d;
  return TRUE;
}

gboolean
cli_takes_at(const CliCommand *command)
{
  for (const CliArgument *argument = command->arguments; argument->help; argument++)
    if (argument->kind == CLI_FAMILY || argument->kind == CLI_Q)
      return TRUE;
  return FALSE;
}

static gboolean
take_at(CliCall *call, char ***words, GError **error)
{
  const char *text = take_value(words, "--at", error);
  if (!text || qd_assignment_parse(&call->at, text, error))
    return text != NULL;
  g_prefix_error(error, "--at %s: ", text);
  return FALSE;
}

static gboolean
take_option(CliValue *value, const CliArgument *argument, char ***words, GError **error)
{
  if (value->text)
    return cli_refuse(error, _("%s is given twice"), argument->option);
  if (argument->kind < CLI_WORD && strchr(**words, '='))
    return cli_refuse(error, _("%s takes no value"), argument->option);
  value->text = argument->kind < CLI_WORD ? **words : take_value(words, argument->option, error);
  return value->text != NULL;
}

static gboolean
take_operand(CliCall *call, const CliCommand *command, const char *word, GError **error)
{
  for (int n = 0; command->arguments[n].help; n++)
    if (!command->arguments[n].option && !call->values[n].text) {
      call->values[n].text = word;
      return TRUE;
    }
  if (!command->arguments[0].help || command->arguments[0].option)
    return cli_refuse(error, _("%s takes only options, not “%s”; see “quadrille-cli %s --help”"),
                      command->name, word, command->name);
  return cli_refuse(error, _("“%s” is one argument too many; put text with spaces in quotes"),
                    word);
}

/* “-e123”, “-dx^1∧dx^23” and “-t*123” are families. */
static gboolean
looks_like_option(const char *word)
{
  if (*word != '-' || !g_ascii_isalpha(word[1]))
    return g_str_has_prefix(word, "--");
  return g_ascii_tolower(word[1]) != 'e' &&
         !g_regex_match_simple("^-[a-z]+([_^*/(\\[ ]|[0-9]{3}|[0-9].*[0-9]|[\\x80-\\xff])", word,
                               G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

static gboolean
take_word(CliCall *call, const CliCommand *command, char ***words, GError **error)
{
  const char *word = **words;
  if (g_str_equal(word, "--help") || g_str_equal(word, "-h")) {
    call->wants_help = TRUE;
    return TRUE;
  }
  /* main() has seen to this one, since it decides the language of every message. */
  if (g_str_equal(word, "--json"))
    return TRUE;
  if (is_option(word, "--at") && cli_takes_at(command))
    return take_at(call, words, error);
  if (is_option(word, "-d"))
    return command->without_d ? cli_refuse(error, _("%s needs no d; leave out -d"), command->name)
                              : take_d(call, words, error);
  for (int n = 0; command->arguments[n].help; n++)
    if (is_option(word, command->arguments[n].option))
      return take_option(&call->values[n], &command->arguments[n], words, error);
  if (looks_like_option(word))
    return cli_refuse(error, _("%s has no option “%s”"), command->name, word);
  return take_operand(call, command, word, error);
}

gboolean
cli_parse_arguments(CliCall *call, const CliCommand *command, char **words, GError **error)
{
  gboolean options_ended = FALSE;
  for (; *words && !call->wants_help; words++)
    if (!options_ended && g_str_equal(*words, "--"))
      options_ended = TRUE;
    else if (options_ended ? !take_operand(call, command, *words, error)
                           : !take_word(call, command, &words, error))
      return FALSE;

  for (int n = 0; command->arguments[n].help && !call->wants_help; n++) {
    const CliArgument *argument = &command->arguments[n];
    if (!argument->optional && !call->values[n].text)
      return cli_refuse(error, _("%s is missing; see “quadrille-cli %s --help”"),
                        argument->option ? argument->option : argument->name, command->name);
  }
  return TRUE;
}

void
cli_call_clear(CliCall *call)
{
  for (int n = 0; n < CLI_MAX_ARGUMENTS; n++) {
    g_clear_pointer(&call->values[n].form, qd_form_unref);
    g_clear_pointer(&call->values[n].values, qd_value_matrix_unref);
    g_clear_pointer(&call->values[n].check, qd_check_free);
    g_clear_pointer(&call->values[n].recognition, qd_recognition_free);
  }
}
