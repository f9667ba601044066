#include "model/core/presets.h"
#include "model/document/file.h"
#include "model/document/scenes.h"
#include "model/read/read.h"
#include "support.h"

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define HEAD "{\"format\":\"quadrille\",\"version\":1,\"d\":3,\"parameters\":{}"
#define SCENE HEAD ",\"scenes\":[{\"d\":3,\"parameters\":{}"
#define NOBODY 65534

static QdWork *
random_edit(const QdWork *work, GRand *random)
{
  int d = qd_work_d(work);
  g_autoptr(QdFamily) family = qd_test_random_family(d, 4, 30, random);
  g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, 3, random);
  g_autoptr(QdMatrix) x = qd_test_random_matrix(qd_pair_count(d), d, 1, random);

  switch (g_rand_int_range(random, 0, 7)) {
  case 5: {
    g_autoptr(QdWork) cut =
        qd_work_scene_count(work) > 2 ? qd_work_with_scene_removed(work, 2) : qd_work_ref(work);
    return qd_work_with_scene_added(
        cut, 1, &(QdScene){(char *)"“A” \"<b>\" \\ 100% $x$\n", cut, (char *)"matrices", d >= 3});
  }
  case 0:
    return qd_work_with_family(work, family);
  case 1:
    return qd_work_with_q(work, q);
  case 2:
    return qd_work_with_x(work, x);
  case 3:
    return qd_work_with_target(work, g_rand_boolean(random) ? family : NULL);
  case 4:
    return qd_work_with_abelian_dimension(work, g_rand_int_range(random, 0, 4));
  default:
    return qd_work_with_d(work, g_rand_int_range(random, 1, 12));
  }
}

static QdWork *
some_work(void)
{
  g_autoptr(QdFamily) family = qd_family_new_ones(8);
  return qd_work_new(family);
}

static void
test_round_trips(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdWork) work = some_work();

  for (int n = 0; n < 300; n++) {
    g_autoptr(QdWork) before = work;
    g_autoptr(GError) error = NULL;
    g_auto(QdOpening) opening = {6};
    work = random_edit(before, random);
    g_autoptr(GBytes) bytes = qd_work_to_bytes(work);
    g_autoptr(QdWork) read = qd_work_parse(g_bytes_get_data(bytes, NULL),
                                           (gssize)g_bytes_get_size(bytes), &opening, &error);
    g_assert_no_error(error);
    g_assert_true(opening.is_document && qd_work_equal(read, work));
  }
}

static void
test_values_need_version_2(void)
{
  static const char *const keys[] = {
      "\"parameters\":{\"1\":\"(1+sqrt(5))/2\"}",
      "\"parameters\":{},\"target\":\"root(x^3-x-1,1)*123\"",
      "\"parameters\":{},\"q\":[\"1 0 I\",\"0 t 0\",\"0 0 1/(t+1)\"]",
      "\"parameters\":{\"1\":\"lambda\"},\"at\":[\"lambda=-sqrt(2)\"],\"member\":true",
  };
  for (gsize n = 0; n < G_N_ELEMENTS(keys); n++) {
    g_autoptr(GError) error = NULL;
    g_auto(QdOpening) opening = {6};
    g_autofree char *text =
        g_strdup_printf("{\"format\":\"quadrille\",\"version\":2,\"d\":3,%s}", keys[n]);
    g_autoptr(QdWork) work = qd_work_parse(text, -1, &opening, &error);
    g_assert_no_error(error);
    g_assert_true(!work->family || !work->target || !work->q);
    g_autoptr(GBytes) bytes = qd_work_to_bytes(work);
    g_autofree char *written = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_autoptr(QdWork) read = qd_work_parse(written, -1, &opening, &error);
    g_assert_no_error(error);
    g_assert_true(qd_work_equal(read, work));
    g_assert_true(g_regex_match_simple("\"version\" ?: ?2", written, 0, 0));
  }
}

static void
test_version_1(void)
{
  g_autoptr(GFile) file = g_file_new_for_path("version-1.quadrille");
  g_autoptr(GError) error = NULL;
  g_auto(QdOpening) opening = {6};
  g_autoptr(QdWork) work = qd_work_load(file, &opening, &error);

  g_assert_no_error(error);
  qd_assert_text(qd_family_to_string(work->target), "1/5*123");
  qd_assert_text(qd_test_matrix_to_gap(work->q), "[[0,1,0],[1,0,0],[0,0,1/2]]");
  qd_assert_text(qd_test_matrix_to_gap(work->x), "[[0,0,1],[0,0,0],[0,0,0]]");
  qd_assert_text(qd_test_matrix_to_gap(work->abelian), "[[1,-1/3]]");
  g_assert_cmpstr(qd_work_scene(work, 1)->caption, ==, "Two triples");
  qd_assert_text(qd_family_to_string(qd_work_scene(work, 1)->work->family), "123+456");
  g_autoptr(QdWork) grown = qd_work_with_d(work, 5);
  g_autoptr(QdWork) toggled = qd_work_with_toggled(grown, (QdTriple){1, 2, 5});
  qd_assert_text(qd_family_to_string(toggled->family), "-2/5*123+124+7*125");
}

#define EVERY_KEY                                                                                  \
  "\"d\":2,\"parameters\":{},\"remembered\":\"7*125\",\"abelian\":[\"1 -1/3\"],"                   \
  "\"q\":[\"0 1\",\"1 0\"],\"x\":[\"1 2\"],\"target\":\"0\",\"parked_family\":\"2*123\","          \
  "\"parked_target\":\"3*123\",\"parked_q\":[\"0 1 5\",\"1 0 0\",\"0 0 4\"],"                      \
  "\"points\":[\"100 500\",\"900 500\"]"

static void
test_version_1_with_every_key(void)
{
  g_autoptr(GError) error = NULL;
  g_auto(QdOpening) opening = {6};
  g_autoptr(QdWork) work = qd_work_parse(
      "{\"format\":\"quadrille\",\"version\":1," EVERY_KEY
      ",\"scenes\":[{\"caption\":\"One\",\"page\":\"isometry\",\"selected\":0," EVERY_KEY "}]}",
      -1, &opening, &error);
  g_assert_no_error(error);
  g_assert_cmpstr(qd_work_scene(work, 1)->page, ==, "isometry");
  g_assert_true(qd_work_equal_on_stage(work, qd_work_scene(work, 1)->work));
  qd_assert_text(qd_test_matrix_to_gap(work->x), "[[1,2]]");
  qd_assert_text(qd_test_matrix_to_gap(work->points), "[[100,500],[900,500]]");
  g_autoptr(QdWork) grown = qd_work_with_d(work, 3);
  qd_assert_text(qd_family_to_string(grown->family), "2*123");
  qd_assert_text(qd_family_to_string(grown->target), "3*123");
  qd_assert_text(qd_test_matrix_to_gap(grown->q), "[[0,1,5],[1,0,0],[0,0,4]]");
}

static char *
written(const QdWork *work)
{
  g_autoptr(GBytes) bytes = qd_work_to_bytes(work);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

/* Both files are as their version's program wrote them. */
static void
test_each_version_is_written_back(void)
{
  static const char *const paths[] = {"version-1.quadrille", "version-2.quadrille"};
  for (gsize n = 0; n < G_N_ELEMENTS(paths); n++) {
    g_autofree char *text = NULL;
    g_auto(QdOpening) opening = {6};
    g_assert_true(g_file_get_contents(paths[n], &text, NULL, NULL));
    g_autoptr(QdWork) work = qd_work_parse(text, -1, &opening, NULL);
    qd_assert_text(written(work), text);
  }
}

static void
test_each_option_is_kept_and_needs_version_2(void)
{
  static const QdSceneOptions options[] = {{.values = TRUE},
                                           {.without_hints = TRUE},
                                           {.figure = QD_FIGURE_HAT},
                                           {.figure = QD_FIGURE_TITLE},
                                           {.grid = QD_GRID_SHOWN},
                                           {.grid = QD_GRID_HIDDEN},
                                           {.adjoints = 1U << 20 | 2},
                                           {.steps_taken = 1},
                                           {.steps_taken = QD_LAST_STEP},
                                           {.entry = {190, 2}},
                                           {.size = 4}};
  g_autoptr(QdWork) work = some_work();

  for (gsize n = 0; n < G_N_ELEMENTS(options); n++) {
    g_autoptr(QdWork) deck = qd_work_with_scene_added(
        work, 1, &(QdScene){(char *)"", work, (char *)"", .options = options[n]});
    g_autofree char *text = written(deck);
    g_auto(QdOpening) opening = {6};
    g_autoptr(QdWork) read = qd_work_parse(text, -1, &opening, NULL);
    g_assert_nonnull(strstr(text, "\"version\" : 2"));
    g_assert_true(qd_scene_options_equal(&qd_work_scene(read, 1)->options, &options[n]));
  }
}

static void
test_refusals(void)
{
  static const char *const cases[][2] = {
      {"{\"format\":\"quadrille\",\"version\":3,?", "version 3"},
      {"{\"format\":\"quadrille\",\"d\":3,\"parameters\":{}}", "version"},
      {HEAD, "column"},
      {HEAD ",\"q\":[\"1 0\",\"0 1\"]}", "\"q\": Q is 2×2"},
      {HEAD ",\"q\":7}", "\"q\": Line 1, column 61: Unexpected “7”. A list"},
      {HEAD ",\"target\":\"123\",\"target\":\"0\"}",
       "column 73: The key \"target\" is given twice"},
      {HEAD ",\"parameters\":{\"1\":\"2\"}}", "\"parameters\" is given twice"},
      {HEAD ",\"target\":\"123\",\"\\u0074arget\":\"0\"}", "no such key"},
      {HEAD ",\"caption\":\"\"}", "no such key"},
      {HEAD ",\"scenes\":[],\"scenes\":[]}", "\"scenes\" is given twice"},
      {SCENE ",\"page\":\"a\",\"page\":\"b\"}]}", "Scene 1: Line 1, column 102: The key \"page\""},
      {HEAD ",\"scenes\":[{\"d\":3,\"parameters\":{\"1\":\"1\",\"1\":\"2\"}}]}",
       "two different values"},
      {SCENE ",\"scenes\":[]}]}", "no such key"},
      {SCENE ",\"selected\":2}]}", "\"selected\""},
      {SCENE ",\"step\":0}]}", "\"step\": Line 1, column 97: A whole number"},
      {SCENE ",\"step\":2.5}]}", "column 98"},
      {SCENE ",\"figure\":\"cat\"}]}", "The choices are \"page\", \"hat\""},
      {SCENE ",\"grid\":1}]}", "true or false"},
      {SCENE ",\"adjoints\":[21]}]}", "from 1 to 20"},
      {SCENE ",\"entry\":[1]}]}", "\"entry\""},
      {SCENE ",\"selected\":null}]}", "\"selected\""},
      {SCENE ",\"points\":[\"1 2 3\"]}]}", "two coordinates"},
      {SCENE ",\"caption\":\"a\\u0000b\"}]}", "no character"},
      {SCENE ",\"caption\":\"\\ud800 and so on\"}]}", "no character"},
      {SCENE ",\"caption\":\"\\udc00\\ud800\"}]}", "no character"},
      {SCENE ",\"caption\":\"\\377\"}]}", "no character"},
      {HEAD ",\"abelian\":[\"1 0\"]}", "\"abelian\""},
      {HEAD ",\"target\":\"124\"}", "\"target\""},
      {HEAD ",\"parked_family\":\"123\"}", "above d"},
      {HEAD ",\"taget\":\"123\"}", "no such key"},
      {SCENE ",\"caption\":\"\xc4\xe3\"}]}", "UTF-8"},
      {HEAD ",\"format\":\"other\"}", "\"format\" is given twice"},
      {"{\"format\":\"Quadrille \",\"version\":1,\"d\":3,\"parameters\":{},\"q\":7}", "\"q\": "},
      {"{\"format\":\"quadrille\",\"version\":1.9,\"d\":3,\"parameters\":{}}", "whole number"},
      {"d=21; a1", "quadrille-cli"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(GError) error = NULL;
    g_auto(QdOpening) opening = {6};
    g_assert_null(qd_work_parse(cases[n][0], -1, &opening, &error));
    if (!strstr(error->message, cases[n][1]))
      g_error("%s: %s", cases[n][0], error->message);
  }
  g_assert_null(qd_family_parse(
      "{\"format\":\"quadrille\",\"version\":3,\"d\":3,\"parameters\":{}}", -1, 0, NULL));
}

static void
test_scenes_are_exact(void)
{
  const char *text =
      HEAD ",\"scenes\":[{\"caption\":\"\\u00e9\\ud835\\udcac\\/\\t\\u001f\",\"d\":4,"
           "\"parameters\":{\"1\":0.1,\"2\":123456789012345678901234567890}}]}";
  g_auto(QdOpening) opening = {6};
  g_autoptr(QdWork) work = qd_work_parse(text, -1, &opening, NULL);
  const QdScene *scene = qd_work_scene(work, 1);
  g_assert_cmpstr(scene->caption, ==, "é𝒬/\t\x1f");
  qd_assert_text(qd_family_to_string(scene->work->family),
                 "1/10*123+123456789012345678901234567890*124");

  g_autoptr(GBytes) bytes = qd_work_to_bytes(work);
  g_assert_null(memchr(g_bytes_get_data(bytes, NULL), '\x1f', g_bytes_get_size(bytes)));
}

static gboolean
parses_with_scenes(int count, const char *target)
{
  g_autoptr(GString) text = g_string_new(HEAD ",\"scenes\":[");
  for (int n = 1; n <= count; n++)
    g_string_append_printf(text, "{\"d\":3,\"parameters\":{},\"target\":\"%s\"}%s", target,
                           n < count ? "," : "]}");
  g_autoptr(GError) error = NULL;
  g_auto(QdOpening) opening = {6};
  g_autoptr(QdWork) work = qd_work_parse(text->str, -1, &opening, &error);
  g_assert_true(work || g_error_matches(error, QD_ERROR, QD_ERROR_LIMIT));
  return work != NULL;
}

static void
test_limits(void)
{
  g_assert_true(parses_with_scenes(500, "0"));
  g_assert_false(parses_with_scenes(501, "0"));
  g_assert_true(parses_with_scenes(200, "1e99999*123"));
  g_assert_false(parses_with_scenes(201, "1e99999*123"));
}

/* Saves over a file that holds `old`, under a hardship, and expects it to stay whole. */
static void
expect_old_file(const char *old, void (*hardship)(const char *folder))
{
  g_autofree char *folder = g_dir_make_tmp("quadrille-XXXXXX", NULL);
  g_autofree char *path = g_build_filename(folder, "old.quadrille", NULL);
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autoptr(QdWork) work = some_work();
  g_autofree char *after = NULL;
  int status = 0;

  g_assert_true(g_file_set_contents(path, old, -1, NULL));
  g_chmod(path, 0666);
  pid_t child = fork();
  if (child == 0) {
    if (hardship)
      hardship(folder);
    _exit(qd_work_save(work, file, NULL, NULL) ? 0 : 1);
  }
  waitpid(child, &status, 0);
  g_assert_cmpint(status, !=, 0);
  g_assert_true(g_file_get_contents(path, &after, NULL, NULL));
  g_assert_cmpstr(after, ==, old);

  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  g_chmod(folder, 0700);
  for (const char *name = g_dir_read_name(dir); name; name = g_dir_read_name(dir)) {
    g_autofree char *left = g_build_filename(folder, name, NULL);
    g_unlink(left);
  }
  g_rmdir(folder);
}

/* The signal for a file past its limit kills the process in the middle of the write. */
static void
kill_while_writing(const char *folder)
{
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, 100});
}

static void
fill_disk(const char *folder)
{
  signal(SIGXFSZ, SIG_IGN);
  kill_while_writing(folder);
}

static void
lock_folder(const char *folder)
{
  g_chmod(folder, 0555);
  if (getuid() == 0 && setuid(NOBODY) != 0)
    _exit(0);
}

static void
test_failed_saves(void)
{
  expect_old_file("123", kill_while_writing);
  expect_old_file("123", fill_disk);
  expect_old_file("123", lock_folder);
  expect_old_file("{\"format\":\"quadrille\",\"version\":3}", NULL);
}

static void
test_link_and_mode_are_kept(void)
{
  g_autofree char *folder = g_dir_make_tmp("quadrille-XXXXXX", NULL);
  g_autofree char *path = g_build_filename(folder, "real", NULL);
  g_autofree char *link = g_build_filename(folder, "link", NULL);
  g_autoptr(GFile) file = g_file_new_for_path(link);
  g_autoptr(QdWork) work = some_work();
  GStatBuf info;

  g_assert_true(g_file_set_contents_full(path, "", 0, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
  g_assert_cmpint(symlink(path, link), ==, 0);
  g_assert_true(qd_work_save(work, file, NULL, NULL));
  g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
  g_assert_cmpint(g_stat(path, &info), ==, 0);
  g_assert_true((info.st_mode & 0777) == 0600 && info.st_size > 0);
  g_unlink(link);
  g_unlink(path);
  g_rmdir(folder);
}

static gboolean
save_to(const char *path)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autoptr(QdWork) work = some_work();
  return qd_work_save(work, file, NULL, NULL);
}

static void
test_links_without_a_file(void)
{
  g_autofree char *folder = g_dir_make_tmp("quadrille-XXXXXX", NULL);
  g_autofree char *path = g_build_filename(folder, "real", NULL);
  g_autofree char *link = g_build_filename(folder, "link", NULL);

  g_assert_cmpint(symlink("real", link), ==, 0);
  g_assert_true(save_to(link));
  g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
  g_assert_cmpint(g_unlink(path), ==, 0);

  g_assert_cmpint(symlink("link", path), ==, 0);
  g_assert_false(save_to(link));
  g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
  g_unlink(link);
  g_unlink(path);
  g_assert_cmpint(g_rmdir(folder), ==, 0);
}

/* As in “-o /dev/stdout >> log”, and then with a log that has no name any more. */
static void
test_open_descriptor(void)
{
  g_autofree char *path = NULL;
  int descriptor = g_file_open_tmp("quadrille-XXXXXX", &path, NULL);
  g_autofree char *link = g_strdup_printf("/proc/self/fd/%d", descriptor);
  g_autoptr(GFile) file = g_file_new_for_path(link);
  g_autoptr(GBytes) bytes = g_bytes_new_static("new ", 4);
  char contents[16] = "";

  g_assert_cmpint(write(descriptor, "old ", 4), ==, 4);
  g_assert_true(qd_file_replace(file, bytes, NULL, NULL));
  g_unlink(path);
  g_assert_true(qd_file_replace(file, bytes, NULL, NULL));
  g_assert_cmpint(pread(descriptor, contents, sizeof contents - 1, 0), >, 0);
  g_assert_cmpstr(contents, ==, "old new new ");
  close(descriptor);
}

static void
test_owner_is_kept(void)
{
  g_autofree char *path = NULL;
  GStatBuf info;

  close(g_file_open_tmp("quadrille-XXXXXX", &path, NULL));
  if (getuid() == 0 && chown(path, NOBODY, NOBODY) == 0) {
    g_assert_true(save_to(path));
    g_assert_cmpint(g_stat(path, &info), ==, 0);
    g_assert_true(info.st_uid == NOBODY && info.st_gid == NOBODY && info.st_size > 0);
  } else {
    g_test_skip("Only root can give a file away");
  }
  g_unlink(path);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/document/round-trips", test_round_trips);
  g_test_add_func("/document/version-1", test_version_1);
  g_test_add_func("/document/values-need-version-2", test_values_need_version_2);
  g_test_add_func("/document/version-1-with-every-key", test_version_1_with_every_key);
  g_test_add_func("/document/refusals", test_refusals);
  g_test_add_func("/document/scenes-are-exact", test_scenes_are_exact);
  g_test_add_func("/document/limits", test_limits);
  g_test_add_func("/document/failed-saves", test_failed_saves);
  g_test_add_func("/document/link-and-mode", test_link_and_mode_are_kept);
  g_test_add_func("/document/links-without-a-file", test_links_without_a_file);
  g_test_add_func("/document/open-descriptor", test_open_descriptor);
  g_test_add_func("/document/owner", test_owner_is_kept);
  g_test_add_func("/document/each-version-is-written-back", test_each_version_is_written_back);
  g_test_add_func("/document/each-option-is-kept-and-needs-version-2",
                  test_each_option_is_kept_and_needs_version_2);
  return g_test_run();
}
