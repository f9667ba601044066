/* The family as a picture, and its computations step by step. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_LECTURE_PAGE (qd_lecture_page_get_type())
G_DECLARE_FINAL_TYPE(QdLecturePage, qd_lecture_page, QD, LECTURE_PAGE, QdView)
