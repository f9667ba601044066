/* The command slides, read back with Poppler. */
#include "program.h"

#define DOCUMENT(scenes)                                                                           \
  "printf '%s' "                                                                                   \
  "'{\"format\":\"quadrille\",\"version\":2,\"d\":3,\"parameters\":{},\"scenes\":[" scenes         \
  "]}' >a.quadrille; "
#define SIX "\"d\":6,\"parameters\":{\"1\":\"1\",\"20\":\"1\"}"

static void
test_the_tour_is_vector_text(void)
{
  expect_text("cli slides --tour -o t.pdf && pdfinfo t.pdf", 0, "*Pages: *18\n*960 x 540 pts*");
  expect_text("cli slides --tour -o t.pdf --aspect 4:3 && pdfinfo t.pdf", 0, "*720 x 540 pts*");
  expect_text("cli slides --tour -o t.pdf && pdftotext -f 7 -l 7 t.pdf -", 0,
              "*Two triples*e123 + e456*leaves ten pairs*7 of 18*");
  expect_text("cli slides --tour -o t.pdf && pdfimages -list t.pdf | wc -l", 0, "2\n");
}

static void
test_documents(void)
{
  expect_text(
      DOCUMENT("{" SIX
               ",\"page\":\"lecture/construction\",\"step\":3,\"caption\":\"<b>&\"}") "cli slides "
                                                                                      "a.quadrille "
                                                                                      "-o a.pdf && "
                                                                                      "pdftotext "
                                                                                      "a.pdf -",
      0, "*3/27*<b>&*");
  expect_text(DOCUMENT("{" SIX "},{" SIX "}") "cli slides - -o - <a.quadrille | pdfinfo -", 0,
              "*Pages: *2\n*");
}

static void
test_refusals(void)
{
  expect_refusal(DOCUMENT("") "cli slides a.quadrille -o a.pdf", "*no scenes*");
  expect_text(DOCUMENT("") "cli slides a.quadrille -o a.pdf 2>/dev/null; ls", 0, "a.quadrille\n");
  expect_refusal(DOCUMENT("{" SIX "}") "cli slides a.quadrille -o a.quadrille", "*are a PDF*");
  expect_refusal("cli slides absent.quadrille -o a.pdf", "*absent.quadrille*");
  expect_refusal("cli slides -o a.pdf", "*either a document or --tour*");
  expect_refusal("cli slides --tour", "*-o is missing*");
  expect_refusal("cli slides --tour -o a.pdf --aspect 16:10", "*16:9 or 4:3*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/slides-command/the-tour-is-vector-text", test_the_tour_is_vector_text);
  g_test_add_func("/slides-command/documents", test_documents);
  g_test_add_func("/slides-command/refusals", test_refusals);
  return g_test_run();
}
