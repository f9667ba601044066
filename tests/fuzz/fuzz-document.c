#include "fuzz.h"
#include "model/document/file.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_auto(QdOpening) opening = {6};
  g_autoptr(QdWork) work = qd_work_parse(data, (gssize)size, &opening, &error);
  if (!fuzz_accepted(work != NULL, error))
    return 0;

  g_autoptr(GBytes) written = qd_work_to_bytes(work);
  g_autoptr(QdWork) again = qd_work_parse(g_bytes_get_data(written, NULL),
                                          (gssize)g_bytes_get_size(written), &opening, &error);
  if (fuzz_read_back(error))
    g_assert_true(opening.is_document && qd_work_equal(again, work));
  return 0;
}
