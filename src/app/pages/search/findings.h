/* The results of one search. A worker thread fills them while the list reads them. */
#pragma once

#include "model/search/search.h"

/* Bounds the list's memory at 16 MB. The count goes on past it. */
#define QD_MAX_ROWS 2000000

typedef enum {
  QD_FIND_SUPPORTS,
  QD_FIND_SHAPES,
  QD_FIND_CLASSES,
  QD_FIND_SAMPLE,
} QdFindKind;

typedef struct QdFindings QdFindings;

QdFindings *qd_findings_new(const QdQuery *query, QdFindKind kind);
QdFindings *qd_findings_ref(const QdFindings *findings);
void qd_findings_unref(QdFindings *findings);

/* Runs the search. */
gboolean qd_findings_gather(QdFindings *findings, QdProgress *progress, GError **error);
/* A new sentence on what a finished search found. */
char *qd_findings_describe(QdFindings *findings);

guint qd_findings_rows(QdFindings *findings);
/* A row's support as a new family, with values of this kind, and a new note or NULL. */
QdFamily *qd_findings_row(QdFindings *findings, guint row, QdValues values, char **note);
