/* What can be told of a document before it is parsed. */
#pragma once

#include "model/read/grammar-private.h"

#define QD_DOCUMENT_VERSION 1

/* Whether decoded text is JSON with "format": "quadrille". This finds bad syntax and deep nesting,
 * with their places, and refuses a newer version with QD_ERROR_INVALID. */
gboolean qd_scan_document(const char *text, gboolean *is_document, GError **error);
