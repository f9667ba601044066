/* The family, or with the property "target" the target, as a formula that can be edited in place
 * and copied. Text that cannot be read stays, over its cause. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_FORMULA_LINE (qd_formula_line_get_type())
G_DECLARE_FINAL_TYPE(QdFormulaLine, qd_formula_line, QD, FORMULA_LINE, QdView)
