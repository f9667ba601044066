/* How the program ends when it cannot go on: at a signal, or out of memory. */
#pragma once

/* The program calls it first, once translations are available. */
void cli_prepare_endings(void);
/* Has this file removed then, if it is there. `path` may be NULL. */
void cli_remove_on_ending(const char *path);
