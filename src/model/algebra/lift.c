/* τ(Q,X) and diag(Q, Q⁻ᵗ). Q̂ is never formed, so the work is d⁴ and the memory d³. */
#include "model/algebra/algebra-private.h"

#include <glib/gi18n-lib.h>

gboolean
qd_matrix_check_x(const QdMatrix *x, int d, GError **error)
{
  if (qd_matrix_rows(x) == qd_pair_count(d) && qd_matrix_columns(x) == d)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("X must be %d×%d for d = %d, but it is %d×%d"),
              qd_pair_count(d), d, d, qd_matrix_rows(x), qd_matrix_columns(x));
  return FALSE;
}

static void
fill_at_random(QdMatrix *matrix, GRand *random)
{
  for (int row = 1; row <= qd_matrix_rows(matrix); row++)
    for (int column = 1; column <= qd_matrix_columns(matrix); column++)
      fmpq_set_si(qd_entry(matrix, row, column), g_rand_int_range(random, -2, 3), 1);
}

/* X u = w ∧ Q u for a random w. Then Qᵗ B(A) X is t(w, Q·, Q·), which is skew for every t. */
static void
fill_inner(QdMatrix *x, const QdMatrix *q, GRand *random)
{
  int d = qd_matrix_rows(q);
  g_autoptr(QdMatrix) w = qd_matrix_new(1, d);
  fill_at_random(w, random);
  QD_FOR_EACH_PAIR (pair, d)
    for (int column = 1; column <= d; column++) {
      fmpq *entry = qd_entry(x, qd_pair_number(d, pair.i, pair.j), column);
      fmpq_mul(entry, qd_entry(w, 1, pair.i), qd_entry(q, pair.j, column));
      fmpq_submul(entry, qd_entry(w, 1, pair.j), qd_entry(q, pair.i, column));
    }
}

QdMatrix *
qd_matrix_new_x(const QdFamily *family, const QdMatrix *q, gboolean fitting, GRand *random)
{
  int d = family->d;
  g_return_val_if_fail(!fitting || qd_matrix_check_q(q, d, NULL), NULL);
  QdMatrix *x = qd_matrix_new(qd_pair_count(d), d);
  while (d > 1 && qd_matrix_is_zero(x))
    if (fitting && !qd_matrix_is_zero(q))
      fill_inner(x, q, random);
    else
      fill_at_random(x, random);
  return x;
}

/* The table's matrix is Q above X. */
static void
tau_value(mpq_t value, const QdTable *table, int row, int column)
{
  int d = qd_matrix_columns(table->matrix);
  if (column <= d)
    qd_matrix_get(value, table->matrix, row, column);
  else if (row <= d)
    mpq_set_si(value, 0, 1);
  else
    qd_hat_entry(value, table->matrix, qd_pair_from_number(d, row - d),
                 qd_pair_from_number(d, column - d));
}

static QdTable *
tau_table(const QdMatrix *q, const QdMatrix *x)
{
  int d = qd_matrix_rows(q);
  QdTable *table = qd_table_new_on_axes("τ(Q,X)", qd_axis_hall(d), qd_axis_hall(d));
  table->matrix = qd_matrix_new(table->rows, d);
  table->value = tau_value;
  qd_matrix_set_block(table->matrix, 1, 1, q);
  if (x)
    qd_matrix_set_block(table->matrix, d + 1, 1, x);
  return table;
}

static void
defect_value(mpq_t value, const QdTable *table, int row, int column)
{
  if (MAX(row, column) <= table->family->d)
    qd_matrix_get(value, table->matrix, row, column);
  else
    mpq_set_si(value, 0, 1);
}

/* The form of the image, but for the upper left block. */
static QdTable *
pulled_back_table(const QdFamily *image, const QdMatrix *defect)
{
  QdTable *table = qd_table_new_free_form(image, FALSE);
  g_free(table->name);
  table->name = g_strdup("τᵗ𝒬τ");
  table->matrix = qd_matrix_ref(defect);
  table->value = defect_value;
  return table;
}

/* `forms` is Qᵗ B(A). */
static QdMatrix *
find_defect(const QdMatrix *forms, const QdMatrix *x)
{
  if (!x)
    return qd_matrix_new(qd_matrix_rows(forms), qd_matrix_rows(forms));
  g_autoptr(QdMatrix) half = qd_matrix_multiply(forms, x);
  QdMatrix *defect = qd_matrix_transpose(half);
  fmpq_mat_add(defect->entries, defect->entries, half->entries);
  return defect;
}

static QdMatrix *
pull_back(const QdMatrix *form, const QdMatrix *map)
{
  g_autoptr(QdMatrix) transpose = qd_matrix_transpose(map);
  g_autoptr(QdMatrix) half = qd_matrix_multiply(form, map);
  return qd_matrix_multiply(transpose, half);
}

/* Whether [Q v_i, Q v_j] = Q⁻ᵗ [v_i, v_j] for all j. Both sides are multiplied by Qᵗ, which
 * spares the large numbers of the inverse. Brackets with a z are 0 on both sides. */
static gboolean
keeps_brackets_of(int i, const QdMatrix *q, const QdMatrix *forms, const QdFamily *target)
{
  int d = target->d;
  g_autoptr(QdMatrix) ad = qd_matrix_new(d, d);
  QD_FOR_EACH_PAIR (pair, d) {
    const fmpq *value = qd_entry(forms, i, qd_pair_number(d, pair.i, pair.j));
    fmpq_set(qd_entry(ad, pair.j, pair.i), value);
    fmpq_neg(qd_entry(ad, pair.i, pair.j), value);
  }
  g_autoptr(QdMatrix) found = pull_back(ad, q);
  g_autoptr(QdMatrix) wanted = qd_family_adjoint(target, i);
  return qd_matrix_equal(found, wanted);
}

QdLift *
qd_lift_new(const QdMatrix *q, const QdMatrix *x, const QdFamily *family, const QdFamily *target,
            const QdIsometryReport *report, QdProgress *progress, GError **error)
{
  int d = family->d;
  if (!qd_matrix_check_q(q, d, error) || (x && !qd_matrix_check_x(x, d, error)) ||
      !qd_progress_step(progress, 0, d, error))
    return NULL;

  g_autoptr(QdMatrix) c = qd_family_c(family);
  g_autoptr(QdMatrix) transpose = qd_matrix_transpose(q);
  g_autoptr(QdMatrix) forms = qd_matrix_multiply(transpose, c);
  g_autoptr(QdLift) lift = g_new0(QdLift, 1);
  lift->x_defect = find_defect(forms, x);
  lift->x_condition = qd_matrix_is_zero(lift->x_defect);
  lift->tau = tau_table(q, x);
  lift->pulled_back = pulled_back_table(report->image, lift->x_defect);

  g_autoptr(QdMatrix) induced = qd_matrix_induced(q);
  if (!induced)
    return g_steal_pointer(&lift);
  lift->induced =
      qd_table_new_on_axes("diag(Q, Q⁻ᵗ)", qd_axis_algebra(d, 0), qd_axis_algebra(d, 0));
  qd_table_set_matrix(lift->induced, induced);

  g_autoptr(QdMatrix) metric = qd_matrix_metric(d, NULL);
  g_autoptr(QdMatrix) moved = pull_back(metric, induced);
  lift->keeps_metric = qd_matrix_equal(moved, metric);
  lift->keeps_brackets = TRUE;
  for (int i = 1; i <= d && lift->keeps_brackets; i++) {
    if (!qd_progress_step(progress, i, d, error))
      return NULL;
    lift->keeps_brackets = keeps_brackets_of(i, q, forms, target);
  }
  return g_steal_pointer(&lift);
}

void
qd_lift_free(QdLift *lift)
{
  qd_matrix_unref(lift->x_defect);
  qd_table_unref(lift->tau);
  qd_table_unref(lift->pulled_back);
  g_clear_pointer(&lift->induced, qd_table_unref);
  g_free(lift);
}

char *
qd_lift_headline(const QdLift *lift, const QdIsometryReport *report)
{
  if (!report->regular)
    return g_strdup(_("τ(Q,X) is not an automorphism"));
  return g_strdup(report->isometry && lift->x_condition ? _("τ(Q,X) is an isometry")
                                                        : _("τ(Q,X) is not an isometry"));
}

char *
qd_lift_detail(const QdLift *lift, const QdIsometryReport *report)
{
  if (!report->regular)
    return g_strdup(_("Q is singular, and so is τ(Q,X)."));
  if (report->isometry && lift->x_condition)
    return g_strdup(_("Both conditions hold: Qᵗ B(A) Q̂ = B(E), and Xᵗ B(A)ᵗ Q + Qᵗ B(A) X = 0."));
  if (report->isometry)
    return g_strdup(_("The condition on X fails: Xᵗ B(A)ᵗ Q + Qᵗ B(A) X is not 0. The one on Q "
                      "holds, so X = 0 gives an isometry."));
  if (lift->x_condition)
    return g_strdup(_("The condition on Q fails: Qᵗ B(A) Q̂ is not B(E). The one on X holds."));
  return g_strdup(
      _("Both conditions fail: Qᵗ B(A) Q̂ is not B(E), and Xᵗ B(A)ᵗ Q + Qᵗ B(A) X is not 0."));
}
