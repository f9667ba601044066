/* A user's title or caption, in which $…$ holds simple TeX: letters, subscripts and powers, Greek,
 * accents, alphabets, \frac, \sqrt and common signs. Anything else stays as it was typed. */
#pragma once

#include "model/core/base.h"

QD_BEGIN_EXPORTS

/* New Pango markup, for a font of `size` pixels. */
char *qd_inline_tex_to_markup(const char *text, double size);

QD_END_EXPORTS
