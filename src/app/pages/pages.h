/* Every page and tab of the window. An address is "page" or "page/tab", by their fixed names, which
 * scenes store. */
#pragma once

#include <adwaita.h>

/* Each is built when it is first shown, which keeps the start quick. */
void qd_pages_add(AdwViewStack *stack);
/* Ignores a name that it does not know. */
void qd_pages_show(AdwViewStack *stack, const char *address);
char *qd_pages_address(AdwViewStack *stack);

#define QD_DECK_ADDRESS "lecture/slides"
/* Shows the deck, with the focus on the caption of a new scene. */
void qd_pages_ask_for_scene(AdwViewStack *stack);
