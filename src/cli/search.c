/* The command that counts, lists, groups and samples the supports of full rank. */
#include "model/search/search.h"
#include "cli/command.h"
#include "model/advice/advice.h"

#include <glib/gi18n.h>

enum {
  SIZE,
  VALUES,
  CONTAINING,
  COUNT,
  LIMIT,
  SHAPES,
  SAMPLE,
  SEED,
  THREADS
};

typedef struct {
  const CliCall *call;
  QdQuery query;
  guint64 limit;
  guint64 draws;
  guint64 seed;
  guint64 listed;
  guint64 count;
} Search;

static const char *
option_name(int argument)
{
  return cli_search.arguments[argument].option;
}

/* Leaves `number` as it is where the option was not given. */
static gboolean
read_number(guint64 *number, const CliCall *call, int argument, guint64 least, guint64 most,
            GError **error)
{
  return cli_read_number(number, call->values[argument].text, option_name(argument), least, most,
                         error);
}

static gboolean
check_words(const CliCall *call, GError **error)
{
  const char *values = call->values[VALUES].text;
  if (values && !g_str_equal(values, "generic") && !g_str_equal(values, "ones"))
    return cli_refuse(error, _("--values takes “generic” or “ones”, not “%s”"), values);
  if (call->values[SHAPES].text && call->values[SAMPLE].text)
    return cli_refuse(error, _("--shapes and --sample do not go together"));
  if (call->values[SEED].text && !call->values[SAMPLE].text)
    return cli_refuse(error, _("--seed needs --sample"));
  return cli_require_d(call, error);
}

static gboolean
read_search(Search *search, GError **error)
{
  const CliCall *call = search->call;
  const QdFamily *required = call->values[CONTAINING].family;
  if (!check_words(call, error))
    return FALSE;
  guint64 size = MAX(qd_least_size(call->d), 1);
  guint64 threads = 0;
  if (required)
    size = MAX(size, (guint64)qd_family_size(required));
  if (!read_number(&size, call, SIZE, 1, MAX(qd_triple_count(call->d), 1), error) ||
      !read_number(&threads, call, THREADS, 1, QD_MAX_SEARCH_THREADS, error) ||
      !read_number(&search->limit, call, LIMIT, 0, G_MAXINT64, error) ||
      !read_number(&search->draws, call, SAMPLE, 1,
                   MIN(CLI_MAX_DRAWS, CLI_MAX_DRAWN_PARAMETERS / size), error) ||
      !read_number(&search->seed, call, SEED, 0, G_MAXUINT32, error))
    return FALSE;
  gboolean ones = g_strcmp0(call->values[VALUES].text, "ones") == 0;
  search->query = (QdQuery){call->d, (int)size, ones ? QD_VALUES_ONES : QD_VALUES_GENERIC, required,
                            (int)threads};
  if (call->values[COUNT].text)
    search->limit = 0;
  return TRUE;
}

static gboolean
check_query(const QdQuery *query, GError **error)
{
  g_autoptr(GError) refusal = NULL;
  if (qd_query_check(query, &refusal))
    return TRUE;
  if (refusal->code == QD_ERROR_LIMIT && query->d <= QD_MAX_SEARCH_D)
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("%s (“--sample 1000” tries a random sample)"),
                refusal->message);
  else
    g_propagate_error(error, g_steal_pointer(&refusal));
  return FALSE;
}

static gboolean
has_json_list(const Search *search)
{
  return search->call->json && !search->call->values[COUNT].text;
}

static void
begin_list(const Search *search, const char *key)
{
  if (search->call->json)
    qd_json_int(search->call->json, "size", search->query.size);
  if (has_json_list(search))
    qd_json_begin_array(search->call->json, key);
}

static void
end_list(const Search *search)
{
  if (has_json_list(search))
    qd_json_end_array(search->call->json);
}

static gboolean
wants_more(const Search *search)
{
  return search->listed < search->limit && qd_sink_is_open(search->call->out);
}

static void
write_support(Search *search, const char *key, const int *support)
{
  const CliCall *call = search->call;
  search->listed++;
  if (call->json)
    qd_json_begin_array(call->json, key);
  for (int n = 0; n < search->query.size; n++)
    if (call->json)
      qd_json_int(call->json, NULL, support[n]);
    else
      qd_sink_printf(call->out, n > 0 ? " a%d" : "a%d", support[n]);
  if (call->json)
    qd_json_end_array(call->json);
  else
    qd_sink_write(call->out, "\n");
}

static void
write_json_count(const CliCall *call, guint64 count)
{
  g_autofree char *digits = g_strdup_printf("%" G_GUINT64_FORMAT, count);
  qd_json_string(call->json, "count", digits);
}

static void
write_total(const Search *search)
{
  const CliCall *call = search->call;
  if (call->json) {
    write_json_count(call, search->count);
    if (search->draws)
      qd_json_int(call->json, "draws", (gint64)search->draws);
    return;
  }
  qd_sink_printf(call->out, _("Full-rank supports of size %d: %llu"), search->query.size,
                 (unsigned long long)search->count);
  qd_sink_write(call->out, "\n");
  if (search->draws) {
    qd_sink_printf(call->out, _("Random draws: %d"), (int)search->draws);
    qd_sink_write(call->out, "\n");
  }
}

static gboolean
write_run(guint64 first, guint64 length, gpointer data)
{
  Search *search = data;
  g_autofree int *support = g_new(int, search->query.size + 1);
  for (guint64 n = 0; n < length && wants_more(search); n++) {
    qd_query_candidate(support, &search->query, first + n);
    write_support(search, NULL, support);
  }
  return wants_more(search);
}

static gboolean
list_supports(Search *search, GError **error)
{
  if (!check_query(&search->query, error))
    return FALSE;
  begin_list(search, "supports");
  QdProgress *progress = search->call->progress;
  if (wants_more(search) && !qd_search_list(&search->query, write_run, search, progress, error))
    return FALSE;
  end_list(search);
  search->count = search->listed;
  return search->listed < search->limit ||
         qd_search_count(&search->count, &search->query, progress, error);
}

static void
write_shape(Search *search, const QdShape *shape)
{
  const CliCall *call = search->call;
  g_autofree int *support = g_new(int, search->query.size + 1);
  for (int n = 0; n < search->query.size; n++)
    support[n] = qd_triple_number(call->d, qd_family_triple(shape->example, n + 1));
  if (call->json) {
    qd_json_begin_object(call->json, NULL);
    write_json_count(call, shape->count);
  } else {
    qd_sink_printf(call->out, "%10" G_GUINT64_FORMAT " × ", shape->count);
  }
  write_support(search, "support", support);
  if (call->json)
    qd_json_end_object(call->json);
}

static gboolean
list_shapes(Search *search, GError **error)
{
  g_autoptr(GArray) shapes = qd_search_shapes(&search->query, search->call->progress, error);
  if (!shapes)
    return FALSE;
  begin_list(search, "shapes");
  for (guint n = 0; n < shapes->len; n++) {
    const QdShape *shape = &g_array_index(shapes, QdShape, n);
    search->count += shape->count;
    if (wants_more(search))
      write_shape(search, shape);
  }
  end_list(search);
  return TRUE;
}

static gboolean
list_sample(Search *search, GError **error)
{
  g_autoptr(GArray) found = qd_search_sample(&search->query, (int)search->draws,
                                             (guint32)search->seed, search->call->progress, error);
  if (!found)
    return FALSE;
  begin_list(search, "supports");
  for (guint n = 0; n < found->len; n += search->query.size, search->count++)
    if (wants_more(search))
      write_support(search, NULL, &g_array_index(found, int, n));
  end_list(search);
  return TRUE;
}

static gboolean
list(Search *search, GError **error)
{
  if (search->draws)
    return list_sample(search, error);
  return search->call->values[SHAPES].text ? list_shapes(search, error)
                                           : list_supports(search, error);
}

static CliStatus
run_search(const CliCall *call, GError **error)
{
  Search search = {.call = call, .limit = G_MAXUINT64, .seed = 1};
  if (!read_search(&search, error) || !list(&search, error))
    return CLI_FAILED;
  write_total(&search);
  return CLI_YES;
}

const CliCommand cli_search = {
    .name = "search",
    .summary = N_("Count and list the sets of parameters that give full rank"),
    .example = "-d 7 --size 4 --limit 10",
    .arguments =
        {
            [SIZE] = {"K", CLI_WORD,
                      N_("How many parameters are on; by default the fewest possible"), TRUE,
                      "--size"},
            [VALUES] = {"V", CLI_WORD, N_("Their values: generic, the default, or ones"), TRUE,
                        "--values"},
            [CONTAINING] = {"FAMILY", CLI_FAMILY, N_("Only sets that contain its parameters"), TRUE,
                            "--containing"},
            [COUNT] = {NULL, CLI_FLAG, N_("Count without listing"), TRUE, "--count"},
            [LIMIT] = {"N", CLI_WORD, N_("List the first N, but count all"), TRUE, "--limit"},
            [SHAPES] = {NULL, CLI_FLAG, N_("Group the sets that differ by a renaming of indices"),
                        TRUE, "--shapes"},
            [SAMPLE] = {"N", CLI_WORD, N_("Try N random sets instead of all"), TRUE, "--sample"},
            [SEED] = {"S", CLI_WORD, N_("The seed of the sample; by default 1"), TRUE, "--seed"},
            [THREADS] = {"N", CLI_WORD, N_("How many threads work; by default one on each core"),
                         TRUE, "--threads"},
        },
    .limits = CLI_LIMIT_SEARCH,
    .run = run_search,
};
