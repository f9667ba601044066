/* A whole text as one matrix, of rationals or of any values. */
#include "model/core/values-internal.h"
#include "model/read/grammar-internal.h"

QdMatrix *
qd_matrix_parse(const char *text, gssize length, GError **error)
{
  g_return_val_if_fail(text || length == 0, NULL);
  qd_thread_cleanup_at_exit();
  g_autofree char *decoded = qd_decode(text, length, error);
  if (!decoded)
    return NULL;
  QdLexer lexer = qd_lexer_start(decoded, error);
  g_autoptr(QdMatrix) matrix = qd_read_matrix(&lexer);
  return matrix && qd_lexer_finish(&lexer) ? g_steal_pointer(&matrix) : NULL;
}

/* “123+456” is a family in the wrong place, and not the 1×1 matrix of 579. */
static gboolean
is_misplaced_family(const QdValueMatrix *matrix, const char *text)
{
  const QdMatrix *outline = qd_value_matrix_outline(matrix);
  if (qd_matrix_rows(outline) > 1 || qd_matrix_columns(outline) > 1 || *text == '[')
    return FALSE;
  g_autoptr(QdForm) form = qd_form_parse(text, -1, 0, NULL);
  return form != NULL;
}

QdValueMatrix *
qd_value_matrix_parse(const char *text, gssize length, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);
  if (!decoded)
    return NULL;
  QdLexer lexer = qd_lexer_start(decoded, error);
  g_autoptr(QdValueMatrix) matrix = qd_read_value_matrix(&lexer);
  if (matrix && is_misplaced_family(matrix, decoded)) {
    g_autoptr(QdMatrix) number = qd_matrix_parse(decoded, -1, error);
    return number ? qd_value_matrix_new(number) : NULL;
  }
  return matrix && qd_lexer_finish(&lexer) && qd_check_values(NULL, NULL, matrix, error)
             ? g_steal_pointer(&matrix)
             : NULL;
}
