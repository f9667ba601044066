/* A bar for each size: the share of supports that have full rank. Emits "picked" (int) with the
 * size of a bar that is clicked. */
#pragma once

#include "app/widgets/view.h"
#include "model/search/search.h"

#define QD_TYPE_SHARE_CHART (qd_share_chart_get_type())
G_DECLARE_FINAL_TYPE(QdShareChart, qd_share_chart, QD, SHARE_CHART, QdView)

/* Charts the query at every size, and marks its own. */
void qd_share_chart_set_query(QdShareChart *self, const QdQuery *query);
