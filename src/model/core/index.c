#include "model/core/index.h"

QdPair
qd_pair_from_number(int d, int number)
{
  int i = 1;
  for (; i < d && number > d - i; i++)
    number -= d - i;
  return (QdPair){i, i + number};
}

QdTriple
qd_triple_from_number(int d, int number)
{
  int i = 1;
  for (; i < d && number > qd_pair_count(d - i); i++)
    number -= qd_pair_count(d - i);
  QdPair rest = qd_pair_from_number(d - i, number);
  return (QdTriple){i, i + rest.i, i + rest.j};
}

static int
order(int *low, int *high)
{
  if (*low <= *high)
    return 1;
  int larger = *low;
  *low = *high;
  *high = larger;
  return -1;
}

int
qd_triple_sort(QdTriple *triple)
{
  int sign = order(&triple->i, &triple->j);
  sign *= order(&triple->j, &triple->k);
  sign *= order(&triple->i, &triple->j);
  return triple->i == triple->j || triple->j == triple->k ? 0 : sign;
}

int
qd_signed_parameter(int d, int i, int j, int k)
{
  QdTriple triple = {i, j, k};
  int sign = qd_triple_sort(&triple);
  return sign ? sign * qd_triple_number(d, triple) : 0;
}
