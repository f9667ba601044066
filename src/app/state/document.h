/* The work of one window, and its history.
 *
 * Signals: "changed" when the work is another; "message" (const char *, QdOffer *) with something
 * to tell the user, and perhaps a button for it; "progress" (double) from 0 to 1 while an edit or a
 * chore is late, and −1 when it is over. */
#pragma once

#include "model/core/progress.h"
#include "model/document/work.h"
#include "render/colouring.h"

#define QD_TYPE_DOCUMENT (qd_document_get_type())
G_DECLARE_FINAL_TYPE(QdDocument, qd_document, QD, DOCUMENT, GObject)

QdDocument *qd_document_new(const QdWork *work);
const QdWork *qd_document_work(QdDocument *self);
const QdColouring *qd_document_colouring(QdDocument *self);

/* Takes the work and makes it current, as one step of the history. */
void qd_document_commit(QdDocument *self, QdWork *work);
/* The same, but in place of the last step, as for the next letter of a word. */
void qd_document_amend(QdDocument *self, QdWork *work);
/* For a drag that began at `start`, and is one step however often the work changes. */
void qd_document_continue(QdDocument *self, const QdWork *start, QdWork *work);
/* Commits a work with a new value, or tells that its values together are past the limits. */
gboolean qd_document_commit_typed(QdDocument *self, QdWork *work);
/* The number of the scene that the work came from, or 0. Each step of the history has its own, so
 * that undoing never leaves one scene's work under another's caption. */
int qd_document_scene(QdDocument *self);
void qd_document_commit_scene(QdDocument *self, QdWork *work, int scene);
/* Starts a new history from this work. */
void qd_document_reset(QdDocument *self, const QdWork *work);
/* Commits the toggle of the parameter a_number. */
void qd_document_toggle(QdDocument *self, int number);
/* Commits a family of any d. */
void qd_document_load(QdDocument *self, const QdFamily *family);

gboolean qd_document_can_undo(QdDocument *self);
gboolean qd_document_can_redo(QdDocument *self);
void qd_document_undo(QdDocument *self);
void qd_document_redo(QdDocument *self);

typedef struct {
  char *label;  /* NULL for no offer. */
  char *action; /* A detailed name, such as "win.d(7)". */
} QdOffer;

void qd_offer_clear(QdOffer *offer);

void qd_document_tell(QdDocument *self, const char *message);
void qd_document_offer(QdDocument *self, const char *message, const QdOffer *offer);

/* An edit that may be slow. It runs on a worker thread and returns the new work, or NULL with the
 * error set. */
typedef struct {
  const QdWork *work;
  const char *text; /* What the user typed or pasted, if anything. */
  QdProgress *progress;
  char *message; /* The edit may leave a new string here, to be told. */
  QdOffer offer; /* And new strings here, to go with it. */
} QdEdit;
typedef QdWork *(*QdEditFunc)(QdEdit *edit, GError **error);

/* Any other change cancels the edit. Its error is told to the user. */
void qd_document_edit(QdDocument *self, QdEditFunc func, const char *text);
/* The same, but `ended` gets the error, or NULL, for as long as `observer` lives. */
typedef void (*QdEditEnded)(gpointer observer, const GError *error);
void qd_document_edit_observed(QdDocument *self, QdEditFunc func, const char *text,
                               QdEditEnded ended, gpointer observer);
void qd_document_cancel_edit(QdDocument *self);

/* A chore is slow work that edits do not disturb, such as an export. Until it is ended it counts
 * for "progress". The cancellable is new. */
GCancellable *qd_document_begin_chore(QdDocument *self);
void qd_document_end_chore(QdDocument *self, GCancellable *chore);
void qd_document_cancel_chores(QdDocument *self);
