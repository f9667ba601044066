#include "fuzz.h"
#include "model/read/check.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdCheck) check = qd_check_new(data, (gssize)size, &error);
  if (!fuzz_accepted(check != NULL, error))
    return 0;

  g_autofree char *verdict = qd_check_describe(check);
  gboolean alternating = TRUE;
  fuzz_assert_message(verdict);
  for (guint n = 0; n < check->violations->len; n++) {
    const QdViolation *violation = &g_array_index(check->violations, QdViolation, n);
    fuzz_assert_message(violation->message);
    alternating = alternating && violation->condition == 4;
  }
  g_assert_true(alternating == (check->family != NULL));
  return 0;
}
