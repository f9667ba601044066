/* Runs quadrille-cli as a user does. A `script` is a line for sh in which `cli` is the program. It
 * runs in an empty folder of its own. */
#pragma once

#include <glib.h>

/* Returns new text: standard output, or for status 2 standard error. The other must be empty. */
char *run_script(const char *script, int status);
/* Standard output matches a glob pattern, and standard error is empty. */
void expect_text(const char *script, int status, const char *pattern);
/* Standard output equals `json`, which may use ' for ". */
void expect_json(const char *script, int status, const char *json);
/* Status 2, no output, and one line on standard error that matches a glob pattern. */
void expect_refusal(const char *script, const char *pattern);
