/* A family as its numeric C[d] or as the list of its A_i. Either shows each value several times. */
#include "model/core/matrix.h"
#include "model/formats/value-text.h"
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

/* A run of so many numbers, among the first tokens, is no trivector. A zero counts twice. */
#define TELLING_RUN 4
#define SAMPLE_TOKENS 2000

typedef struct {
  GPtrArray *matrices; /* C[d] alone, or every A_i. */
  gboolean is_c;
  int d;
  GPtrArray *values; /* Of all cells as they were read, or NULL. */
} Source;

static gboolean
continues_run(const QdToken *last, const QdToken *token)
{
  if (token->kind == QD_TOKEN_DIGITS)
    return last->kind != '-' || !token->spaced;
  if (token->letter == 'e')
    return last->kind == QD_TOKEN_DIGITS || last->kind == '.';
  return (token->kind == '+' && last->letter == 'e') ||
         (token->kind < QD_TOKEN_DIGITS && strchr(",;|&\"'=-/.[]{}", token->kind));
}

gboolean
qd_at_family_matrix(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  const QdToken *token = &ahead.token;
  gboolean json = qd_at_json(lexer);
  QdToken last = {0};
  int run = 0;
  for (int n = 0; n < SAMPLE_TOKENS && token->kind != QD_TOKEN_END; n++) {
    if (!continues_run(&last, token))
      run = 0;
    else if (token->kind == QD_TOKEN_DIGITS &&
             (token->spaced || (last.kind < QD_TOKEN_DIGITS && strchr(",;|&\"[{", last.kind))))
      run += qd_token_int(token) == 0 ? 2 : 1;
    gboolean opens = token->kind == QD_TOKEN_BEGIN || (token->kind == '[' && last.kind == '[');
    if (json ? qd_token_is_word(token, "matrix") : run >= TELLING_RUN || opens)
      return TRUE;
    last = *token;
    qd_lexer_next(&ahead);
  }
  return FALSE;
}

/* The cell that holds t(i,j,k): A_i[j,k], or row j and column (i,k) of C[d]. */
static void
get_cell(mpq_t value, const Source *source, QdTriple t)
{
  if (source->is_c)
    qd_matrix_get(value, source->matrices->pdata[0], t.j, qd_pair_number(source->d, t.i, t.k));
  else
    qd_matrix_get(value, source->matrices->pdata[t.i - 1], t.j, t.k);
}

/* The same cell where it is not rational, or else NULL. */
static const QdValue *
other_in_cell(const Source *source, QdTriple t)
{
  int d = source->d;
  int at = source->is_c ? (t.j - 1) * qd_pair_count(d) + qd_pair_number(d, t.i, t.k) - 1
                        : ((t.i - 1) * d + t.j - 1) * d + t.k - 1;
  return source->values ? source->values->pdata[at] : NULL;
}

static char *
describe_cell(const Source *source, QdTriple t)
{
  QD_RATIONAL(value);
  get_cell(value, source, t);
  g_autoptr(QdValue) any = qd_value_of(value, other_in_cell(source, t));
  g_autofree char *number = qd_value_brief(any);
  if (source->is_c)
    return g_strdup_printf(_("%s in row %d, column %d of C[%d]"), number, t.j,
                           qd_pair_number(source->d, t.i, t.k), source->d);
  return g_strdup_printf(_("%s in row %d, column %d of A%d"), number, t.j, t.k, t.i);
}

/* Each cell must agree with the one whose indices are sorted. */
static gboolean
take_cell(QdLexer *lexer, const char *place, const Source *source, QdTriple t, QdReading *reading)
{
  QD_RATIONAL(value);
  QD_RATIONAL(wanted);
  get_cell(value, source, t);
  QdTriple sorted = t;
  int sign = qd_triple_sort(&sorted);
  const QdValue *own = other_in_cell(source, t);
  if (sign != 0 && qd_triple_equal(sorted, t))
    return (!own && mpq_sgn(value) == 0) ||
           qd_reading_set_term(reading, lexer, place, t, value, own);
  const QdValue *first = sign ? other_in_cell(source, sorted) : NULL;
  g_autoptr(QdValue) negative = first && sign < 0 ? qd_value_negate(first) : NULL;
  if (sign != 0)
    get_cell(wanted, source, sorted);
  if (sign < 0)
    mpq_neg(wanted, wanted);
  if (own || first ? qd_value_equal(own, negative ? negative : first) : mpq_equal(value, wanted))
    return TRUE;

  g_autofree char *cell = describe_cell(source, t);
  if (sign == 0)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("The %s must be 0 in a family"), cell);
  g_autofree char *other = describe_cell(source, sorted);
  return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                       sign > 0 ? _("The %s must equal the %s")
                                : _("The %s must be the negative of the %s"),
                       cell, other);
}

static gboolean
take_cells(QdLexer *lexer, const Source *source, QdReading *reading)
{
  int d = source->d;
  gpointer *place = lexer->places->pdata;
  if (!qd_reading_set_d(reading, lexer, *place, d))
    return FALSE;
  /* The outer index is the row of C[d], or the number of the matrix. */
  for (int outer = 1; outer <= d; outer++)
    for (int i = 1; i <= d; i++)
      for (int k = source->is_c ? i + 1 : 1; k <= d; k++) {
        QdTriple t = source->is_c ? (QdTriple){i, outer, k} : (QdTriple){outer, i, k};
        if (!take_cell(lexer, *place++, source, t, reading))
          return FALSE;
      }
  return TRUE;
}

/* C[d], or the A_i one below the other. */
static gboolean
read_single(QdLexer *lexer, Source *source)
{
  const char *place = lexer->token.start;
  g_autoptr(QdMatrix) matrix = qd_read_matrix(lexer);
  if (!matrix || !qd_lexer_finish(lexer))
    return FALSE;
  int rows = qd_matrix_rows(matrix);
  int columns = qd_matrix_columns(matrix);
  source->is_c = rows <= QD_MAX_D && columns == qd_pair_count(rows);
  source->d = source->is_c ? rows : columns;
  if (source->is_c) {
    g_ptr_array_add(source->matrices, g_steal_pointer(&matrix));
    return TRUE;
  }
  if (columns > QD_MAX_D || rows != columns * columns)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                         _("This matrix is %d×%d, but C[d] has d rows and d(d−1)/2 columns. A "
                           "table of values needs the header “parameter,value” or “i,j,k,value”"),
                         rows, columns);
  for (int row = 1; row <= rows; row += columns)
    g_ptr_array_add(source->matrices, qd_matrix_block(matrix, row, 1, columns, columns));
  return TRUE;
}

gboolean
qd_read_family_matrix(QdLexer *lexer, QdReading *reading)
{
  g_autoptr(GPtrArray) matrices = g_ptr_array_new_with_free_func((GDestroyNotify)qd_matrix_unref);
  g_autoptr(GPtrArray) places = g_ptr_array_new();
  g_autoptr(GPtrArray) values = lexer->with_values ? qd_value_array_new() : NULL;
  Source source = {matrices, .values = values};
  QdLexer cells = *lexer;
  cells.values = values;
  cells.places = places;
  gboolean listed = qd_at_matrices(&cells);
  if (!(listed ? qd_read_matrices(&cells, reading->text, matrices) : read_single(&cells, &source)))
    return FALSE;
  if (listed)
    source.d = (int)matrices->len;
  return take_cells(&cells, &source, reading);
}
