/* What the libFuzzer targets share. */
#pragma once

#include "model/core/base.h"

/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name. */
int LLVMFuzzerTestOneInput(const char *data, size_t size);

static inline void
fuzz_assert_message(const char *message)
{
  g_assert_true(message && *message && g_utf8_validate(message, -1, NULL));
}

/* Asserts that there is either a result or a message, and returns whether it is a result. */
static inline gboolean
fuzz_accepted(gboolean has_result, const GError *error)
{
  g_assert_true(has_result == !error);
  if (error)
    fuzz_assert_message(error->message);
  return has_result;
}

/* Whether a result was read back. Written out in full it may be past a limit, but never wrong. */
static inline gboolean
fuzz_read_back(const GError *error)
{
  if (!g_error_matches(error, QD_ERROR, QD_ERROR_LIMIT))
    g_assert_no_error(error);
  return !error;
}
