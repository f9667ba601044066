/* Where a deck is built: a thumbnail of each scene, beside the editor of the selected one. Grabbing
 * the focus goes to the caption of a new scene. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_DECK_VIEW (qd_deck_view_get_type())
G_DECLARE_FINAL_TYPE(QdDeckView, qd_deck_view, QD, DECK_VIEW, QdView)
