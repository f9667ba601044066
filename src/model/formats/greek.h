/* The Greek letters, by the names that TeX gives them. */
#pragma once

#include "model/core/base.h"

/* The letter with this name, such as "lambda", or 0. */
gunichar qd_greek_letter(const char *name, gsize length);
/* The name of a letter, or NULL. */
const char *qd_greek_name(gunichar letter);
