#include "fuzz.h"
#include "model/formats/value-text.h"
#include "model/read/read.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  /* As in pasting, so that parameters without a d are read too. */
  g_autoptr(QdReading) reading = qd_reading_new(data, (gssize)size, &error);
  g_autoptr(QdForm) form = reading ? qd_reading_to_form_near(reading, 6, &error) : NULL;
  if (!fuzz_accepted(form != NULL, error))
    return 0;

  g_autofree char *written = qd_form_to_string(form);
  g_autoptr(QdForm) again = qd_form_parse(written, -1, qd_form_d(form), &error);
  if (fuzz_read_back(error))
    g_assert_true(qd_form_equal(again, form));
  return 0;
}
