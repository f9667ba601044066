/* The settings that change the look of every window, and their actions. */
#pragma once

#include <adwaita.h>

/* Call it once the application has started up. */
void qd_appearance_init(GActionMap *application);
