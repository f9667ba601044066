/* libquadrille: exact computation with quadratic 2-step nilpotent Lie algebras.
 *
 * This header is the whole public interface. Throughout:
 *  - Indices start at 1.
 *  - Ownership: arguments are only borrowed. A function that "returns a new" value hands over a
 *    reference, which the caller drops with the type's unref function or g_autoptr().
 *    An mpq_t that receives a result is initialised and cleared by the caller. Results are in
 *    lowest terms; arguments need not be.
 *  - Errors: a function with a GError argument reports bad input there, in the QD_ERROR domain,
 *    and returns NULL. A mistake of the program, such as a NULL value, an index out of range or a
 *    denominator of 0, logs a GLib critical instead; the function changes nothing, and returns NULL
 *    or 0. Only running out of memory aborts, as it does in GLib and GMP.
 *  - Threads: any function may be called from any thread, on shared values too, and any thread may
 *    drop a value. The exception is qd_matrix_set(), which needs its matrix to itself. */
#pragma once

#include <gio/gio.h>
#include <gmp.h>

G_BEGIN_DECLS
#pragma GCC visibility push(default)

/* The largest d, that is, the most generators of an algebra. */
#define QD_MAX_D 100

#define QD_ERROR (qd_error_quark())
typedef enum {
  QD_ERROR_SYNTAX,  /* Text that cannot be read. The message names line, column and cause. */
  QD_ERROR_INVALID, /* Values that do not fit together, such as a Q of the wrong size. */
  QD_ERROR_LIMIT,   /* More than the library undertakes. The message names the limit. */
} QdError;

/* The domain of the library's errors. */
GQuark qd_error_quark(void);

/* The library's version, such as "1.0.0". The string is static. */
const char *qd_version(void);

/* A matrix of rational numbers. */
typedef struct QdMatrix QdMatrix;

/* Returns a new zero matrix. Either size may be 0. It has at most 10⁸ rows, columns and entries. */
QdMatrix *qd_matrix_new(int rows, int columns);
/* Returns the new matrix that `text` spells, such as "[1,0;0,-2/5]". `length` is in bytes, or −1
 * for a C string; the text need not be valid UTF-8, and is not kept. Returns NULL and sets `error`
 * if it is no matrix or passes a limit. */
QdMatrix *qd_matrix_parse(const char *text, gssize length, GError **error);
/* Returns a new reference to the same matrix. */
QdMatrix *qd_matrix_ref(const QdMatrix *matrix);
/* Drops a reference. */
void qd_matrix_unref(QdMatrix *matrix);
/* The number of rows. */
int qd_matrix_rows(const QdMatrix *matrix);
/* The number of columns. */
int qd_matrix_columns(const QdMatrix *matrix);
/* Copies an entry into `value`. */
void qd_matrix_get(mpq_t value, const QdMatrix *matrix, int row, int column);
/* Sets an entry to `value`, for all who hold a reference. No other thread may use the matrix
 * meanwhile. */
void qd_matrix_set(QdMatrix *matrix, int row, int column, const mpq_t value);
/* Returns the new matrix Q̂ of the 2×2 minors of Q, rows and columns being the pairs in
 * lexicographic order. Fails unless Q is square and of a size from 1 to QD_MAX_D, and past the
 * limit of qd_family_apply(). */
QdMatrix *qd_matrix_hat(const QdMatrix *q, GError **error);

/* A family A_1, …, A_d, that is, an alternating 3-form t with A_i[j,k] = t(i,j,k). Immutable. */
typedef struct QdFamily QdFamily;

/* Returns the new zero family. Fails unless 1 ≤ d ≤ QD_MAX_D. */
QdFamily *qd_family_new(int d, GError **error);
/* Returns the new family that `text` spells, such as "123-2/5*456" or "d=6; a1=1". `text` and
 * `length` are as in qd_matrix_parse(). With d = 0 the text decides d, by what it states or else by
 * its largest index. Returns NULL and sets `error` if the text is no family, does not fit d, or
 * passes a limit. */
QdFamily *qd_family_parse(const char *text, gssize length, int d, GError **error);
/* Returns a new reference to the same family. */
QdFamily *qd_family_ref(const QdFamily *family);
/* Drops a reference. */
void qd_family_unref(QdFamily *family);
/* The number of generators. */
int qd_family_d(const QdFamily *family);
/* Copies t(i,j,k) into `value`. The indices may come in any order, and may repeat. */
void qd_family_get(mpq_t value, const QdFamily *family, int i, int j, int k);
/* Returns a new family with t(i,j,k) = `value`. The indices are distinct. */
QdFamily *qd_family_with(const QdFamily *family, int i, int j, int k, const mpq_t value);
/* Whether d and all values agree. Either may be NULL, which equals only NULL. */
gboolean qd_family_equal(const QdFamily *a, const QdFamily *b);
/* Returns a new string such as "123-2/5*456", which the caller frees with g_free(). */
char *qd_family_to_string(const QdFamily *family);
/* Returns the new matrix A_i. */
QdMatrix *qd_family_adjoint(const QdFamily *family, int i);
/* Returns the new matrix C[d] = B(A_1, …, A_d). */
QdMatrix *qd_family_c(const QdFamily *family);
/* The exact rank of C[d]. Full rank is found at once; a lower one, like qd_family_central(), takes
 * seconds or more where the values have thousands of digits. */
int qd_family_rank(const QdFamily *family);
/* Returns a new matrix whose d − rank rows are a basis of the left kernel of C[d]: the central
 * combinations of the v_i. Each row has coprime integers, the first nonzero one positive. */
QdMatrix *qd_family_central(const QdFamily *family);
/* Returns the new family E with B(E) = Qᵗ B(A) Q̂. Q may be singular. Fails unless Q is d×d; with
 * QD_ERROR_LIMIT where the numbers could pass 100,000 digits each or 1 GB in all; and with
 * G_IO_ERROR_CANCELLED. `cancellable` may be NULL. */
QdFamily *qd_family_apply(const QdFamily *family, const QdMatrix *q, GCancellable *cancellable,
                          GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdMatrix, qd_matrix_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdFamily, qd_family_unref)

#pragma GCC visibility pop
G_END_DECLS
