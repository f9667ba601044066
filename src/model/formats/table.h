/* A matrix as it is presented: a name, labels, and cells in math text. The window, the command
 * line and every export show tables. Cells are made on demand, so a table is small whatever its
 * size. A table does not change once it is shared. */
#pragma once

#include "model/core/progress.h"
#include "model/formats/value-text.h"

typedef struct QdTable QdTable;

struct QdTable {
  char *name;
  int rows;
  int columns;
  GStrv row_labels; /* Either array may be NULL. */
  GStrv column_labels;
  /* The block that each row and column lies in, from index 1 on, or NULL for a single block. */
  int *row_blocks;
  int *column_blocks;

  /* The family whose parameters stand in the cells, if any, and whether they stand as symbols. */
  QdFamily *family;
  gboolean symbolic;
  /* The signed number of the parameter in a cell, or 0. NULL without a family. */
  int (*parameter)(const QdTable *table, int row, int column);
  /* The value of a cell that holds no parameter. NULL where those are all 0. */
  void (*value)(mpq_t value, const QdTable *table, int row, int column);
  /* Optional: how a value comes about, as a new string that ends with it. */
  char *(*working)(const QdTable *table, int row, int column);

  /* Set for a table of formulas or words, which is no matrix: appends a cell, perhaps nothing. */
  void (*text)(GString *text, const QdTable *table, int row, int column);

  /* Where some values are not rational, one of these two has them. `family` and `matrix` are then
   * its outline, and `value` gives no more than zeros and signs. */
  QdForm *form;
  QdValueMatrix *values;
  /* The new value of a cell that holds no parameter, or NULL where that is past the limits. */
  QdValue *(*any_value)(const QdTable *table, int row, int column);
  /* For a table of formulas: as `text`, with the values of `form`. */
  void (*styled)(GString *text, const QdTable *table, int row, int column, QdStyle style);

  /* What these functions read. */
  QdMatrix *matrix;
  int index;
  GStrv cells;
  QdTable *whole; /* The table of which this shows some columns, and their numbers there. */
  int *whole_columns;
  gint8 *signs; /* See qd_table_learn_signs(). */
};

QD_BEGIN_EXPORTS

/* An unlabelled table of zeros, for a constructor to fill in. */
QdTable *qd_table_new(const char *name, int rows, int columns);
QdTable *qd_table_ref(const QdTable *table);
void qd_table_unref(QdTable *table);

/* Rows and columns are labelled by number. */
QdTable *qd_table_new_matrix(const char *name, const QdMatrix *matrix);
QdTable *qd_table_new_adjoint(const QdFamily *family, int i, gboolean symbolic);
/* With `name` NULL it is called C[d]. */
QdTable *qd_table_new_c(const char *name, const QdFamily *family, gboolean symbolic);
QdTable *qd_table_new_values(const char *name, const QdValueMatrix *matrix);
/* Q is square. */
QdTable *qd_table_new_hat(const QdValueMatrix *values);
/* Gives a new table of the form's outline the form's values, and returns it. */
QdTable *qd_table_fill(QdTable *table, const QdForm *form);
/* qd_table_new_c(), so filled. */
QdTable *qd_table_new_c_of_form(const char *name, const QdForm *form, gboolean symbolic);

/* The columns of a matrix that are not zero, with their labels. A column stays, too, if it is not
 * zero in `peer`, which has the same shape or is NULL. */
QdTable *qd_table_new_without_zero_columns(const QdTable *whole, const QdTable *peer);

/* A table of text. It takes `cells`, which run row after row. */
QdTable *qd_table_new_words(const char *name, int rows, int columns, GStrv cells);

/* New label arrays: "1", "2", …, and the pairs of 1 … d. */
GStrv qd_labels_numbers(int count);
GStrv qd_labels_pairs(int d);

int qd_table_parameter(const QdTable *table, int row, int column);
/* In a symbolic table too, a parameter's cell has the value that the family gives it. */
void qd_table_value(mpq_t value, const QdTable *table, int row, int column);
/* The same for any table, as a new value. NULL where it is past the limits. */
QdValue *qd_table_any_value(const QdTable *table, int row, int column);
gboolean qd_table_is_rational(const QdTable *table);
/* The written sign of that value. */
int qd_table_sign(const QdTable *table, int row, int column);
/* Works out all signs now, for a table whose values are slow. Call it before the table is shared.
 * Fails only if cancelled. */
gboolean qd_table_learn_signs(QdTable *table, QdProgress *progress, GError **error);
/* Appends a cell as math text; `brief` as in qd_math_append_brief(). */
void qd_table_append_cell(GString *text, const QdTable *table, int row, int column, gboolean brief);
/* Appends a cell that holds a value of a table that is not rational. For any other it returns
 * FALSE, and the math text can be converted. */
gboolean qd_table_append_styled(GString *text, const QdTable *table, int row, int column,
                                QdStyle style);
/* A cell as a new string with plain signs and digits. */
char *qd_table_plain_cell(const QdTable *table, int row, int column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdTable, qd_table_unref)

QD_END_EXPORTS
