#pragma once

#include "render/slider.h"

/* A value that the knob can rest at. */
typedef struct {
  QdValue *value;
  double position;
  gboolean is_mark;
} QdSliderStop;

typedef struct {
  char *label;
  gboolean is_stop; /* Not where the family is undefined, or past the limits. */
} QdSliderMark;

struct QdSlider {
  QdVariable variable;
  QdForm *form;         /* As it was given, or NULL in a plain slider. */
  QdAssignment *others; /* The values of the other variables. */
  GArray *stops;
  GArray *marks;
  GPtrArray *intervals; /* Their names: one more than there are marks. */
};

static inline double
qd_slider_mark_position(const QdSlider *slider, double n)
{
  return (n + 1) / (slider->marks->len + 1);
}
