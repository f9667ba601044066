/* Standard output, with a sign of life on standard error while the program works, if that is a
 * terminal. The sign makes way before anything is written that may reach the same terminal. */
#pragma once

#include "model/core/progress.h"

#include <gio/gunixoutputstream.h>

#define CLI_TYPE_WATCH cli_watch_get_type()
G_DECLARE_FINAL_TYPE(CliWatch, cli_watch, CLI, WATCH, GUnixOutputStream)

CliWatch *cli_watch_new(void);
QdProgress *cli_watch_progress(CliWatch *self);
/* Does nothing where it runs already. */
void cli_watch_start(CliWatch *self);
void cli_watch_stop(CliWatch *self);
