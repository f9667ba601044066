#include "program.h"

#include <json-glib/json-glib.h>
#include <sys/wait.h>

static const char prelude[] = "cli() { \"$QUADRILLE_CLI\" \"$@\"; }; folder=$(mktemp -d) || exit; "
                              "trap 'rm -r \"$folder\"' EXIT; cd \"$folder\" || exit; ";

char *
run_script(const char *script, int status)
{
  g_assert_nonnull(g_getenv("QUADRILLE_CLI"));
  g_test_message("%s", script);
  g_autofree char *line = g_strconcat(prelude, script, NULL);
  const char *argv[] = {"/bin/sh", "-c", line, NULL};
  g_autofree char *out = NULL;
  g_autofree char *err = NULL;
  int ended = 0;
  g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &out, &err,
                             &ended, NULL));
  g_assert_cmpstr(status == 2 ? out : err, ==, "");
  g_assert_true(WIFEXITED(ended));
  g_assert_cmpint(WEXITSTATUS(ended), ==, status);
  return status == 2 ? g_steal_pointer(&err) : g_steal_pointer(&out);
}

static void
check_match(const char *text, const char *pattern)
{
  if (!g_pattern_match_simple(pattern, text))
    g_assert_cmpstr(text, ==, pattern);
}

void
expect_text(const char *script, int status, const char *pattern)
{
  g_autofree char *out = run_script(script, status);
  check_match(out, pattern);
}

void
expect_json(const char *script, int status, const char *json)
{
  g_autofree char *out = run_script(script, status);
  g_autofree char *quoted = g_strdelimit(g_strdup(json), "'", '"');
  g_autoptr(JsonNode) found = json_from_string(out, NULL);
  g_autoptr(JsonNode) wanted = json_from_string(quoted, NULL);
  g_assert_nonnull(found);
  g_assert_nonnull(wanted);
  if (!json_node_equal(found, wanted))
    g_assert_cmpstr(out, ==, quoted);
}

void
expect_refusal(const char *script, const char *pattern)
{
  g_autofree char *err = run_script(script, 2);
  g_autofree char *line = g_strconcat("quadrille-cli: ", pattern, "\n", NULL);
  check_match(err, line);
  g_assert_cmpstr(strchr(err, '\n'), ==, "\n");
}
