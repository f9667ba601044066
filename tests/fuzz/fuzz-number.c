#include "fuzz.h"
#include "model/formats/math-text.h"
#include "model/read/read.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *text = g_strndup(data, size);
  QD_RATIONAL(value);
  gboolean read = qd_number_parse(value, text, &error);
  if (!fuzz_accepted(read, error)) {
    g_assert_cmpint(mpq_sgn(value), ==, 0);
    return 0;
  }

  g_autofree char *written = qd_rational_to_string(value);
  QD_RATIONAL(again);
  qd_number_parse(again, written, &error);
  if (fuzz_read_back(error))
    g_assert_true(mpq_equal(again, value));
  return 0;
}
