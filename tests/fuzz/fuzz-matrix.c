#include "fuzz.h"
#include "model/formats/value-text.h"
#include "model/read/read.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdValueMatrix) matrix = qd_value_matrix_parse(data, (gssize)size, &error);
  if (!fuzz_accepted(matrix != NULL, error))
    return 0;

  g_autofree char *written = qd_value_matrix_to_rows(matrix);
  g_autoptr(QdValueMatrix) again = qd_value_matrix_parse(written, -1, &error);
  if (fuzz_read_back(error))
    g_assert_true(qd_value_matrix_equal(again, matrix));
  return 0;
}
