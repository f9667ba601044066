/* PARI/GP and GAP, as second opinions. */
#include "support.h"
#include "model/formats/math-text.h"

static char *
join_entries(const QdMatrix *matrix, const char *start, const char *between_rows, const char *end)
{
  GString *text = g_string_new(start);
  QD_RATIONAL(value);

  for (int row = 1; row <= qd_matrix_rows(matrix); row++) {
    g_string_append(text, row > 1 ? between_rows : "");
    for (int column = 1; column <= qd_matrix_columns(matrix); column++) {
      qd_matrix_get(value, matrix, row, column);
      g_autofree char *entry = qd_rational_to_string(value);
      g_string_append_printf(text, column > 1 ? ",%s" : "%s", entry);
    }
  }
  return g_string_free(g_string_append(text, end), FALSE);
}

char *
qd_test_matrix_to_gap(const QdMatrix *matrix)
{
  return qd_matrix_rows(matrix) ? join_entries(matrix, "[[", "],[", "]]") : g_strdup("[]");
}

char *
qd_test_matrix_to_gp(const QdMatrix *matrix)
{
  return join_entries(matrix, "Mat([", ";", "])");
}

static char *
run(const char *const *command, const char *script)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *complaints = NULL;
  char *output = NULL;
  g_autoptr(GSubprocess) process =
      g_subprocess_newv(command,
                        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                            G_SUBPROCESS_FLAGS_STDERR_PIPE,
                        &error);
  g_assert_no_error(error);

  g_subprocess_communicate_utf8(process, script, NULL, &output, &complaints, &error);
  g_assert_no_error(error);
  g_assert_cmpstr(complaints, ==, "");
  g_assert_true(g_subprocess_get_successful(process));
  return g_strstrip(output);
}

char *
qd_test_run_gap(const char *script)
{
  /* --bare does without packages, and unformatted printing does not break long lines. */
  const char *command[] = {"gap", "-q", "-r", "--bare", "--quitonbreak", NULL};
  g_autofree char *whole =
      g_strconcat("SetPrintFormattingStatus(\"*stdout*\", false);\n", script, "\nQUIT;\n", NULL);
  return run(command, whole);
}

char *
qd_test_run_gp(const char *script)
{
  const char *command[] = {"gp", "-q", "-f", "-s", "128M", NULL};
  g_autofree char *whole = g_strconcat(script, "\n", NULL);
  return run(command, whole);
}
