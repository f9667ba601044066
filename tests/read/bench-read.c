/* Reading time and peak memory, at one and about ten times the size. A peak belongs to a process,
 * so the program runs itself for each measurement, with the spelling and d as arguments. */
#include "bench.h"
#include "model/read/read.h"

static const struct {
  const char *name, *head, *between, *tail;
} spellings[] = {
    {"trivector", "", "+", ""},
    {"parameters", "d=%; ", "; ", ""},
    {"CSV", "i,j,k,value\n", "\n", ""},
    {"JSON", "{\"d\": %, \"parameters\": {", ", ", "}}"},
    {"matrix", "", "", ""},
};
enum {
  TRIVECTOR,
  PARAMETERS,
  CSV,
  JSON,
  MATRIX
};

static void
append_c(GString *text, int d)
{
  for (int row = 1; row <= d; row++)
    QD_FOR_EACH_PAIR (pair, d)
      g_string_append_printf(text, "%d/7%c", qd_signed_parameter(d, pair.i, row, pair.j),
                             pair.i == d - 1 ? '\n' : ',');
}

static void
append_values(GString *text, int spelling, int d)
{
  QD_FOR_EACH_TRIPLE (t, d) {
    int n = qd_triple_number(d, t);
    g_string_append(text, n > 1 ? spellings[spelling].between : "");
    if (spelling == TRIVECTOR)
      g_string_append_printf(text, "%d/7*(%d,%d,%d)", n, t.i, t.j, t.k);
    else if (spelling == CSV)
      g_string_append_printf(text, "%d,%d,%d,%d/7", t.i, t.j, t.k, n);
    else
      g_string_append_printf(text, spelling == JSON ? "\"%d\": \"%d/7\"" : "a%d=%d/7", n, n);
  }
}

static void
read_text(gpointer text)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdFamily) family = qd_family_parse(text, -1, 0, &error);
  g_assert_no_error(error);
}

static void
measure(int spelling, const char *d_text)
{
  int d = (int)g_ascii_strtoll(d_text, NULL, 10);
  g_autoptr(GString) text = g_string_new(spellings[spelling].head);
  g_string_replace(text, "%", d_text, 1);
  if (spelling == MATRIX)
    append_c(text, d);
  else
    append_values(text, spelling, d);
  g_string_append(text, spellings[spelling].tail);
  double before = qd_bench_peak_megabytes();
  read_text(text->str);
  double growth = qd_bench_peak_megabytes() - before;
  qd_bench_row_with(qd_bench_name("read %s, d = %d", spellings[spelling].name, d),
                    qd_bench_time(read_text, text->str),
                    "%.1f MB more at the peak, for %.2f MB of text", growth,
                    (double)text->len / (1 << 20));
}

int
main(int argc, char **argv)
{
  static const char *const sizes[] = {"47", "100"};
  for (int spelling = TRIVECTOR; spelling <= MATRIX; spelling++) {
    if (argc == 3 && g_str_equal(argv[1], spellings[spelling].name))
      measure(spelling, argv[2]);
    for (gsize n = 0; argc == 1 && n < G_N_ELEMENTS(sizes); n++) {
      const char *command[] = {argv[0], spellings[spelling].name, sizes[n], NULL};
      int status = 0;
      if (!g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL, NULL,
                        &status, NULL) ||
          status != 0)
        return 1;
    }
  }
  return 0;
}
