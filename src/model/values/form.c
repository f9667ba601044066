#include "model/core/values-internal.h"
#include "model/values/ring-internal.h"

struct QdForm {
  QdFamily *outline;
  QdValue **values; /* Beside the outline's terms, with NULL for a rational one. NULL if all are. */
};

typedef struct {
  QdTriple triple;
  QdValue *value;
} Irrational;

struct QdFormBuilder {
  QdFamilyBuilder *outline;
  GArray *irrationals;
};

QdForm *
qd_form_new(const QdFamily *family)
{
  QdForm *form = g_atomic_rc_box_new0(QdForm);
  form->outline = qd_family_ref(family);
  return form;
}

QdForm *
qd_form_ref(const QdForm *form)
{
  return g_atomic_rc_box_acquire((QdForm *)form);
}

static void
form_clear(gpointer data)
{
  QdForm *form = data;
  for (int n = 0; form->values && n < form->outline->n_terms; n++)
    qd_value_drop(form->values[n]);
  g_free(form->values);
  qd_family_unref(form->outline);
}

void
qd_form_unref(QdForm *form)
{
  g_atomic_rc_box_release_full(form, form_clear);
}

int
qd_form_d(const QdForm *form)
{
  return form->outline->d;
}

const QdFamily *
qd_form_rational(const QdForm *form)
{
  return form->values ? NULL : form->outline;
}

const QdFamily *
qd_form_outline(const QdForm *form)
{
  return form->outline;
}

const QdValue *
qd_form_irrational(const QdForm *form, int n)
{
  return form->values ? form->values[n - 1] : NULL;
}

static const QdValue *
find_irrational(const QdForm *form, QdTriple sorted)
{
  const QdTerm *term = form->values ? qd_family_find(form->outline, sorted) : NULL;
  return term ? form->values[term - form->outline->terms] : NULL;
}

QdValue *
qd_form_get(const QdForm *form, QdTriple triple)
{
  QdTriple sorted = triple;
  int sign = qd_triple_sort(&sorted);
  const QdValue *irrational = sign ? find_irrational(form, sorted) : NULL;
  if (irrational)
    return sign > 0 ? qd_value_ref(irrational) : qd_value_negate(irrational);
  QD_RATIONAL(rational);
  qd_family_get(rational, form->outline, triple.i, triple.j, triple.k);
  return qd_value_new_rational(rational);
}

QdValue *
qd_form_get_if_on(const QdForm *form, QdTriple triple)
{
  return qd_family_is_on(form->outline, triple) ? qd_form_get(form, triple) : NULL;
}

QdVariables
qd_form_variables(const QdForm *form)
{
  QdVariables variables = {0};
  for (int n = 0; form->values && n < form->outline->n_terms; n++)
    if (form->values[n])
      qd_variables_add(&variables, qd_value_variables(form->values[n]));
  return variables;
}

gboolean
qd_form_is_real(const QdForm *form)
{
  for (int n = 0; form->values && n < form->outline->n_terms; n++)
    if (form->values[n] && !qd_value_is_real(form->values[n]))
      return FALSE;
  return TRUE;
}

gboolean
qd_form_check_size(const QdForm *form, GError **error)
{
  for (int n = 0; form->values && n < form->outline->n_terms; n++)
    if (form->values[n] && !qd_value_check_size(form->values[n], error))
      return FALSE;
  return TRUE;
}

gboolean
qd_ring_include_form(QdRing *ring, const QdForm *form, GError **error)
{
  for (int n = 0; form->values && n < form->outline->n_terms; n++)
    if (form->values[n] && !qd_ring_include(ring, form->values[n], error))
      return FALSE;
  return TRUE;
}

/* One number can be written with either sign, so the outlines of equal forms may differ. */
gboolean
qd_form_equal(const QdForm *a, const QdForm *b)
{
  if (a == b || !a || !b)
    return a == b;
  if (!a->values || !b->values)
    return a->values == b->values && qd_family_equal(a->outline, b->outline);
  gboolean same = a->outline->d == b->outline->d && a->outline->n_terms == b->outline->n_terms;
  for (int n = 0; same && n < a->outline->n_terms; n++) {
    const QdTerm *first = &a->outline->terms[n];
    const QdTerm *second = &b->outline->terms[n];
    same = qd_triple_equal(first->triple, second->triple) &&
           qd_value_equal(a->values[n], b->values[n]) &&
           (a->values[n] || fmpq_equal(&first->value, &second->value));
  }
  return same;
}

/* For a form that is not yet shared. */
static void
set_irrational(QdForm *form, QdTriple triple, const QdValue *value)
{
  const QdTerm *term = value ? qd_family_find(form->outline, triple) : NULL;
  if (!term)
    return;
  if (!form->values)
    form->values = g_new0(QdValue *, form->outline->n_terms);
  form->values[term - form->outline->terms] = qd_value_ref(value);
}

/* Leaves out the terms that are on in `hiding`, which may be NULL. */
static void
copy_irrationals(QdForm *form, const QdForm *source, const QdFamily *hiding)
{
  for (int n = 0; source->values && n < source->outline->n_terms; n++) {
    QdTriple triple = source->outline->terms[n].triple;
    if (!hiding || !qd_family_is_on(hiding, triple))
      set_irrational(form, triple, source->values[n]);
  }
}

QdForm *
qd_form_restrict(const QdForm *source, const QdFamily *outline)
{
  QdForm *form = qd_form_new(outline);
  copy_irrationals(form, source, NULL);
  return form;
}

QdForm *
qd_form_resize(const QdForm *form, int d)
{
  g_autoptr(QdFamily) outline = qd_family_resize(form->outline, d);
  return qd_form_restrict(form, outline);
}

QdForm *
qd_form_beyond(const QdForm *form, int d)
{
  g_autoptr(QdFamily) outline = qd_family_beyond(form->outline, d);
  return qd_form_restrict(form, outline);
}

QdForm *
qd_form_overlay(const QdForm *bottom, const QdForm *top)
{
  g_autoptr(QdFamily) outline = qd_family_overlay(bottom->outline, top->outline);
  QdForm *form = qd_form_restrict(top, outline);
  copy_irrationals(form, bottom, top->outline);
  return form;
}

QdForm *
qd_form_with(const QdForm *form, QdTriple triple, const QdValue *value)
{
  g_autoptr(QdFormBuilder) builder = qd_form_builder_new();
  qd_form_builder_set(builder, triple, value);
  g_autoptr(QdForm) term = qd_form_builder_end(builder, qd_form_d(form));
  if (term->outline->n_terms > 0)
    return qd_form_overlay(form, term);
  g_autoptr(QdFamily) outline = qd_family_with_int(form->outline, triple, 0);
  return qd_form_restrict(form, outline);
}

static void
irrational_clear(gpointer irrational)
{
  qd_value_unref(((Irrational *)irrational)->value);
}

QdFormBuilder *
qd_form_builder_new(void)
{
  QdFormBuilder *builder = g_new(QdFormBuilder, 1);
  *builder =
      (QdFormBuilder){qd_family_builder_new(), g_array_new(FALSE, FALSE, sizeof(Irrational))};
  g_array_set_clear_func(builder->irrationals, irrational_clear);
  return builder;
}

void
qd_form_builder_free(QdFormBuilder *builder)
{
  qd_family_builder_free(builder->outline);
  g_array_unref(builder->irrationals);
  g_free(builder);
}

void
qd_form_builder_set(QdFormBuilder *builder, QdTriple triple, const QdValue *value)
{
  if (qd_value_get_rational(NULL, value)) {
    qd_family_builder_add_fmpq(builder->outline, triple, value->numerator->content);
    return;
  }
  qd_family_builder_add_int(builder->outline, triple, qd_outline_value(value));
  g_array_append_vals(builder->irrationals, &(Irrational){triple, qd_value_ref(value)}, 1);
}

void
qd_form_builder_set_rational(QdFormBuilder *builder, QdTriple triple, const mpq_t value)
{
  qd_family_builder_add(builder->outline, triple, value);
}

QdForm *
qd_form_builder_end(QdFormBuilder *builder, int d)
{
  g_autoptr(QdFamily) outline = qd_family_builder_end(builder->outline, d);
  QdForm *form = qd_form_new(outline);
  for (guint n = 0; n < builder->irrationals->len; n++) {
    const Irrational *irrational = &g_array_index(builder->irrationals, Irrational, n);
    set_irrational(form, irrational->triple, irrational->value);
  }
  g_array_set_size(builder->irrationals, 0);
  return form;
}

gboolean
qd_check_values(const QdForm *family, const QdForm *target, const QdValueMatrix *q, GError **error)
{
  g_auto(QdRing) ring = {0};
  return (!family || qd_ring_include_form(&ring, family, error)) &&
         (!target || qd_ring_include_form(&ring, target, error)) &&
         (!q || qd_ring_include_matrix(&ring, q, error));
}
