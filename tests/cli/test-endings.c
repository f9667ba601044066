/* Ctrl-C, a closed pipe, a full disk and a full memory. */
#include "program.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <signal.h>

/* More than a pipe holds, so that writing it proves that the other side reads. */
#define PAST_A_PIPE (1 << 21)

static GStrv
list_commands(void)
{
  g_autofree char *names =
      run_script("cli --help | sed -n '/^Commands:/,/^$/s/^  \\([^ ]*\\).*/\\1/p'", 0);
  GStrv commands = g_strsplit(g_strchomp(names), "\n", -1);
  g_assert_cmpuint(g_strv_length(commands), >, 20);
  return commands;
}

/* The example of each command's --help, with the output going wrong in three ways. */
static void
test_failed_output(void)
{
  g_auto(GStrv) commands = list_commands();
  for (GStrv command = commands; *command; command++) {
    g_autofree char *help =
        g_strdup_printf("cli %s --help | sed -n '$s/-o [^ ]*/-o -/; $s/quadrille-//p'", *command);
    g_autofree char *example = g_strchomp(run_script(help, 0));
    g_autofree char *full = g_strdup_printf("%s >/dev/full", example);
    g_autofree char *closed = g_strdup_printf("mkfifo p; exec 3<>p 4>p 3<&-; %s >&4", example);
    g_autofree char *capped = g_strdup_printf("ulimit -f 0; %s >f", example);
    expect_refusal(full, "Standard output: *No space left*");
    expect_refusal(closed, "Standard output: *Broken pipe");
    expect_refusal(capped, "Standard output: *File too large");
  }
  expect_refusal("cli --help >/dev/full", "Standard output: *No space left*");
  expect_refusal("cli export 123 --format pdf >/dev/full", "Standard output: *No space left*");
  /* The whole list has 4 × 10⁹ lines. */
  expect_refusal("ulimit -t 30; cli search -d 7 --size 17 >/dev/full",
                 "Standard output: *No space left*");
}

static void
test_failed_file(void)
{
  expect_text("echo old >f; for format in latex svg pdf png; do "
              "(ulimit -f 1; cli export 123 -d 12 --format $format -o f 2>&1; echo $?) | cat; "
              "done; cat f; ls -A",
              0, "quadrille-cli: f: *too large\n2\n*: f: *\n2\n*: f: *\n2\n*: f: *\n2\nold\nf\n");
  expect_text("echo old >f; cli export 123 -d 99 --format png -o f 2>/dev/null; cat f; ls -A", 0,
              "old\nf\n");
  expect_refusal("cli export 123 --format csv -o /dev/full", "/dev/full: *No space left*");
  expect_refusal("cli export 123 --format csv -o no/f", "no/f: No such file or directory");
}

/* As the cap rises, memory runs out in reading and then in computing. */
static void
test_full_memory(void)
{
  if (!g_getenv("CAP_MEMORY")) {
    g_test_skip("The sanitizers allow no cap on memory");
    return;
  }
  const char *input = "awk 'BEGIN { for (i = 1; i <= 100; i++) { for (j = 1; j <= 100; j++) printf "
                      "\"%de500 \", i * j % 7 + 1; print \"\" } }' >q; "
                      "{ echo d=100; seq -f a%g 161700; } >a; ulimit -t 30; ";
  for (int megabytes = 70; megabytes <= 190; megabytes += 15) {
    g_autofree char *script =
        g_strdup_printf("%s ulimit -v %d000; cli apply q a", input, megabytes);
    expect_refusal(script, "There is not enough memory");
  }
}

static void
allow_interrupts(gpointer unused)
{
  /* A background job ignores the one, and nohup the other. */
  (void)signal(SIGINT, SIG_DFL);
  (void)signal(SIGHUP, SIG_DFL);
}

static GSubprocess *
start(const char *arguments)
{
  g_autofree char *script = g_strconcat("ulimit -t 60; exec \"$QUADRILLE_CLI\" ", arguments, NULL);
  g_autoptr(GSubprocessLauncher) launcher =
      g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_launcher_set_child_setup(launcher, allow_interrupts, NULL, NULL);
  g_test_message("%s", script);
  GSubprocess *program = g_subprocess_launcher_spawn(launcher, NULL, "/bin/sh", "-c", script, NULL);
  g_assert_nonnull(program);
  return program;
}

/* It dies of the signal, without a word. */
static void
interrupt(GSubprocess *program, int number)
{
  char byte = 0;
  g_subprocess_send_signal(program, number);
  g_assert_true(g_subprocess_wait(program, NULL, NULL));
  g_assert_true(g_subprocess_get_if_signaled(program));
  g_assert_cmpint(g_subprocess_get_term_sig(program), ==, number);
  g_assert_cmpint(g_input_stream_read(g_subprocess_get_stderr_pipe(program), &byte, 1, NULL, NULL),
                  ==, 0);
}

static void
test_interrupt_while_reading(void)
{
  static const char *const calls[] = {"rank -",
                                      "show C -",
                                      "hat -",
                                      "apply - 123",
                                      "isometry - 123",
                                      "find-q - 123",
                                      "normal-form -",
                                      "simplify -",
                                      "hints -",
                                      "complete -",
                                      "prune -",
                                      "critical a1 -",
                                      "search --containing -",
                                      "minors -",
                                      "algebra -",
                                      "classify -",
                                      "check -",
                                      "recognise -",
                                      "export - --format csv"};
  for (gsize n = 0; n < G_N_ELEMENTS(calls); n++) {
    g_autoptr(GSubprocess) program = start(calls[n]);
    g_autofree char *spaces = g_strnfill(PAST_A_PIPE, ' ');
    g_assert_true(g_output_stream_write_all(g_subprocess_get_stdin_pipe(program), spaces,
                                            PAST_A_PIPE, NULL, NULL, NULL));
    interrupt(program, SIGINT);
  }
}

/* Each has more to write than a pipe holds, so it cannot end by itself. */
static void
test_interrupt_while_writing(void)
{
  static const char *const calls[] = {"search -d 7 --size 17", "show C -d 100 --json",
                                      "export --symbols -d 100 --format csv"};
  for (gsize n = 0; n < G_N_ELEMENTS(calls); n++) {
    g_autoptr(GSubprocess) program = start(calls[n]);
    char byte = 0;
    g_assert_cmpint(
        g_input_stream_read(g_subprocess_get_stdout_pipe(program), &byte, 1, NULL, NULL), ==, 1);
    interrupt(program, SIGINT);
  }
}

static int
count_files(const char *folder)
{
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  int count = 0;
  while (g_dir_read_name(dir))
    count++;
  return count;
}

static void
test_interrupt_keeps_file(void)
{
  static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
  g_autofree char *folder = g_dir_make_tmp("quadrille-XXXXXX", NULL);
  g_autofree char *path = g_build_filename(folder, "f", NULL);
  g_autofree char *quoted = g_shell_quote(path);
  g_autofree char *call =
      g_strconcat("export --symbols -d 100 --what free-form --format csv -o ", quoted, NULL);
  g_assert_true(g_file_set_contents(path, "old", -1, NULL));

  for (gsize n = 0; n < G_N_ELEMENTS(signals); n++) {
    g_autoptr(GSubprocess) program = start(call);
    g_autofree char *contents = NULL;
    /* It has 25 million cells to write. The identifier is gone once it has ended. */
    while (count_files(folder) == 1 && g_subprocess_get_identifier(program))
      g_usleep(1000);
    interrupt(program, signals[n]);
    g_assert_cmpint(count_files(folder), ==, 1);
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, "old");
  }
  g_unlink(path);
  g_rmdir(folder);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/endings/failed-output", test_failed_output);
  g_test_add_func("/endings/failed-file", test_failed_file);
  g_test_add_func("/endings/full-memory", test_full_memory);
  g_test_add_func("/endings/interrupt-while-reading", test_interrupt_while_reading);
  g_test_add_func("/endings/interrupt-while-writing", test_interrupt_while_writing);
  g_test_add_func("/endings/interrupt-keeps-file", test_interrupt_keeps_file);
  return g_test_run();
}
