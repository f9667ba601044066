/* The command slides. */
#include "cli/command.h"
#include "model/document/file.h"

#include <glib/gi18n.h>

enum {
  DOCUMENT,
  OUTPUT,
  ASPECT,
  TOUR
};

static QdWork *
read_document(const char *path, GError **error)
{
  g_auto(QdOpening) opening = {0};
  if (!g_str_equal(path, "-")) {
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return qd_work_load(file, &opening, error);
  }
  g_autoptr(GBytes) bytes = cli_read_file(path, error);
  return bytes ? qd_work_parse(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes),
                               &opening, error)
               : NULL;
}

static gboolean
check_choice(const CliValue *values, GError **error)
{
  const char *aspect = values[ASPECT].text;
  if (!values[DOCUMENT].text == !values[TOUR].text)
    return cli_refuse(error, _("Give either a document or --tour"));
  if (aspect && !g_str_equal(aspect, "16:9") && !g_str_equal(aspect, "4:3"))
    return cli_refuse(error, _("--aspect is 16:9 or 4:3, not “%s”"), aspect);
  if (!values[OUTPUT].text)
    return cli_refuse(error, _("%s is missing; see “quadrille-cli %s --help”"), "-o", "slides");
  /* The slip “slides -o talk.quadrille talk.pdf”, or a repeated name, must not cost the talk. */
  return !g_str_has_suffix(values[OUTPUT].text, ".quadrille") ||
         cli_refuse(error, _("“%s” is the name of a document; the slides are a PDF"),
                    values[OUTPUT].text);
}

static CliStatus
run_slides(const CliCall *call, GError **error)
{
  const CliValue *values = call->values;
  if (!check_choice(values, error))
    return CLI_FAILED;
  g_autoptr(QdWork) work =
      values[TOUR].text ? qd_work_new_tour() : read_document(values[DOCUMENT].text, error);
  QdSubject subject = {.deck = {work, g_strcmp0(values[ASPECT].text, "4:3") == 0}};
  return work && cli_write_subject(call, values[OUTPUT].text, &subject, QD_FORMAT_PDF, error)
             ? CLI_YES
             : CLI_FAILED;
}

const CliCommand cli_slides = {
    .name = "slides",
    .summary = N_("Write the scenes of a document as a PDF, a page for each"),
    .example = "--tour -o tour.pdf",
    .arguments =
        {
            [DOCUMENT] = {"DOCUMENT", CLI_WORD, N_("A .quadrille file with scenes"), TRUE},
            [OUTPUT] = {"FILE", CLI_WORD, N_("The PDF to write"), TRUE, "-o"},
            [ASPECT] = {"RATIO", CLI_WORD, N_("16:9, which is the default, or 4:3"), TRUE,
                        "--aspect"},
            [TOUR] = {NULL, CLI_FLAG, N_("Take the built-in tour in place of a document"), TRUE,
                      "--tour"},
        },
    .run = run_slides,
    .without_d = TRUE,
    .writes_own_format = TRUE,
};
