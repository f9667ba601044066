#include "fuzz.h"
#include "model/formats/value-text.h"
#include "model/read/read.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *text = g_strndup(data, size);
  g_autoptr(QdValue) value = qd_value_parse(text, &error);
  if (!fuzz_accepted(value != NULL, error))
    return 0;

  g_autofree char *written = qd_value_to_text(value, QD_STYLE_PLAIN);
  g_autoptr(QdValue) again = qd_value_parse(written, &error);
  if (fuzz_read_back(error))
    g_assert_true(qd_value_equal(again, value));
  return 0;
}
