/* The layout of one connected part of a diagram. */
#pragma once

#include "render/diagram-layout.h"

/* Places the points 1…n, which these `count` triples connect, with neighbours about 1 apart. */
void qd_diagram_figure_place(QdPoint *at, int n, const QdTriple *triples, int count);
