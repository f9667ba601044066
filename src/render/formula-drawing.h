/* A family as a 3-form, each term on its parameter's colour. What has no room is left out, and the
 * terms are then counted. */
#pragma once

#include "model/values/form.h"
#include "render/painter.h"

typedef struct QdFormula QdFormula;

/* Lays the form out from (0, 0), in type of this size, in up to `lines` lines of this width. */
QdFormula *qd_formula_new(const QdForm *form, QdTypesetter *typesetter, double size, double width,
                          int lines);
void qd_formula_free(QdFormula *formula);

/* The room that it takes. */
QdRect qd_formula_extent(const QdFormula *formula);
gboolean qd_formula_is_whole(const QdFormula *formula);
/* The terms that are shown count from 1. */
int qd_formula_term_count(const QdFormula *formula);
QdRect qd_formula_term_rect(const QdFormula *formula, int n);
/* Zeros where there is no term. */
QdTriple qd_formula_triple_at(const QdFormula *formula, double x, double y);

/* `lit` is outlined, and may be zeros. */
void qd_formula_draw(QdPainter *painter, const QdFormula *formula, gboolean coloured, QdTriple lit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdFormula, qd_formula_free)
