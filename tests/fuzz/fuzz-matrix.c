#include "fuzz.h"
#include "model/core/matrix.h"
#include "model/formats/math-text.h"
#include "model/read/read.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdMatrix) matrix = qd_matrix_parse(data, (gssize)size, &error);
  if (!fuzz_accepted(matrix != NULL, error))
    return 0;

  g_autofree char *written = qd_matrix_to_rows(matrix);
  g_autoptr(QdMatrix) again = qd_matrix_parse(written, -1, &error);
  if (fuzz_read_back(error))
    g_assert_true(qd_matrix_equal(again, matrix));
  return 0;
}
