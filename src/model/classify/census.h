/* The results of a search, by class. */
#pragma once

#include "model/search/search.h"

typedef struct {
  QdShape supports; /* The first of them, with values that put it in the class, and how many. */
  const char
      *name; /* Static: the real class with ones, else the complex one; in rank 9 the type. */
} QdClassGroup;

QD_BEGIN_EXPORTS

/* Returns a new array of QdClassGroup, in the order of the classes. It states its own limit. */
GArray *qd_search_classes(const QdQuery *query, QdProgress *progress, GError **error);

QD_END_EXPORTS
