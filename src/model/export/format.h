/* The formats that Quadrille writes. */
#pragma once

#include "model/core/base.h"

typedef enum {
  QD_FORMAT_LATEX,
  QD_FORMAT_GAP,
  QD_FORMAT_SAGE,
  QD_FORMAT_MATHEMATICA,
  QD_FORMAT_CSV,
  QD_FORMAT_PLAIN_CSV,
  QD_FORMAT_JSON,
  QD_FORMAT_SVG,
  QD_FORMAT_PDF,
  QD_FORMAT_PNG,
  QD_N_FORMATS,
} QdFormat;

typedef struct {
  const char *name;      /* "latex" */
  const char *title;     /* "LaTeX" */
  const char *extension; /* "tex" */
  const char *mime_type;
  gboolean picture;
} QdFormatInfo;

QD_BEGIN_EXPORTS

const QdFormatInfo *qd_format_info(QdFormat format);
/* Fails with the list of names. */
gboolean qd_format_from_name(QdFormat *format, const char *name, GError **error);

QD_END_EXPORTS
