/* Math text as Pango markup. Both return new strings. */
#pragma once

#include "model/core/base.h"

QD_BEGIN_EXPORTS

/* Single letters are in italics, and subscripts are sized for a font of `size` pixels. */
char *qd_math_to_markup(const char *text, double size);
/* The same for a sentence, in which a small letter between words is a word, as "a" or "y" is. */
char *qd_math_sentence_to_markup(const char *text, double size);

QD_END_EXPORTS
