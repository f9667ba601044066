/* The base of everything that shows the document. A view knows its window's document,
 * selection and stage, and no other view. While it is hidden it is not refreshed. */
#pragma once

#include "app/state/document.h"
#include "app/state/runner.h"
#include "app/state/selection.h"
#include "app/state/stage.h"

#include <adwaita.h>

#define QD_UI(name) "/quadrille/" name ".ui"

#define QD_TYPE_VIEW (qd_view_get_type())
G_DECLARE_DERIVABLE_TYPE(QdView, qd_view, QD, VIEW, AdwBin)

struct _QdViewClass {
  AdwBinClass parent_class;
  /* Both are optional. The work has changed, or the view has come into sight. */
  void (*refresh)(QdView *self, const QdWork *work);
  /* The selection has changed, or the view was refreshed. */
  void (*highlight)(QdView *self);
  /* While the work does not meet these, a notice stands in its place and it is not refreshed. */
  QdNeeds needs;
};

/* Gives the views in a window their document, and a new selection and stage. */
void qd_views_provide(GtkWindow *window, QdDocument *document);

/* These take any widget in such a window. */
QdDocument *qd_view_document(gpointer widget);
QdSelection *qd_view_selection(gpointer widget);
QdStage *qd_view_stage(gpointer widget);
const QdWork *qd_view_work(gpointer widget);
/* The number of the highlighted parameter, or 0. */
int qd_view_lit(gpointer widget);

/* A runner that the view owns. Its job is cancelled when the view goes. */
QdRunner *qd_view_add_runner(gpointer view, const QdJobKind *kind);
/* The same, for a job on the work, which each refresh starts. It is also cancelled when the view is
 * hidden, and so never ends on a work that has changed. */
QdRunner *qd_view_add_analysis(gpointer view, const QdJobKind *kind);

/* In place of the needs of its class. */
void qd_view_set_needs(gpointer view, QdNeeds needs);
/* Has the view refreshed, now or when it next comes into sight. */
void qd_view_invalidate(gpointer view);
/* Has it refreshed whenever this setting changes. */
void qd_view_follow_preference(gpointer view, const char *key);
/* Likewise when the stage changes. */
void qd_view_follow_stage(gpointer view);
