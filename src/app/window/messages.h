/* Shows the document's messages, one at a time. A message goes with the work that it came with. */
#pragma once

#include "app/widgets/view.h"

void qd_messages_attach(AdwToastOverlay *overlay, QdDocument *document);
