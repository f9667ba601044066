#include "program.h"

static void
test_verdicts(void)
{
  expect_text("cli find-q 123+456 135+146+236+245", 0, "Isometric over Q\n*holds exactly*");
  expect_text("cli find-q 123 2*123 --json", 0, "*\"isometric\"*\"exact\": true, \"q\": [[*");
  expect_text("cli find-q 123+456 135-146-236-245", 1, "Not isometric over Q\n*T6.2b*");
  expect_text("cli find-q 123+456 135-146-236-245 --field R --json", 1,
              "*\"not-isometric\"*\"q\": null*");
  expect_text("cli find-q 123+456 135-146-236-245 --field C", 0,
              "Isometric over C\n*over a quadratic field, and verified*");
  expect_text("cli find-q 123+456 135-146-236-245 --field C --json", 0,
              "*\"exact\": false, \"q\": [[*i\"]], \"residual\": *");
}

/* Two members of a continuous family. In rank 9 their quintics differ, and from rank 10 on no
 * computed invariant separates them. */
static void
test_undecided(void)
{
  expect_text("f='123+456+789+2*147+2*258+2*369+5*159+5*267+5*348'; "
              "cli find-q $f+19*168+19*249+19*357 "
              "$f+17*168+17*249+17*357 --field C --timeout 0.2",
              1, "Not isometric over C\n*no factor takes the roots*");
  expect_text("f='123+456+789+2*147+2*258+2*369+5*159+5*267+5*348+(1,2,10)+(4,5,10)+(7,8,10)'; "
              "cli find-q $f+19*168+19*249+19*357 "
              "$f+17*168+17*249+17*357 --field C --timeout 0.2",
              3, "Undecided over C\n*may still be isometric*");
}

static void
test_forms(void)
{
  expect_text("cli normal-form 123+456", 0, "d=6; 135+146+236+245\n");
  expect_text("cli normal-form 135+12*146+12*236+12*245 -d 7", 0, "d=7; 135+3*146+3*236+3*245\n");
  expect_text("cli normal-form 5*234", 0, "d=4; 123\n");
  expect_text("cli simplify 123+124+134+156+256 --json | cli find-q - 123+124+134+156+256", 0,
              "Isometric over Q\n*");
}

static void
test_refusals(void)
{
  expect_refusal("cli find-q 123 123 --field F2", "*--field*“F2”*");
  expect_refusal("cli find-q 123 123 --timeout 0", "*--timeout*");
  expect_refusal("cli simplify 123 --timeout soon", "*--timeout*“soon”*");
  expect_refusal("cli normal-form 123+456+789", "*rank 9*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/find-q/verdicts", test_verdicts);
  g_test_add_func("/find-q/undecided", test_undecided);
  g_test_add_func("/find-q/forms", test_forms);
  g_test_add_func("/find-q/refusals", test_refusals);
  return g_test_run();
}
