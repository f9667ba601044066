/* A command describes itself, and gets its arguments already read and at one d. To add one, define
 * its CliCommand in the file of its subject, declare it below and list it in main.c. */
#pragma once

#include "cli/limit.h"
#include "cli/watch.h"
#include "model/classify/classes.h"
#include "model/formats/json-writer.h"
#include "model/read/check.h"
#include "model/recognise/recognise.h"
#include "render/export.h"

#define CLI_MAX_ARGUMENTS 12

typedef enum {
  CLI_YES = 0,
  CLI_NO = 1,
  CLI_FAILED = 2,
  CLI_UNDECIDED = 3,
} CliStatus;

typedef enum {
  CLI_FLAG,     /* An option without a value. */
  CLI_EACH,     /* The flag that makes a list of the first argument. */
  CLI_WORD,     /* Text that the command reads itself. */
  CLI_FAMILY,   /* This and the following are text, a file or standard input. */
  CLI_Q,        /* A d×d matrix. */
  CLI_MATRIX,   /* Of a size that the command checks. */
  CLI_MATRICES, /* A list A_1, …, A_d. */
  CLI_BRACKETS, /* A Lie algebra. */
} CliKind;

/* An operand, or with `option` an option. */
typedef struct {
  const char *name; /* As the usage shows the value: "FAMILY". */
  CliKind kind;
  const char *help;
  gboolean optional;
  const char *option;  /* "--limit" */
  CliLimits limits;    /* On its weight, which is checked as it is read. */
  gboolean any_values; /* It may have roots and variables. */
} CliArgument;

#define CLI_ABELIAN_OPTION                                                                         \
  {                                                                                                \
    "DIAGONAL", CLI_MATRIX, N_("Add an abelian summand with this form, such as 1,1,-2"), TRUE,     \
        "--abelian"                                                                                \
  }

#define CLI_EACH_OPTION                                                                            \
  {                                                                                                \
    NULL, CLI_EACH, N_("Take each line of the argument as one input"), TRUE, "--each"              \
  }

typedef struct {
  const char *text; /* NULL where the argument was not given. */
  QdForm *form;
  const QdFamily *family; /* The same, or NULL unless it is rational. */
  gboolean metric_chosen; /* The family came from brackets without a metric. */
  QdValueMatrix *values;
  const QdMatrix *matrix; /* Likewise. */
  QdCheck *check;
  QdRecognition *recognition;
} CliValue;

typedef struct {
  CliValue values[CLI_MAX_ARGUMENTS]; /* In the order of the command's arguments. */
  int d;                              /* 0 where nothing gives it. */
  QdAssignment *at;                   /* From --at. */
  int line;                           /* With --each, the number of the line in hand. Else 0. */
  gboolean wants_help;
  CliWatch *watch;
  QdProgress *progress; /* The watch's. */
  QdSink *out;
  QdJsonWriter *json; /* NULL without --json. Its outer object is open. */
} CliCall;

typedef struct {
  const char *name;
  const char *summary;
  const char *example;
  CliArgument arguments[CLI_MAX_ARGUMENTS + 1]; /* Ends at the first without `help`. */
  CliLimits limits;                             /* Besides those of its arguments. */
  /* Sets `error` just when it returns CLI_FAILED, and does so before it writes. */
  CliStatus (*run)(const CliCall *call, GError **error);
  gboolean without_d;
  gboolean writes_own_format; /* Then --json adds nothing to the output. */
} CliCommand;

/* matrices.c */
extern const CliCommand cli_rank, cli_show;
/* isometry.c */
extern const CliCommand cli_hat, cli_apply, cli_isometry;
/* find-q.c */
extern const CliCommand cli_find_q, cli_normal_form, cli_simplify;
/* algebra.c */
extern const CliCommand cli_algebra, cli_construct;
/* classify.c */
extern const CliCommand cli_classify, cli_catalogue;
/* Adds "rank", and the classes that are asked for, to the open object. */
void cli_write_class_json(QdJsonWriter *json, QdClassification found, gboolean over_c,
                          gboolean over_r);
/* strata.c */
extern const CliCommand cli_strata;
/* recognise.c */
extern const CliCommand cli_check, cli_recognise;
/* advice.c */
extern const CliCommand cli_hints, cli_complete, cli_prune, cli_minimal, cli_critical;
/* search.c */
extern const CliCommand cli_search;
/* export.c */
extern const CliCommand cli_export;
/* Writes to the file at `path`, or with NULL or "-" to standard output. */
gboolean cli_write_subject(const CliCall *call, const char *path, const QdSubject *subject,
                           QdFormat format, GError **error);
/* slides.c */
extern const CliCommand cli_slides;
/* minors.c */
extern const CliCommand cli_minors;

/* output.c */
/* Files and JSON get the same words in every language. */
void cli_stop_translating(void);
/* Writes one line on standard error, whatever the message holds. */
void cli_report(const CliCall *call, const char *message);
/* Writes a family so that another command can read it. */
void cli_write_form(const CliCall *call, const QdForm *form);
void cli_write_family(const CliCall *call, const QdFamily *family);
/* Writes math text as one plain line. */
void cli_write_line(QdSink *out, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Returns the new table that `show` and `export` call `name`. `form` may be NULL where it is
 * symbolic. */
QdTable *cli_named_table(const CliCall *call, const char *name, const QdForm *form,
                         const QdMatrix *abelian, gboolean symbolic, GError **error);

/* arguments.c */
/* Fails unless the call has a d. */
gboolean cli_require_d(const CliCall *call, GError **error);
/* Leaves `number` as it is where the option was not given. */
gboolean cli_read_number(guint64 *number, const char *text, const char *option, guint64 least,
                         guint64 most, GError **error);
/* Sets an error in how the program was called. Returns FALSE. */
gboolean cli_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Sorts the words after the command's name into `call`. */
gboolean cli_parse_arguments(CliCall *call, const CliCommand *command, char **words,
                             GError **error);
/* Frees what was read into its values. */
void cli_call_clear(CliCall *call);
/* Whether the command reads a family or a Q, and so takes --at. */
gboolean cli_takes_at(const CliCommand *command);

/* inputs.c */
/* Reads the families and matrices of `call`, and settles its d. */
gboolean cli_read_inputs(CliCall *call, const CliCommand *command, GError **error);

/* Fails, and says how to go on, where `rational` is NULL. */
gboolean cli_check_rational(gconstpointer rational, QdVariables variables, GError **error);
/* Returns the new bytes of a file, or for "-" of standard input. */
GBytes *cli_read_file(const char *path, GError **error);
/* Chooses between two messages for an argument that is neither readable nor an existing file. */
gboolean cli_looks_like_path(const char *text);

/* each.c */
/* Runs the command on each line of its first argument. Its status is CLI_FAILED, without an error,
 * if a line was bad. */
CliStatus cli_run_each(const CliCall *call, const CliCommand *command, GError **error);

/* sandbox.c */
/* Whether a file at `path` would vanish with the Flatpak's sandbox. */
gboolean cli_is_lost_with_sandbox(const char *path);

/* help.c */
/* `commands` ends with NULL. */
void cli_write_help(QdSink *out, const CliCommand *const *commands);
void cli_write_command_help(QdSink *out, const CliCommand *command);
