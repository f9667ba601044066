/* The dimension and the diagonal form of the abelian summand. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SUMMAND_EDITOR (qd_summand_editor_get_type())
G_DECLARE_FINAL_TYPE(QdSummandEditor, qd_summand_editor, QD, SUMMAND_EDITOR, QdView)
