/* A copy of unsaved work in the user's state folder, so that a crash loses a second at most. Its
 * owner holds a lock on it, and so a copy that can be locked is one that a crash left behind. */
#pragma once

#include "model/document/work.h"

typedef struct QdRecovery QdRecovery;

QdRecovery *qd_recovery_new(void);
/* Frees it, and deletes its copy of the work. */
void qd_recovery_discard(QdRecovery *recovery);
/* Has the copy written soon, or with NULL work removed. `origin` is the work's own file, or NULL.
 */
void qd_recovery_keep(QdRecovery *recovery, const QdWork *work, GFile *origin);

/* Returns a new array of the copies that were left behind, as QdRecoverys. It frees none of them.
 */
GPtrArray *qd_recovery_find_orphans(void);
/* Returns the copy's file, as a new reference. */
GFile *qd_recovery_file(const QdRecovery *recovery);
/* Returns the file that an orphan's work belongs to, as a new reference, or NULL. */
GFile *qd_recovery_origin(const QdRecovery *recovery);
/* Frees an orphan and leaves its copy for the next start. */
void qd_recovery_postpone(QdRecovery *recovery);

/* Waits for all writing and removing. */
void qd_recovery_shut_down(void);
