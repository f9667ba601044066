#include "model/recognise/any-text.h"
#include "model/formats/math-text.h"
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

static char *
note_of(const QdRecognition *recognition)
{
  g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(2, g_free, TRUE);
  int aside = qd_matrix_columns(recognition->abelian);
  if (aside > 0)
    g_ptr_array_add(parts,
                    g_strdup_printf(_("An abelian summand of dimension %d is left aside."), aside));
  if (!recognition->metric_given)
    g_ptr_array_add(parts, g_strdup(_("The brackets came without a metric, so one was chosen.")));
  return parts->len > 0 ? g_strjoinv(" ", (GStrv)parts->pdata) : NULL;
}

static gboolean
refuse_algebra(const QdRecognition *recognition, GError **error)
{
  g_autofree char *reason = qd_math_to_plain(recognition->reason);
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("These brackets have no family. %s"), reason);
  return FALSE;
}

static QdReading *
reading_of(const QdRecognition *recognition)
{
  QdReading *reading = qd_reading_new_empty();
  QdLexer nowhere = {.text = reading->text = g_strdup("")};
  QD_RATIONAL(value);
  QD_FOR_EACH_TERM (term, recognition->family) {
    fmpq_get_mpq(value, &term->value);
    qd_reading_set_term(reading, &nowhere, nowhere.text, term->triple, value, NULL);
  }
  reading->from_brackets = TRUE;
  reading->metric_chosen = !recognition->metric_given;
  reading->note = note_of(recognition);
  return reading;
}

QdReading *
qd_reading_new_any(const char *text, gssize length, QdProgress *progress, GError **error)
{
  g_autoptr(GError) refusal = NULL;
  QdReading *reading = qd_reading_new_with_values(text, length, &refusal);
  g_autofree char *decoded = reading ? NULL : qd_decode(text, length, NULL);
  if (!decoded || !qd_looks_like_brackets(decoded)) {
    if (refusal)
      g_propagate_error(error, g_steal_pointer(&refusal));
    return reading;
  }
  g_autoptr(QdRecognition) recognition = qd_recognition_new(decoded, -1, progress, error);
  return recognition && (recognition->family || refuse_algebra(recognition, error))
             ? reading_of(recognition)
             : NULL;
}

static QdTextKind
kind_of(const char *text, gssize length)
{
  g_autofree char *decoded = qd_decode(text, length, NULL);
  gboolean is_document = FALSE;
  if (!decoded || (qd_scan_document(decoded, &is_document, NULL) && is_document))
    return decoded ? QD_TEXT_DOCUMENT : QD_TEXT_UNKNOWN;
  g_autoptr(QdReading) reading = qd_reading_new_with_values(decoded, -1, NULL);
  if (reading)
    return QD_TEXT_FAMILY;
  g_autoptr(QdValueMatrix) values = qd_value_matrix_parse(decoded, -1, NULL);
  const QdMatrix *matrix = values ? qd_value_matrix_outline(values) : NULL;
  if (matrix && qd_matrix_rows(matrix) > 1 && qd_matrix_rows(matrix) == qd_matrix_columns(matrix))
    return QD_TEXT_SQUARE_MATRIX;
  return qd_looks_like_brackets(decoded) ? QD_TEXT_BRACKETS : QD_TEXT_UNKNOWN;
}

void
qd_error_point_elsewhere(GError **error, const char *text, gssize length, QdTextKind wanted,
                         const char *const pointers[QD_N_TEXT_KINDS])
{
  if (!error || (*error)->domain != QD_ERROR || (*error)->code == QD_ERROR_LIMIT)
    return;
  QdTextKind kind = kind_of(text, length);
  if (kind == wanted || !pointers[kind] || (kind == QD_TEXT_BRACKETS && wanted == QD_TEXT_FAMILY))
    return;
  g_autofree char *cause = (*error)->message;
  (*error)->message =
      g_strconcat(cause, g_str_has_suffix(cause, ".") ? " " : ". ", _(pointers[kind]), NULL);
}
