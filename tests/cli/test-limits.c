/* Each limit from both sides. Caps on processor time and memory end a run that gets out of hand. */
#include "program.h"

static const char helpers[] =
    "ulimit -t 30; if [ \"$CAP_MEMORY\" ]; then ulimit -v 500000; fi; "
    /* repeat N TEXT */
    "repeat() { yes \"$2\" | head -n \"$1\" | tr -d '\\n'; }; "
    /* diagonal D FIRST: the identity, but for its first entry. */
    "diagonal() { awk -v d=\"$1\" -v x=\"$2\" 'BEGIN { for (i = 1; i <= d; i++) { "
    "for (j = 1; j <= d; j++) printf \"%s \", (i != j ? 0 : i > 1 ? 1 : x); print \"\" } }'; }; "
    /* chain R N: disjoint triples of rank R, the first with a value of N digits. */
    "chain() { cli minimal -d \"$1\" | sed \"s/.*; /9e$(($2 - 1))*/\"; }; "
    /* ones D N: the first N parameters. */
    "ones() { echo \"d=$1\"; seq -f a%g \"$2\"; }; ";

/* `script` has $n, which is accepted at `inside` with this status, and refused at the next number.
 */
static void
expect_edge(const char *script, gint64 inside, int status, const char *refusal)
{
  for (gint64 n = inside; n <= inside + 1; n++) {
    g_autofree char *line = g_strdup_printf("%s n=%" G_GINT64_FORMAT "; %s", helpers, n, script);
    if (n == inside)
      expect_text(line, status, "?*");
    else
      expect_refusal(line, refusal);
  }
}

static void
expect_capped(const char *script, int status, const char *pattern)
{
  g_autofree char *line = g_strconcat(helpers, script, NULL);
  if (status == 2)
    expect_refusal(line, pattern);
  else
    expect_text(line, status, pattern);
}

static void
test_input(void)
{
  expect_edge("cli rank 123 -d $n", 100, 0, "*from 1 to 100,*");
  expect_edge("cli rank \"(1,2,$n)\"", 100, 0, "*100 at most");
  expect_edge("diagonal $n 1 | cli apply - 123", 100, 0, "*100 at most");
  expect_edge("{ repeat $n 7; echo '*123'; } | cli rank -", 100000, 0, "*100000 digits");
  expect_edge("{ repeat $n '+1e99999*123-1e99999*123'; } | cli rank -", 66, 0, "*20000000 digits*");
  expect_edge("cli rank \"$(repeat $n '(')2$(repeat $n ')')*123\"", 32, 0, "*limit of 32");
  expect_capped("yes 0 | head -n 1000000 | cli hat -", 2, "*must be square*");
  expect_capped("yes 0 | head -n 1000001 | cli hat -", 2, "*1000000 entries");
}

static void
test_size_of_input(void)
{
  const char *padded = "{ printf '123 # '; head -c $((n - 6)) /dev/zero | tr '\\0' x; } >f; ";
  g_autofree char *as_file = g_strconcat(padded, "cli rank f", NULL);
  g_autofree char *as_input = g_strconcat(padded, "cli rank - <f", NULL);
  expect_edge(as_file, 32 << 20, 0, "f: *32 MiB");
  expect_edge(as_input, 32 << 20, 0, "FAMILY: *32 MiB");
  expect_capped("truncate -s 1T f; cli check f", 2, "f: *32 MiB");
  expect_capped("yes 123+ | cli rank -", 2, "FAMILY: *32 MiB");
  expect_capped("cli recognise /dev/zero", 2, "/dev/zero: *32 MiB");
}

/* A chain of rank r weighs r (3n + r − 3). */
static void
test_weight_of_a_family(void)
{
  static const char *const deficient[] = {"rank",  "complete",    "classify", "simplify",   "hints",
                                          "prune", "critical a1", "find-q 0", "normal-form"};
  expect_edge("chain 99 $n | cli rank - -d 100", 33638, 0, "FAMILY: *is 10000287, *10000000");
  for (gsize n = 0; n < G_N_ELEMENTS(deficient); n++) {
    g_autofree char *script = g_strdup_printf("chain 99 33639 | cli %s - -d 100", deficient[n]);
    expect_capped(script, 2, "*weight*10000000");
  }
  expect_capped("chain 99 100000 | cli rank -", 0, "Rank 99 of 99*");
  expect_edge("chain 36 $n | cli prune -", 92581, 0, "*weight*10000000");
  expect_edge("chain 36 $n | cli hints -", 92581, 0, "*weight*10000000");
  expect_edge("chain 36 $n | cli critical a1 -", 92581, 0, "*weight*10000000");
  expect_edge("chain 6 $n | cli algebra - -d 7", 55554, 0, "*weight*1000000");
  expect_edge("chain 6 $n | cli show free-quotient - -d 7", 55554, 0, "*weight*1000000");
  expect_edge("chain 36 $n | cli show free-kernel -", 25709, 0, "*weight*2777777");
  expect_edge("chain 6 $n | cli classify -", 5554, 0, "*weight*100000");
  expect_edge("chain 6 $n | cli normal-form -", 5554, 0, "*weight*100000");
  expect_edge("chain 6 $n | cli find-q 123+456 -", 5554, 0, "TARGET: *weight*100000");
  /* Twelve matrices with long entries, but nothing in their last rows. */
  expect_edge("awk -v x=9e$((n - 1)) 'BEGIN { for (i = 1; i <= 12; i++) { for (r = 1; r <= 12; "
              "r++) { for (c = 1; c <= 12; c++) "
              "printf \"%s \", (i == 1 && r < 12 && c == r + 1 ? x : 0); print \"\" } print \"\" } "
              "}' | cli check -",
              82644, 1, "*weight*10000000");
  /* A column's denominators multiply: each of these would be light by itself. */
  expect_capped(
      "ones 20 1140 | awk 'NR > 1 { $0 = $0 \"=1/1\" sprintf(\"%02000d\", NR) } 1' | cli hints -",
      2, "*weight*");
}

/* A diagonal Q weighs d (n + d − 1). */
static void
test_weight_of_q(void)
{
  expect_edge("diagonal 100 9e$((n - 1)) | cli apply - 0", 99901, 0, "Q: *is 10000100, *10000000");
  expect_capped("diagonal 100 9e99901 | cli isometry - 0", 2, "Q: *weight*10000000");
  expect_capped("diagonal 100 9e1920 | cli hat - --json 2>/dev/null | head -c 9", 0, "{\"matrix\"");
  expect_capped("diagonal 100 9e1921 | cli hat -", 2, "Q: *weight*202020");
  expect_capped("diagonal 100 9e1921 | cli export --q - --format csv", 2, "Q: *weight*202020");
  expect_edge("diagonal 4 9e$((n - 1)) | cli isometry - 0 --x \"$(repeat 6 '0,0,0,0;')\"", 74997, 0,
              "*weight*300000");
  expect_edge("diagonal 4 1 | cli isometry - 0 --x \"9e$((n - 1)),1,1,1;$(repeat 5 '0,0,0,0;')\"",
              74997, 0, "*weight*300000");
  expect_edge("diagonal 3 1e$n | cli apply - 123", 33311, 0, "*100000 digits each*");
  expect_edge("diagonal 100 1e$n | cli apply - 123", 867, 0, "*1 GB in all");
}

static void
test_algebras(void)
{
  expect_edge("cli algebra 123 --abelian \"$(repeat $n '1 ')\"", 20, 0, "*dimension 20 at most*");
  expect_edge("cli minimal -d $n | cli normal-form -", 8, 0, "*ends at rank 8*");
  expect_edge("cli simplify 123 --timeout $n", 86400, 0, "*up to 86400,*");
  expect_edge("cli recognise \"($(repeat $((n - 1)) 0,)0)\"", 64, 0, "*64 at most");
  expect_edge("cli recognise \"[x,y] = 1/$(repeat $n 1) z\"", 5000, 1, "*5000 digits");
  expect_capped("cli minimal -d 20 | cli classify - --json", 0, "*\"orbit_dim\": ???,*");
  expect_capped("cli minimal -d 21 | cli classify -", 0, "*up to rank 20*");
  expect_capped("chain 9 20000 | cli classify -", 0, "*limit of 18000 digits*");
}

static void
test_searches(void)
{
  expect_edge("cli search -d $n --size 1", 20, 0, "*from 1 to 20,*");
  expect_edge("cli search -d 7 --size 4 --count --threads $n", 256, 0, "*from 1 to 256,*");
  expect_edge("cli search -d 3 --count --sample $n", 1000000, 0, "*from 1 to 1000000,*");
  expect_edge("ones 20 1140 | cli search --containing - --count --sample $n", 17543, 0,
              "*from 1 to 17543,*");
  expect_edge("cli search -d 6 --shapes --size $n", 6, 0, "*up to size 6 and 100 million*");
  /* C(35,12) = 834,451,800 and C(35,13) = 1,476,337,800. */
  expect_capped("cli search -d 7 --values ones --size 12 2>/dev/null | head -n 1", 0, "a1 a2 *");
  expect_capped("cli search -d 7 --values ones --size 13", 2, "*1476337800 candidate*");
  expect_capped("cli search -d 9 --shapes --size 6", 2, "*100 million*");
  expect_capped("cli minors -d 100", 2, "*1000000 terms*");
  expect_capped("ones 7 21 | cli minors -", 2, "*limit of*");
}

static void
test_pictures(void)
{
  expect_edge("cli export 123 -d $n --what diagram --format svg", 20, 0, "*up to d = 20,*");
  expect_capped("cli export 123 -d 21 --what free-form --format pdf", 2, "*50000 cells*");
  expect_capped("cli export 123 -d 46 --format png", 2, "*pixels is too large*");
  expect_capped("chain 9 100000 | cli export - --format svg", 0, "*</svg>*");
}

/* Its 25 million cells are never held. */
static void
test_large_tables_stream(void)
{
  expect_capped("chain 99 100000 | cli show free-form - -d 100 --json 2>/dev/null | head -c 9", 0,
                "{\"matrix\"");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/limits/input", test_input);
  g_test_add_func("/limits/size-of-input", test_size_of_input);
  g_test_add_func("/limits/weight-of-a-family", test_weight_of_a_family);
  g_test_add_func("/limits/weight-of-q", test_weight_of_q);
  g_test_add_func("/limits/algebras", test_algebras);
  g_test_add_func("/limits/searches", test_searches);
  g_test_add_func("/limits/pictures", test_pictures);
  g_test_add_func("/limits/large-tables-stream", test_large_tables_stream);
  return g_test_run();
}
