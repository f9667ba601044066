#include "fuzz.h"
#include "model/read/read.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  /* As in pasting, so that parameters without a d are read too. */
  g_autoptr(QdReading) reading = qd_reading_new(data, (gssize)size, &error);
  g_autoptr(QdFamily) family = reading ? qd_reading_to_family_near(reading, 6, &error) : NULL;
  if (!fuzz_accepted(family != NULL, error))
    return 0;

  g_autofree char *written = qd_family_to_string(family);
  g_autoptr(QdFamily) again = qd_family_parse(written, -1, qd_family_d(family), &error);
  if (fuzz_read_back(error))
    g_assert_true(qd_family_equal(again, family));
  return 0;
}
