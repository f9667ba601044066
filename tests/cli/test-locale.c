/* Spanish has a decimal comma and a translation. In Turkish the small letter of I is not i. */
#include "model/document/file.h"
#include "model/document/scenes.h"
#include "program.h"

#include <locale.h>

#define FAMILY " '0.5*123-1e4*145' "

static const char *const locales[] = {"es_ES.UTF-8", "tr_TR.UTF-8"};

/* Some scripts end with status 1, so the status is compared as part of the output. */
static void
expect_same(const char *script)
{
  g_autofree char *line = g_strdup_printf("%s; echo status $?", script);
  g_autofree char *usual = run_script(line, 0);
  for (gsize n = 0; n < G_N_ELEMENTS(locales); n++) {
    g_autofree char *local =
        g_strdup_printf("export LC_ALL=%s LANGUAGE=%.2s; %s", locales[n], locales[n], line);
    g_autofree char *found = run_script(local, 0);
    g_assert_cmpstr(found, ==, usual);
  }
}

static void
test_locales_are_in_force(void)
{
  expect_text("export LC_ALL=es_ES.UTF-8; cli rank 123", 0, "Rango 3 de 3*");
  expect_text("export LC_ALL=tr_TR.UTF-8; env printf %.1f 1", 0, "1,0");
}

static void
test_json(void)
{
  expect_same(
      "for c in $(cli --help --json | sed -n '/^Commands:/,/^$/s/^  \\([^ ]*\\).*/\\1/p'); do "
      "eval \"$(cli $c -h | sed -n '$s/ --format latex//; $s/quadrille-//p') --json\" || exit; "
      "done");
  /* These hold sentences and decimals. */
  expect_same(
      "cli complete 123 -d 4 --json; cli check '[1] ' --json; cli recognise '[x,y]=z' --json; "
      "cli find-q 123+456 135-146-236-245 --field C --timeout 1e3 --json; cli rank 12 --json 2>&1");
}

static void
test_exports(void)
{
  expect_same("for f in json csv latex gap sage mathematica; do cli export" FAMILY "--format $f; "
              "cli export" FAMILY "--what METRIC --format $f; done; "
              "for f in json csv latex; do cli export" FAMILY
              "--what brackets --format $f -o f; cat f; done");
  expect_same("cli catalogue --format latex; cli catalogue --dimensions R --format latex");
  /* A PDF holds the time, unless this gives one. */
  expect_same(
      "export SOURCE_DATE_EPOCH=1; for f in svg pdf png; do for w in C brackets diagram; do "
      "cli export" FAMILY "--what $w --format $f | cksum; done; done");
}

static void
test_reading(void)
{
  expect_same("printf 'I;J;K;VALUE\\n1;2;3;0,5\\n' | cli export - --format MATHEMATICA; cli hat "
              "'MATRIX([[1.5,0],[0,1]])' --json");
}

static void
test_documents(void)
{
  g_autoptr(QdWork) tour = qd_work_new_tour();
  g_autoptr(GBytes) usual = qd_work_to_bytes(tour);
  for (gsize n = 0; n < G_N_ELEMENTS(locales); n++) {
    g_assert_nonnull(setlocale(LC_ALL, locales[n]));
    g_auto(QdOpening) opening = {6};
    g_autoptr(QdWork) read = qd_work_parse(g_bytes_get_data(usual, NULL),
                                           (gssize)g_bytes_get_size(usual), &opening, NULL);
    g_autoptr(GBytes) written = qd_work_to_bytes(read);
    g_assert_nonnull(setlocale(LC_ALL, "C"));
    g_assert_true(g_bytes_equal(written, usual));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_autofree char *folder = g_dir_make_tmp("quadrille-XXXXXX", NULL);
  g_setenv("LOCALES", folder, TRUE);
  expect_text(
      "for l in es_ES tr_TR; do localedef -i $l -f UTF-8 \"$LOCALES/$l.UTF-8\" & done; wait", 0,
      "");
  g_setenv("LOCPATH", folder, TRUE);

  g_test_add_func("/locale/in-force", test_locales_are_in_force);
  g_test_add_func("/locale/json", test_json);
  g_test_add_func("/locale/exports", test_exports);
  g_test_add_func("/locale/reading", test_reading);
  g_test_add_func("/locale/documents", test_documents);
  int status = g_test_run();
  expect_text("rm -r \"$LOCALES\"", 0, "");
  return status;
}
