#include "bench.h"
#include "model/classify/classes.h"
#include "model/find-q/find-q.h"
#include "pairs.h"

#define PAIRS 200
#define ROUNDS 4

static void
decide_rank7(GRand *random)
{
  double times[PAIRS];
  int decided = 0;
  for (int n = 0; n < PAIRS; n++) {
    g_auto(Pair) pair = rank7_pair(n, random);
    double start = qd_bench_now();
    g_autoptr(QdDecision) decision =
        qd_decision_new(pair.family, pair.target, QD_FIELD_Q, 1000, NULL, NULL);
    times[n] = qd_bench_now() - start;
    g_assert_cmpint(decision->kind, !=, pair.isometric ? QD_NOT_ISOMETRIC : QD_ISOMETRIC);
    decided += decision->kind != QD_UNDECIDED;
  }
  qd_bench_row_with("Rank 7, half of them isometric", qd_bench_median(times, PAIRS),
                    "%d of %d decided", decided, PAIRS);
}

static void
find_small_q(GRand *random)
{
  int count = ROUNDS * qd_class_count();
  g_autofree double *times = g_new(double, count);
  int small = 0;
  for (int n = 0; n < count; n++) {
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n / ROUNDS + 1));
    g_autoptr(QdFamily) target = moved_a_little(family, random);
    double start = qd_bench_now();
    g_autoptr(QdDecision) decision = qd_decision_new(family, target, QD_FIELD_Q, 1000, NULL, NULL);
    times[n] = qd_bench_now() - start;
    small += decision->q && is_small(decision->q);
  }
  qd_bench_row_with("Each class, moved by entries up to 2", qd_bench_median(times, count),
                    "%d of %d with entries up to 100", small, count);
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  qd_bench_heading("Finding Q over Q, with a second for each pair: the median on the wall's clock");
  decide_rank7(random);
  find_small_q(random);
  return 0;
}
