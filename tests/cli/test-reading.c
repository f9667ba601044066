/* What every command takes in place of a family, and --each. */
#include "program.h"

static void
test_notes(void)
{
  expect_text("cli rank '0,0,0,0,12,13,23' 2>&1", 0,
              "quadrille-cli: FAMILY: An abelian summand of dimension 1 is left "
              "aside.*chosen.\nRank 3 of 3*");
  expect_text("cli rank x0*x1*x2 2>&1", 0, "*: An index is 0*\nRank 3 of 3*");
  expect_text("cli rank -dx123", 0, "Rank 3 of 3*");
  expect_refusal("cli rank '[x,y]=z'",
                 "FAMILY: These brackets have no family. No invariant metric*");
  expect_text("cli export 123+456 --what brackets --format latex >b; cli find-q b 135-146-236-245 "
              "2>/dev/null",
              1, "*only for the metric that was chosen.\n");
}

static void
test_files_win_over_new_spellings(void)
{
  expect_text("echo 123+456 >v123; cli rank v123", 0, "Rank 6 of 6*");
  expect_text("echo 123+456 >e123; cli rank e123", 0, "Rank 3 of 3*");
  expect_text("echo 123+456 >012; cli rank 012", 0, "Rank 6 of 6*");
  expect_text("echo '[2,0;0,3]' >q; cli hat q", 0, "*6*");
}

static void
test_pointers(void)
{
  expect_refusal("cli rank '[1,2;3,4]'", "*This text is a square matrix; see*");
  expect_refusal("cli hat 123+456", "*This text is a family; see*");
  expect_refusal("cli hat '[x,y]=z'", "*This text has brackets; see*");
  expect_refusal("cli recognise 123+456", "*This text is a family; see*");
}

static void
test_each(void)
{
  expect_text("printf '\\357\\273\\277123\\r\\n# c\\r\\n\\r\\n12\\r\\n123+145' | cli rank --each - "
              "--json; echo $?",
              0,
              "{\"line\": 1, \"d\": 3,*}\n{\"line\": 4, \"error\": \"Line 4, column 1: "
              "*\"}\n{\"line\": 5, \"d\": 5,*}\n2\n");
  expect_text("printf '[x,y]=z\\n0,0,12,13,23\\n' >list; cli recognise list --each --json", 0,
              "*\"step\": 2, \"has_metric\": false*\n*\"step\": 3, \"has_metric\": true, "
              "\"invariant_metric\": [[*\n");
  expect_text("echo 456+123 >123; echo 123 | cli classify --each -", 0, "Line 1:\nRank: 3\n*");
  expect_refusal("cli rank --each missing.txt", "*missing.txt*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/reading/notes", test_notes);
  g_test_add_func("/reading/files-win", test_files_win_over_new_spellings);
  g_test_add_func("/reading/pointers", test_pointers);
  g_test_add_func("/reading/each", test_each);
  return g_test_run();
}
