#include "render/export.h"
#include "model/export/write.h"
#include "model/algebra/algebra.h"
#include "model/classify/classes.h"
#include "render/diagram-drawing.h"
#include "render/picture.h"
#include "render/table-picture.h"

#include <glib/gi18n.h>

gboolean
qd_export_suits(const QdSubject *subject, QdFormat format)
{
  if (subject->deck.work)
    return subject->deck.only ? qd_format_info(format)->picture : format == QD_FORMAT_PDF;
  if (subject->diagram)
    return qd_format_info(format)->picture;
  return !subject->table || !subject->table->text || !qd_format_is_code(format);
}

static gboolean
write_picture(QdSink *sink, const QdSubject *subject, QdFormat format, GError **error)
{
  g_autoptr(QdTable) c = subject->table ? NULL : qd_table_new_c_of_form(NULL, subject->form, FALSE);
  const QdTable *table = c ? c : subject->table;
  QdColouring colouring = subject->colouring;
  if (table->family)
    qd_colouring_follow(&colouring, table->family);
  return qd_table_write_picture(sink, table, &colouring, format, error);
}

static void
draw_diagram(QdPainter *painter, gconstpointer diagram)
{
  qd_diagram_draw(painter, diagram);
}

static gboolean
write_diagram(QdSink *sink, const QdSubject *subject, QdFormat format, GError **error)
{
  const QdFamily *outline = qd_form_outline(subject->form);
  int d = qd_family_d(outline);
  if (!qd_export_suits(subject, format)) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("A diagram cannot be written as %s; choose SVG, PDF or PNG"),
                qd_format_info(format)->title);
    return FALSE;
  }
  if (d > QD_DIAGRAM_MAX_D) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("A diagram goes up to d = %d, and this family has d = %d"), QD_DIAGRAM_MAX_D, d);
    return FALSE;
  }
  QdDiagramLayout layout = subject->layout;
  if (layout.d != d)
    qd_diagram_layout_find(&layout, outline);
  g_autoptr(QdTypesetter) typesetter = qd_typesetter_new();
  QdDiagram diagram = {outline, &layout, .form = subject->form, .rect = {0, 0, 600, 450}, .em = 14};
  QdColouring colouring = subject->colouring;
  qd_colouring_follow(&colouring, outline);
  QdDrawing drawing = {diagram.rect.width, diagram.rect.height, draw_diagram, &diagram, &colouring};
  return qd_picture_write(sink, &drawing, typesetter, format, error);
}

static void
write_for_paper(QdSink *sink, const QdSubject *subject)
{
  QdClassification found =
      qd_form_classify(subject->form, &(QdProgress){subject->cancellable}, NULL);
  g_autofree char *class = qd_classification_sentence(found);
  qd_write_algebra_for_paper(sink, subject->form, subject->abelian, class);
}

gboolean
qd_export(QdSink *sink, const QdSubject *subject, QdFormat format, GError **error)
{
  if (subject->deck.work)
    return qd_deck_write(sink, &subject->deck, format, error) && qd_sink_flush(sink, error);
  if (subject->diagram)
    return write_diagram(sink, subject, format, error) && qd_sink_flush(sink, error);
  if (!qd_export_suits(subject, format)) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("This table is no matrix, so it cannot be written for %s"),
                qd_format_info(format)->title);
    return FALSE;
  }
  const QdTable *table = subject->table;
  if (!qd_check_abelian_diagonal(subject->abelian, error) ||
      !qd_check_values(table ? table->form : subject->form, NULL, table ? table->values : NULL,
                       error))
    return FALSE;
  if (qd_format_info(format)->picture)
    return write_picture(sink, subject, format, error) && qd_sink_flush(sink, error);
  if (subject->table)
    qd_write_table(sink, subject->table, format);
  else if (subject->for_paper && format == QD_FORMAT_LATEX)
    write_for_paper(sink, subject);
  else
    qd_write_family(sink, subject->form, subject->abelian, format);
  return qd_sink_flush(sink, error);
}

GBytes *
qd_export_to_bytes(const QdSubject *subject, QdFormat format, GCancellable *cancellable,
                   GError **error)
{
  g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
  g_autoptr(QdSink) sink = qd_sink_new(stream, cancellable);
  if (!qd_export(sink, subject, format, error) || !g_output_stream_close(stream, NULL, error))
    return NULL;
  return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream));
}
