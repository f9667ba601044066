/* The rank of C[d] and its meaning, above every page. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_RANK_STATUS (qd_rank_status_get_type())
G_DECLARE_FINAL_TYPE(QdRankStatus, qd_rank_status, QD, RANK_STATUS, QdView)
