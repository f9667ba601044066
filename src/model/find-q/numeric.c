/* Levenberg–Marquardt for t(Q·,Q·,Q·) = target, by steps Q ← Q(1 + X) from seeded starts. */
#include "model/core/index.h"
#include "model/find-q/numeric-private.h"

#include <math.h>

#define MAX_STARTS 200
#define MAX_STEPS 80
#define MAX_BALANCING_STEPS 2000
#define BALANCED 0.8
/* Squared distance, between forms whose values have squares that sum to about n. */
#define CONVERGED 1e-26
/* Rounding moves a form off a small orbit, so the steps may stall a little short of that. */
#define CLOSE 1e-18
/* Past these a Q is drifting toward a degeneration. */
#define LEAST_EVENNESS 1e-2
#define LARGEST_SQUARED_NORM 1e4

static QdComplex *
zeros(int rows, int columns)
{
  return g_new0(QdComplex, (gsize)rows * columns);
}

QdComplex *
qd_numeric_identity(int n)
{
  QdComplex *identity = zeros(n, n);
  for (int i = 0; i < n; i++)
    identity[i * n + i] = 1;
  return identity;
}

void
qd_numeric_multiply(QdComplex *a, const QdComplex *b, int n)
{
  g_autofree QdComplex *product = zeros(n, n);
  for (int i = 0; i < n; i++)
    for (int k = 0; k < n; k++)
      for (int j = 0; j < n; j++)
        product[i * n + j] += a[i * n + k] * b[k * n + j];
  memcpy(a, product, sizeof(QdComplex) * n * n);
}

/* Each round contracts the first index, and moves it to the end. */
QdComplex *
qd_numeric_apply(const QdComplex *form, const QdComplex *q, int n)
{
  QdComplex *image = NULL;
  for (int round = 0; round < 3; round++) {
    QdComplex *next = zeros(n * n, n);
    for (int i = 0; i < n; i++)
      for (int rest = 0; rest < n * n; rest++)
        for (int j = 0; j < n && form[i * n * n + rest] != 0; j++)
          next[rest * n + j] += form[i * n * n + rest] * q[i * n + j];
    g_free(image);
    form = image = next;
  }
  return image;
}

static double
squared_norm(const QdComplex *values, int count)
{
  double sum = 0;
  for (int i = 0; i < count; i++)
    sum += creal(values[i] * conj(values[i]));
  return sum;
}

/* M·M*, for a matrix of any shape. */
static QdComplex *
gram(const QdComplex *matrix, int rows, int columns)
{
  QdComplex *product = zeros(rows, rows);
  for (int i = 0; i < rows; i++)
    for (int k = 0; k < columns; k++)
      for (int j = 0; j < rows && matrix[i * columns + k] != 0; j++)
        product[i * rows + j] += matrix[i * columns + k] * conj(matrix[j * columns + k]);
  return product;
}

/* Makes a positive definite matrix triangular, which needs no pivoting, and replaces `vector` with
 * the solution. Returns the determinant. */
static double
solve(QdComplex *matrix, QdComplex *vector, int n)
{
  double det = 1;
  for (int k = 0; k < n; k++) {
    det *= creal(matrix[k * n + k]);
    for (int i = k + 1; i < n; i++) {
      QdComplex factor = matrix[i * n + k] / creal(matrix[k * n + k]);
      for (int j = k + 1; j < n; j++)
        matrix[i * n + j] -= factor * matrix[k * n + j];
      vector[i] -= factor * vector[k];
    }
  }
  for (int i = n - 1; i >= 0; i--) {
    for (int j = i + 1; j < n; j++)
      vector[i] -= matrix[i * n + j] * vector[j];
    vector[i] /= creal(matrix[i * n + i]);
  }
  return det;
}

/* The geometric over the arithmetic mean of the eigenvalues of M·M*: 1 at best, 0 if singular. */
static double
evenness(const QdComplex *matrix, int rows, int columns)
{
  g_autofree QdComplex *product = gram(matrix, rows, columns);
  g_autofree QdComplex *unused = zeros(rows, 1);
  return pow(solve(product, unused, rows), 1.0 / rows) * rows /
         squared_norm(matrix, rows * columns);
}

/* A multiple of the identity, or with `bend` a step against the directions in which a real form is
 * largest; and its inverse. */
static void
balancing_step(QdComplex *step, QdComplex *inverse, const QdComplex *form, int n, double bend)
{
  g_autofree QdComplex *weights = gram(form, n, n * n);
  double total = squared_norm(form, n * n * n);
  double scale = pow(6 * n / total, 1.0 / 6);
  for (int i = 0; i < n * n; i++)
    step[i] = scale * ((i % (n + 1) == 0) - bend * weights[i] / total);
  /* The step is symmetric, so its inverse has the solutions as rows. */
  for (int i = 0; i < n; i++) {
    g_autofree QdComplex *copy = g_memdup2(step, sizeof(QdComplex) * n * n);
    for (int j = 0; j < n; j++)
      inverse[i * n + j] = i == j;
    solve(copy, inverse + (gsize)i * n, n);
  }
}

/* The form moved by P until all directions weigh about the same. `forth` and `back` start as the
 * identity, and become P and its inverse. */
static QdComplex *
balance(const QdComplex *form, QdComplex *forth, QdComplex *back, int n)
{
  g_autofree QdComplex *step = zeros(n, n);
  g_autofree QdComplex *inverse = zeros(n, n);
  QdComplex *moved = g_memdup2(form, sizeof(QdComplex) * n * n * n);
  gboolean last = FALSE;
  for (int count = 0; !last; count++) {
    last = count == MAX_BALANCING_STEPS || evenness(moved, n, n * n) > BALANCED;
    balancing_step(step, inverse, moved, n, last ? 0 : 0.5);
    qd_numeric_multiply(forth, step, n);
    qd_numeric_multiply(inverse, back, n);
    memcpy(back, inverse, sizeof(QdComplex) * n * n);
    g_autofree QdComplex *before = moved;
    moved = qd_numeric_apply(before, step, n);
  }
  return moved;
}

/* The damped least X for which 1 + X moves `image` to the target, to first order. Returns 1 + X. */
static QdComplex *
damped_step(const QdComplex *image, const QdComplex *target, int n, double damping)
{
  int rows = qd_triple_count(n);
  g_autofree QdComplex *jacobian = zeros(rows, n * n);
  g_autofree QdComplex *gap = zeros(rows, 1);
  QD_FOR_EACH_TRIPLE (t, n) {
    int row = qd_triple_number(n, t) - 1;
    const int cycle[] = {t.i - 1, t.j - 1, t.k - 1, t.i - 1, t.j - 1};
    int slot = (cycle[0] * n + cycle[1]) * n + cycle[2];
    gap[row] = target[slot] - image[slot];
    for (const int *at = cycle; at < cycle + 3; at++)
      for (int m = 0; m < n; m++)
        jacobian[(row * n + m) * n + at[0]] = image[(m * n + at[1]) * n + at[2]];
  }
  g_autofree QdComplex *normal = gram(jacobian, rows, n * n);
  for (int row = 0; row < rows; row++)
    normal[row * rows + row] += damping;
  solve(normal, gap, rows);

  QdComplex *step = qd_numeric_identity(n);
  for (int row = 0; row < rows; row++)
    for (int i = 0; i < n * n; i++)
      step[i] += conj(jacobian[row * n * n + i]) * gap[row];
  return step;
}

static double
distance(const QdComplex *form, const QdComplex *q, const QdComplex *target, int n)
{
  g_autofree QdComplex *gap = qd_numeric_apply(form, q, n);
  for (int i = 0; i < n * n * n; i++)
    gap[i] -= target[i];
  return squared_norm(gap, n * n * n) / 6;
}

static gboolean
descend(QdComplex *q, const QdComplex *form, const QdComplex *target, int n)
{
  double least = distance(form, q, target, n);
  double damping = 1;
  for (int count = 0; count < MAX_STEPS && least > CONVERGED; count++) {
    g_autofree QdComplex *image = qd_numeric_apply(form, q, n);
    g_autofree QdComplex *step = damped_step(image, target, n, damping);
    g_autofree QdComplex *trial = g_memdup2(q, sizeof(QdComplex) * n * n);
    qd_numeric_multiply(trial, step, n);
    double reached = distance(form, trial, target, n);
    damping = reached < least ? MAX(damping / 3, 1e-9) : damping * 4;
    if (reached < least) {
      least = reached;
      memcpy(q, trial, sizeof(QdComplex) * n * n);
    }
    if (squared_norm(q, n * n) > LARGEST_SQUARED_NORM)
      return FALSE;
  }
  return least <= CLOSE && evenness(q, n, n) > LEAST_EVENNESS;
}

QdComplex *
qd_numeric_find(const QdComplex *form, const QdComplex *target, int n, gboolean real,
                QdProgress *progress)
{
  g_autofree QdComplex *result = qd_numeric_identity(n);
  g_autofree QdComplex *back = qd_numeric_identity(n);
  g_autofree QdComplex *q = qd_numeric_identity(n);
  g_autofree QdComplex *from = balance(form, result, q, n);
  g_autofree QdComplex *to = balance(target, q, back, n);
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  double spread = sqrt((real ? 3.0 : 1.5) / n);

  for (int start = 0; start < MAX_STARTS && qd_progress_step(progress, start, MAX_STARTS, NULL);
       start++) {
    for (int i = 0; i < n * n; i++) {
      q[i] = g_rand_double_range(random, -spread, spread);
      q[i] += real ? 0 : g_rand_double_range(random, -spread, spread) * I;
    }
    if (descend(q, from, to, n)) {
      qd_numeric_multiply(result, q, n);
      qd_numeric_multiply(result, back, n);
      return g_steal_pointer(&result);
    }
  }
  return NULL;
}
