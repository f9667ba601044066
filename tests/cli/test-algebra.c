#include "program.h"

#define A23 " [0,0,-1; 0,0,0; 1,0,0] [0,1,0; -1,0,0; 0,0,0]' "
#define IDENTITY " '[1,0,0; 0,1,0; 0,0,1]' "

static void
test_show(void)
{
  expect_text("cli show brackets -d 3", 0,
              "[v1, v2] = -*a1 z3\n[v1, v3] = *a1 z2\n[v2, v3] = -*a1 z1\n");
  expect_text("cli show brackets 2e123 -d 4 --json", 0,
              "{\"brackets\": [{\"i\": 1, \"j\": 2, \"terms\": {\"z3\": \"-2\"}}, {\"i\": 1, "
              "\"j\": 3, \"terms\": {\"z2\": \"2\"}}, {\"i\": 2, \"j\": 3, \"terms\": {\"z1\": "
              "\"-2\"}}], \"lines\": [\"[v1, v2] = *");
  expect_json("cli show metric -d 1 --abelian -2/3 --json", 0,
              "{'matrix':[['0','1','0'],['1','0','0'],['0','0','-2/3']]}");
  expect_json(
      "cli show ad1 -d 3 --json", 0,
      "{'matrix':[['0','0','0','0','0','0'],['0','0','0','0','0','0'],['0','0','0','0','0','0'],"
      "['0','0','0','0','0','0'],['0','0','a1','0','0','0'],['0','-a1','0','0','0','0']]}");
  expect_json(
      "cli show free-form 123 --json", 0,
      "{'matrix':[['0','0','0','0','0','-1'],['0','0','0','0','1','0'],['0','0','0','-1','0','0'],"
      "['0','0','-1','0','0','0'],['0','1','0','0','0','0'],['-1','0','0','0','0','0']]}");
  expect_json("cli show free-kernel 123 --json", 0, "{'matrix':[]}");
  expect_text("cli show free-quotient 123+145 | wc -l", 0, "12\n");
  expect_refusal("cli show free-kernel -d 3", "*needs a family");
  expect_refusal("cli show ad4 123", "There is no matrix “ad4”*");
  expect_refusal("cli show metric 123 --abelian 1,0", "*its entry 2 is 0");
  expect_refusal("cli show C 123 --abelian 1", "*no part in “C”");
}

static void
test_algebra(void)
{
  expect_text(
      "cli algebra 123+124", 0,
      "Dimension: 8\nType: 5\nBi-type: (3, 5)\n*Reduced: no\n*dimension 2 splits off*\nd=3; *");
  expect_text("cli algebra 123 --abelian 1 --json", 0,
              "{\"dimension\": 7, \"type\": 4, *\"jacobi\": true*\"splitting\": {\"rank\": 3, *");
  expect_text("cli algebra 0 -d 2", 0, "Dimension: 4\nType: 4\n*");
  expect_text("cli construct -d 8 --seed 5 | cli rank -", 0, "Rank 8 of 8*");
  expect_refusal("cli construct -d 4", "*");
  expect_refusal("cli construct -d 5 --seed x", "--seed takes *");
}

/* For Q = I the condition says that B(A) X is skew. */
static void
test_x(void)
{
  expect_text("cli isometry" IDENTITY "123 --x '[1,0,0; 0,0,0; 0,0,-1]' --json", 0,
              "{\"isometry\": true, *\"x_condition\": true*\"keeps_metric\": true}\n");
  expect_text("cli isometry" IDENTITY "123 --x" IDENTITY "--json", 1,
              "{\"isometry\": false, *\"q_condition\": true, \"x_condition\": false*");
  expect_refusal("cli isometry" IDENTITY "123 --x '[1,2]'", "*X*");
}

static void
test_check(void)
{
  expect_json(
      "for i in 1 2 3 4 5; do cli show A$i 123-2*145 --json; done | cli check - --json", 0,
      "{'valid':true, 'violations':[], 'unlisted':0, 'd':5, 'parameters':{'1':'1','6':'-2'}}");
  expect_text("cli check '[0,0,0; 0,0,1; 0,1,0]" A23, 1,
              "*(1): A1 is not skew, as A1[2,3] = 1 and A1[3,2] = 1.\n*(3)*");
  expect_text("cli check '[0,0,0; 0,0,1; 0,1,0]" A23 "--json", 1,
              "*[{\"condition\": 1, \"matrix\": 1, \"row\": 2, \"column\": 3, \"other\": {*");
  expect_text("cli check '[0,0;0,0] [0,0;0,0]'", 1, "*(4): C[2] has rank 0, not 2.\nd=2; 0\n");
  expect_refusal("cli check '[0,0;0,0] [0,0;0,0]' -d 3", "MATRICES: *but d is 3");
  expect_refusal("echo '[0,0;0,0]' >m.txt; cli check m.txt", "m.txt: *A2 is missing*");
}

static void
test_recognise(void)
{
  expect_text("cli show brackets 123+145 | cli recognise - --json | cli rank -", 0, "Rank 5 of 5*");
  expect_text("cli recognise '(0,0,0,12,13,23,0)' --json", 0,
              "{\"quadratic\": true, *\"d\": 3, *\"abelian\": [\"*\"], \"basis\": [[*");
  expect_text("cli recognise '(0,0,0,12,13,23,0)'", 0, "*\nd=3; *\nDiagonal of *");
  expect_text("cli recognise '(0,0)' --json", 0, "*\"d\": 0, \"parameters\": {}, *");
  expect_text("cli recognise '[x,y] = z' --json", 1, "{\"quadratic\": false, \"reason\": \"?*");
  expect_text("cli recognise '[e1,e2]=e3, [e1,e3]=e1'", 1, "*Jacobi*");
  expect_refusal("cli recognise '[x,y'", "BRACKETS: Line 1, *");
}

static void
test_examples(void)
{
  expect_text("for c in algebra construct check recognise; do eval \"$(cli $c -h | sed -n "
              "'$s/quadrille-//p')\" || exit; done",
              0, "Dimension: 8*d=7; *3-quadratic*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/algebra/show", test_show);
  g_test_add_func("/algebra/structure", test_algebra);
  g_test_add_func("/algebra/x", test_x);
  g_test_add_func("/algebra/check", test_check);
  g_test_add_func("/algebra/recognise", test_recognise);
  g_test_add_func("/algebra/examples", test_examples);
  return g_test_run();
}
