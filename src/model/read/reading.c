/* Collects what a text says of a family, and settles d. */
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

typedef struct {
  int key;
  QdTriple triple; /* Unless the key is the number of a parameter. */
  mpq_t value;
  QdValue *other; /* In place of `value`, if it is set. */
} Entry;

static void
entry_free(gpointer data)
{
  Entry *entry = data;
  mpq_clear(entry->value);
  qd_value_drop(entry->other);
  g_free(entry);
}

static Entry *
add_entry(QdReading *reading, int key)
{
  Entry *entry = g_new0(Entry, 1);
  entry->key = key;
  mpq_init(entry->value);
  g_hash_table_add(reading->entries, entry);
  return entry;
}

static void
set_entry(Entry *entry, const mpq_t value, const QdValue *other)
{
  mpq_set(entry->value, value);
  qd_value_replace(&entry->other, other && !qd_value_get_rational(entry->value, other)
                                      ? qd_value_ref(other)
                                      : NULL);
}

static gboolean
entry_holds(const Entry *entry, const mpq_t value, const QdValue *other)
{
  return other || entry->other ? qd_value_equal(entry->other, other)
                               : mpq_equal(entry->value, value);
}

static void
note_largest(QdReading *reading, const char *place, int number)
{
  if (number > reading->largest) {
    reading->largest = number;
    reading->largest_place = place;
  }
}

gboolean
qd_reading_state_d(QdReading *reading, QdLexer *lexer)
{
  const char *place = lexer->token.start;
  QD_RATIONAL(value);
  if (!qd_read_number(lexer, QD_NUMBER_PLAIN, value))
    return FALSE;
  if (mpz_cmp_ui(mpq_denref(value), 1) != 0 || mpq_sgn(value) <= 0 ||
      mpq_cmp_si(value, QD_MAX_D, 1) > 0)
    return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT, _("d must be a whole number from 1 to %d"),
                         QD_MAX_D);
  return qd_reading_set_d(reading, lexer, place, (int)mpz_get_si(mpq_numref(value)));
}

gboolean
qd_reading_set_d(QdReading *reading, QdLexer *lexer, const char *place, int d)
{
  if (reading->stated_d && reading->stated_d != d)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("d is given twice, as %d and as %d"),
                         reading->stated_d, d);
  reading->stated_d = d;
  reading->stated_place = place;
  return TRUE;
}

gboolean
qd_reading_set_parameter(QdReading *reading, QdLexer *lexer, const char *place, int number,
                         const mpq_t value, const QdValue *other)
{
  int most = qd_triple_count(QD_MAX_D);
  if (number < 1 || number > most)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                         _("Parameters are numbered from 1 to %d at most"), most);
  const Entry *earlier = g_hash_table_lookup(reading->entries, &number);
  if (earlier)
    return entry_holds(earlier, value, other) ||
           qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("a%d is given two different values"),
                         number);
  set_entry(add_entry(reading, number), value, other);
  note_largest(reading, place, number);
  reading->by_number = TRUE;
  return TRUE;
}

static QdTriple
shifted(QdTriple triple)
{
  return (QdTriple){triple.i + 1, triple.j + 1, triple.k + 1};
}

static gboolean
check_triple(const QdLexer *lexer, const char *place, QdTriple triple)
{
  int sign = qd_triple_sort(&triple);
  if (triple.k > QD_MAX_D)
    return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT, _("An index can be %d at most"), QD_MAX_D);
  return sign != 0 || qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                                    _("The index %d is repeated in this term"), triple.j);
}

/* Finds or makes the entry of a triple, and gives the value the sign of sorting it. */
static Entry *
find_term(QdReading *reading, QdLexer *lexer, const char *place, QdTriple triple, mpq_t value,
          QdValue **other)
{
  if (!check_triple(lexer, place, triple))
    return NULL;
  if (qd_triple_sort(&triple) < 0) {
    mpq_neg(value, value);
    qd_value_replace(other, *other ? qd_value_negate(*other) : NULL);
  }

  reading->from_zero |= triple.i == 0;
  int key = qd_triple_number(QD_MAX_D + 1, shifted(triple));
  Entry *entry = g_hash_table_lookup(reading->entries, &key);
  if (!entry)
    entry = add_entry(reading, key);
  entry->triple = triple;
  note_largest(reading, place, triple.k);
  return entry;
}

gboolean
qd_reading_add_term(QdReading *reading, QdLexer *lexer, const char *place, QdTriple triple,
                    const mpq_t value, const QdValue *other)
{
  QD_RATIONAL(term);
  g_autoptr(QdValue) other_term = other ? qd_value_ref(other) : NULL;
  mpq_set(term, value);
  Entry *entry = find_term(reading, lexer, place, triple, term, &other_term);
  if (!entry || (!other && !entry->other))
    return entry && qd_add_within_limits(lexer, place, entry->value, term);

  GError *error = NULL;
  g_autoptr(QdValue) before = qd_value_of(entry->value, entry->other);
  g_autoptr(QdValue) more = qd_value_of(term, other_term);
  g_autoptr(QdValue) sum =
      qd_value_is_int(before, 0) ? qd_value_ref(more) : qd_value_add(before, more, &error);
  if (!sum || !qd_value_check_size(sum, &error))
    return qd_lexer_fail_with(lexer, place, error);
  set_entry(entry, term, sum);
  return TRUE;
}

gboolean
qd_reading_set_term(QdReading *reading, QdLexer *lexer, const char *place, QdTriple triple,
                    const mpq_t value, const QdValue *other)
{
  QD_RATIONAL(term);
  g_autoptr(QdValue) other_term = other ? qd_value_ref(other) : NULL;
  mpq_set(term, value);
  guint known = g_hash_table_size(reading->entries);
  Entry *entry = find_term(reading, lexer, place, triple, term, &other_term);
  if (!entry)
    return FALSE;
  if (g_hash_table_size(reading->entries) > known)
    set_entry(entry, term, other_term);
  return entry_holds(entry, term, other_term) ||
         qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                       _("(%d,%d,%d) is given two different values"), entry->triple.i,
                       entry->triple.j, entry->triple.k);
}

QdReading *
qd_reading_new_empty(void)
{
  QdReading *reading = g_new0(QdReading, 1);
  reading->entries = g_hash_table_new_full(g_int_hash, g_int_equal, entry_free, NULL);
  return reading;
}

void
qd_reading_forget_values(QdReading *reading)
{
  g_hash_table_remove_all(reading->entries);
  reading->largest = 0;
  reading->from_zero = FALSE;
}

void
qd_reading_free(QdReading *reading)
{
  g_hash_table_unref(reading->entries);
  g_free(reading->text);
  g_free(reading->note);
  g_free(reading);
}

int
qd_reading_stated_d(const QdReading *reading)
{
  return reading->stated_d;
}

int
qd_reading_largest_index(const QdReading *reading)
{
  return reading->by_number ? 0 : reading->largest + reading->from_zero;
}

const char *
qd_reading_note(const QdReading *reading)
{
  return reading->from_zero ? _("An index is 0, so all were raised by 1.") : reading->note;
}

gboolean
qd_reading_has_chosen_metric(const QdReading *reading)
{
  return reading->metric_chosen;
}

gboolean
qd_reading_is_plain(const QdReading *reading)
{
  return !reading->elaborate && !reading->from_zero && !reading->from_brackets;
}

static gboolean
check_fits(const QdReading *reading, const char *text, int d, GError **error)
{
  QdLexer lexer = {.text = text, .error = error};
  if (d == 0)
    return qd_lexer_fail(&lexer, text, QD_ERROR_INVALID,
                         _("This family needs its d; begin it with “d=6;”, for example"));
  if (!qd_check_d(d, error))
    return FALSE;
  if (reading->stated_d && reading->stated_d != d)
    return qd_lexer_fail(&lexer, reading->stated_place, QD_ERROR_INVALID,
                         _("The text states d = %d, but d is %d"), reading->stated_d, d);
  int count = qd_triple_count(d);
  if (reading->by_number && reading->largest > count)
    return qd_lexer_fail(&lexer, reading->largest_place, QD_ERROR_INVALID,
                         g_dngettext(GETTEXT_PACKAGE, "There is no a%d: d = %d has %d parameter",
                                     "There is no a%d: d = %d has %d parameters", count),
                         reading->largest, d, count);
  if (qd_reading_largest_index(reading) > d && reading->from_brackets)
    return qd_lexer_fail(&lexer, text, QD_ERROR_INVALID,
                         _("These brackets have d = %d, which is above d = %d"), reading->largest,
                         d);
  if (qd_reading_largest_index(reading) > d && reading->from_zero)
    return qd_lexer_fail(&lexer, reading->largest_place, QD_ERROR_INVALID,
                         _("Counted from 0, the index %d is past d = %d"), reading->largest, d);
  if (qd_reading_largest_index(reading) > d)
    return qd_lexer_fail(&lexer, reading->largest_place, QD_ERROR_INVALID,
                         _("The index %d is above d = %d"), reading->largest, d);
  return TRUE;
}

/* The places of `reading` lie in `text`. */
static QdForm *
settle(const QdReading *reading, const char *text, int d, GError **error)
{
  if (d == 0)
    d = reading->stated_d ? reading->stated_d : qd_reading_largest_index(reading);
  if (!check_fits(reading, text, d, error))
    return NULL;

  g_autoptr(QdFormBuilder) builder = qd_form_builder_new();
  GHashTableIter iter;
  g_hash_table_iter_init(&iter, reading->entries);
  for (gpointer found = NULL; g_hash_table_iter_next(&iter, &found, NULL);) {
    const Entry *entry = found;
    QdTriple triple = reading->by_number ? qd_triple_from_number(d, entry->key) : entry->triple;
    if (reading->from_zero)
      triple = shifted(triple);
    if (entry->other)
      qd_form_builder_set(builder, triple, entry->other);
    else
      qd_form_builder_set_rational(builder, triple, entry->value);
  }
  return qd_form_builder_end(builder, d);
}

QdForm *
qd_reading_to_form(const QdReading *reading, int d, GError **error)
{
  g_autoptr(QdForm) form = settle(reading, reading->text, d, error);
  return form && qd_check_values(form, NULL, NULL, error) ? g_steal_pointer(&form) : NULL;
}

QdForm *
qd_reading_to_form_near(const QdReading *reading, int usual_d, GError **error)
{
  int d = MAX(reading->from_brackets ? 0 : usual_d, qd_reading_largest_index(reading));
  return qd_reading_to_form(reading, reading->stated_d ? reading->stated_d : d, error);
}

QdForm *
qd_read_form_by(QdLexer *lexer, gboolean (*grammar)(QdLexer *, QdReading *), int d)
{
  g_autoptr(QdReading) reading = qd_reading_new_empty();
  return grammar(lexer, reading) ? settle(reading, lexer->text, d, lexer->error) : NULL;
}
