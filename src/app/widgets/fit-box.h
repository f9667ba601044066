/* Sets its children in lines, and gives each QdMatrixCard among them the scale at which all fit;
 * see render/table-fit.h. Other children have their natural width, or with hexpand a line to
 * themselves. A child with the style class "new-line" starts a line.
 *
 * Add children with gtk_widget_set_parent(). Properties: "least-tile", the smallest cell of a
 * pattern in pixels, with 0 for type at all cost; "most-scale", the largest type as a multiple of
 * the usual. */
#pragma once

#include "app/widgets/room.h"

#define QD_TYPE_FIT_BOX (qd_fit_box_get_type())
G_DECLARE_FINAL_TYPE(QdFitBox, qd_fit_box, QD, FIT_BOX, QdRoom)

/* Whether a card that is alone keeps the size that it has beside one like it. */
void qd_fit_box_set_as_pair(QdFitBox *self, gboolean as_pair);
