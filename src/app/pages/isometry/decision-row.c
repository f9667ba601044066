#include "app/pages/isometry/decision-row.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/verdict.h"

#include <glib/gi18n.h>

QdDecisionRow
qd_decision_row_add(GtkGrid *grid, int row)
{
  QdDecisionRow added = {
      g_object_new(GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, "valign",
                   GTK_ALIGN_START, NULL),
      g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "valign", GTK_ALIGN_BASELINE, "css-classes",
                   (const char *[]){"heading", NULL}, NULL),
      g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "valign", GTK_ALIGN_BASELINE, "hexpand", TRUE,
                   "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "css-classes",
                   (const char *[]){"caption", NULL}, NULL),
  };
  gtk_grid_attach(grid, GTK_WIDGET(added.sign), 0, row, 1, 1);
  gtk_grid_attach(grid, GTK_WIDGET(added.sentence), 1, row, 1, 1);
  gtk_grid_attach(grid, GTK_WIDGET(added.reason), 2, row, 1, 1);
  gtk_grid_set_row_baseline_position(grid, row, GTK_BASELINE_POSITION_TOP);
  return added;
}

void
qd_decision_row_wait(const QdDecisionRow *row, QdField field)
{
  g_autofree char *sentence = g_strdup_printf(_("Deciding over %s…"), qd_field_symbol(field));
  gtk_image_clear(row->sign);
  gtk_label_set_text(row->sentence, sentence);
  gtk_label_set_text(row->reason, "");
}

void
qd_decision_row_show(const QdDecisionRow *row, const QdDecision *decision)
{
  static const QdVerdictKind kinds[] = {[QD_ISOMETRIC] = QD_VERDICT_YES,
                                        [QD_NOT_ISOMETRIC] = QD_VERDICT_NO,
                                        [QD_UNDECIDED] = QD_VERDICT_NOT_YET};
  g_autofree char *sentence = qd_decision_sentence(decision);
  qd_verdict_set_sign(row->sign, kinds[decision->kind]);
  gtk_label_set_text(row->sentence, sentence);
  gtk_label_set_text(row->reason, decision->reason);
  qd_accessible_announce(row->sentence, sentence);
}
