#include "fuzz.h"
#include "model/core/matrix.h"
#include "model/recognise/recognise.h"

int
LLVMFuzzerTestOneInput(const char *data, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdRecognition) found = qd_recognition_new(data, (gssize)size, NULL, &error);
  if (!fuzz_accepted(found != NULL, error))
    return 0;

  fuzz_assert_message(found->reason);
  if (found->quadratic) {
    int dimension = (int)g_strv_length(found->names);
    g_assert_cmpint(qd_matrix_rank(found->basis), ==, dimension);
    g_assert_cmpint(qd_matrix_rank(found->metric), ==, dimension);
  }
  return 0;
}
