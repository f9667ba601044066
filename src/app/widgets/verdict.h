/* A result in words: a sign, a headline and a line of detail. Assistive tools hear of each new
 * headline. */
#pragma once

#include <adwaita.h>

typedef enum {
  QD_VERDICT_YES,
  QD_VERDICT_NOT_YET,
  QD_VERDICT_NO,
} QdVerdictKind;

#define QD_TYPE_VERDICT (qd_verdict_get_type())
G_DECLARE_FINAL_TYPE(QdVerdict, qd_verdict, QD, VERDICT, AdwBin)

/* Gives an image the icon and colour of this kind. */
void qd_verdict_set_sign(GtkImage *image, QdVerdictKind kind);

void qd_verdict_show(QdVerdict *self, QdVerdictKind kind, const char *headline, const char *detail);
/* Takes the old result away. A spinner follows with qd_verdict_spin(), once the new one is late. */
void qd_verdict_wait(QdVerdict *self);
void qd_verdict_spin(QdVerdict *self);
