/* The slider of one variable, with the others at their present values. The special values are
 * evenly spaced, so that each has room for its label, and so are the rationals between two of them.
 * A position runs from 0 to 1. A slider never changes. */
#pragma once

#include "model/core/progress.h"
#include "model/document/work.h"
#include "render/painter.h"

/* Of its drawing, in ems. */
#define QD_SLIDER_HEIGHT 3.3

typedef struct QdSlider QdSlider;

/* This finds the special values, so it belongs on a worker. It fails only when cancelled. */
QdSlider *qd_slider_new(const QdWork *work, QdVariable variable, QdProgress *progress,
                        GError **error);
/* One without marks, for until then. */
QdSlider *qd_slider_new_plain(QdVariable variable);
QdSlider *qd_slider_ref(const QdSlider *slider);
void qd_slider_unref(QdSlider *slider);

QdVariable qd_slider_variable(const QdSlider *slider);
/* Whether qd_slider_new() would give the same. */
gboolean qd_slider_suits(const QdSlider *slider, const QdWork *work);
/* A new sentence on its marks and intervals, for screen readers. */
char *qd_slider_describe(const QdSlider *slider);

/* Negative for a value that is not real. */
double qd_slider_position_of(const QdSlider *slider, const QdValue *value);
/* The value that is nearest, or that of a mark within `snap`. */
const QdValue *qd_slider_value_at(const QdSlider *slider, double position, double snap);
/* The next value on the side of `by`, or the next mark, or else the last one there is. */
const QdValue *qd_slider_step(const QdSlider *slider, const QdValue *from, int by,
                              gboolean to_mark);

/* The value for a pointer at x, in a drawing in this rectangle and size of type. */
const QdValue *qd_slider_value_under(const QdSlider *slider, QdRect rect, double size, double x);
/* The knob is hollow unless `is_member`. */
void qd_slider_draw(QdPainter *painter, const QdSlider *slider, QdRect rect, double size,
                    double position, gboolean is_member);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSlider, qd_slider_unref)
