#include "program.h"

#define Q3 " '[1,2,0; 0,1,0; 0,0,3]' "

static void
test_rank(void)
{
  expect_json("cli rank -123+456 --json", 0,
              "{'d':6, 'rank':6, 'full':true, 'generic_rank':6, 'central':[]}");
  expect_json("cli rank --json 123+124", 0,
              "{'d':4, 'rank':3, 'full':false, 'generic_rank':3, 'central':[['0','0','1','-1']]}");
  expect_text("cli rank -d6 'a1 a20'", 0, "Rank 6 of 6: full\n*");
  expect_text("cli rank -d 5 123", 0, "Rank 3 of 5: deficient\nv4, v5 are central.*");
}

static void
test_show(void)
{
  expect_json("cli show A1 -d 3 --json", 0,
              "{'matrix':[['0','0','0'],['0','0','a1'],['0','-a1','0']]}");
  expect_json("cli show C '2/5*123' --json", 0,
              "{'matrix':[['0','0','-2/5'],['0','2/5','0'],['-2/5','0','0']]}");
  expect_json("cli show C -d 1 --json", 0, "{'matrix':[[]]}");
  expect_text("cli show C -d 3", 0,
              "C[3] |  12  13 |  23\n"
              "-----+---------+----\n"
              "   1 |   0   0 | -a1\n"
              "   2 |   0  a1 |   0\n"
              "   3 | -a1   0 |   0\n");
  expect_refusal("cli show A4 123 --json", "There is no matrix “A4”*");
  expect_refusal("cli show C", "Give a family*");
}

static void
test_hat_and_apply(void)
{
  expect_json("cli hat" Q3 "--json", 0,
              "{'det':'3', 'matrix':[['1','0','0'],['0','3','6'],['0','0','3']]}");
  expect_text("cli hat" Q3, 0, "*\ndet Q = 3\n");
  expect_json("cli apply" Q3 "a1=-1/2 --json", 0, "{'d':3, 'parameters':{'1':'-3/2'}}");
  expect_text("cli apply" Q3 "123 --json | cli apply" Q3 "- | cli apply" Q3 "-", 0,
              "d=3; 27*123\n");
  expect_refusal("cli hat '[1,2]'", "Q: Q must be square*");
}

static void
test_isometry(void)
{
  expect_json("cli isometry" Q3 "123 3e123 --json", 0,
              "{'isometry':true, 'regular':true, 'mismatches':[]}");
  expect_json("cli isometry" Q3 "123 --json", 1,
              "{'isometry':false, 'regular':true, 'mismatches':["
              "{'row':1, 'column':3, 'image':'-3', 'target':'-1'},"
              "{'row':2, 'column':2, 'image':'3', 'target':'1'},"
              "{'row':3, 'column':1, 'image':'-3', 'target':'-1'}]}");
  expect_text("cli isometry '[1,0;0,0]' 0", 1, "*it is singular\n*");
}

static void
test_one_d(void)
{
  expect_refusal("cli rank a1", "FAMILY: *needs its d*");
  expect_refusal("cli rank 'd=6 a1' -d 5", "FAMILY: Line 1, column 3: *d = 6, but d is 5");
  expect_refusal("cli apply" Q3 "124", "FAMILY: *index 4 is above d = 3");
  expect_refusal("cli apply" Q3 "'d=4 a1'", "Q: Q is 3×3, but d is 4");
  expect_refusal("cli isometry" Q3 "'d=3 a1' 'd=4 a1'", "TARGET: *");
  expect_refusal("cli rank 0 -d 101", "-d takes *");
}

static void
test_files(void)
{
  expect_text("echo 123+145 >t.txt; cli rank t.txt", 0, "Rank 5 of 5*");
  expect_text("echo 123+145 >123; cli rank 123; cli rank ./123", 0, "Rank 3 of 3*Rank 5 of 5*");
  expect_refusal("printf '123\\n+4x' >t.txt; cli rank t.txt", "t.txt: Line 2, column 2: *");
  expect_refusal("cli rank absent.txt", "absent.txt: *No such file*");
  expect_refusal("cli rank .", ".: *Is a directory");
  expect_refusal("echo 1 | cli apply - -", "FAMILY: Only one *");
}

static void
test_usage(void)
{
  expect_text("cli --version", 0, "quadrille-cli ?*.?*\n");
  expect_text("cli --help", 0, "Usage: *rank*show*hat*apply*isometry*");
  expect_text("cli isometry --help", 0, "Usage: quadrille-cli isometry Q FAMILY [TARGET] *");
  expect_text("cli help; cli help hat", 0,
              "Usage: quadrille-cli COMMAND *Usage: quadrille-cli hat *");
  expect_text("cli recognize -h; cli catalog -h", 0, "Usage: quadrille-cli recognise *catalogue*");
  expect_refusal("cli -d 6 rank a1", "The command comes first, before “-d”*");
  expect_refusal("cli", "A command is missing*");
  expect_refusal("cli 'ra\nnk'", "“ra nk” is not a command*");
  expect_refusal("cli rank", "FAMILY is missing*");
  expect_refusal("cli rank 123 + 456", "“+” is one argument too many*");
  expect_refusal("cli rank 123 --jsno", "rank has no option “--jsno”");
  expect_refusal("cli rank -json 123", "rank has no option “-json”");
  expect_text("cli rank -e123", 0, "Rank 3 of 3*");
  expect_refusal("cli minimal 7", "minimal takes only options, not “7”*");
  expect_refusal("cli rank family", "family: *No such file*");
  expect_refusal("cli rank 123 -d", "-d needs a value");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/cli/rank", test_rank);
  g_test_add_func("/cli/show", test_show);
  g_test_add_func("/cli/hat-and-apply", test_hat_and_apply);
  g_test_add_func("/cli/isometry", test_isometry);
  g_test_add_func("/cli/one-d", test_one_d);
  g_test_add_func("/cli/files", test_files);
  g_test_add_func("/cli/usage", test_usage);
  return g_test_run();
}
