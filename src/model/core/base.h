/* What every header of the model needs. */
#pragma once

#include "model/quadrille.h"

/* Brackets what the library exports for Quadrille's own programs. None of it is installed. */
#define QD_BEGIN_EXPORTS _Pragma("GCC visibility push(default)")
#define QD_END_EXPORTS _Pragma("GCC visibility pop")

/* The largest d of the window, and so of a document. */
#define QD_MAX_WINDOW_D 20
/* The most digits of a numerator or denominator that is read, or made by applying Q. */
#define QD_MAX_DIGITS 100000

static inline void
qd_rational_clear(mpq_t *value)
{
  mpq_clear(*value);
}

/* Declares a rational that starts at 0 and is cleared at the end of its scope. */
#define QD_RATIONAL(name)                                                                          \
  mpq_t name __attribute__((cleanup(qd_rational_clear)));                                          \
  mpq_init(name)

QD_BEGIN_EXPORTS

/* Makes the translations available. A program calls it once, after setlocale(). */
void qd_init_translations(void);

/* Frees FLINT's caches for the calling thread, which is worth it before the thread rests. */
void qd_thread_cleanup(void);

QD_END_EXPORTS

/* Has that done when the thread ends. Whatever may be a thread's first use of FLINT calls it. */
void qd_thread_cleanup_at_exit(void);
