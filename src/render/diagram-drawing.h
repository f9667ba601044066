/* A family as points, with a line, an arc or a triangle for each parameter that is on. */
#pragma once

#include "model/values/form.h"
#include "render/diagram-layout.h"
#include "render/painter.h"

typedef struct {
  const QdFamily *family;
  const QdDiagramLayout *layout; /* For the family's d. */
  QdRect rect;
  double em;           /* The least size of text. It grows with the rectangle. */
  gboolean unlabelled; /* Leaves out the parameters' labels, as suits a small picture. */
  QdTriple lit;        /* Zeros for none. */
  int picked[2];       /* Points on the way to a triple, or 0. */
  int focus;           /* The point with a focus ring, or 0. */
  gboolean fills;      /* The points, and not their frame, are fitted to the rectangle. */
  const QdForm *form;  /* Where `family` is only its outline, for the labels. Else NULL will do. */
} QdDiagram;

void qd_diagram_draw(QdPainter *painter, const QdDiagram *diagram);

/* The point, or 0, and the triple, or zeros, at a position in the rectangle. */
int qd_diagram_point_at(const QdDiagram *diagram, QdPoint position);
QdTriple qd_diagram_triple_at(const QdDiagram *diagram, QdPoint position);
QdRect qd_diagram_point_rect(const QdDiagram *diagram, int point);
/* Adds a point to the two that may be picked, or lets it go. The third ends the picking, and then
 * their triple is returned; else zeros. */
QdTriple qd_diagram_pick(int picked[2], int point);
/* Pixels per unit of the layout. */
double qd_diagram_scale(const QdDiagram *diagram);
gboolean qd_diagram_covers(const QdFamily *family, int point);
