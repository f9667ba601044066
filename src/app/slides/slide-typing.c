#include "app/slides/slide-typing.h"
#include "model/formats/math-text.h"
#include "model/read/read.h"

#include <glib/gi18n.h>

#define MAX_LENGTH 200

struct QdSlideTyping {
  QdSlideView *view;
  GString *text;
  char *prompt;
  QdWork *before; /* NULL unless a value is being typed. */
  QdWork *made;   /* The step of the history that it has made so far, or NULL. */
  QdPair q_entry;
  QdTriple triple;
};

QdSlideTyping *
qd_slide_typing_new(QdSlideView *view)
{
  return g_memdup2(&(QdSlideTyping){view, g_string_new(NULL)}, sizeof(QdSlideTyping));
}

static void
forget(QdSlideTyping *self)
{
  g_clear_pointer(&self->before, qd_work_unref);
  g_clear_pointer(&self->made, qd_work_unref);
  g_string_truncate(self->text, 0);
}

void
qd_slide_typing_free(QdSlideTyping *self)
{
  forget(self);
  g_string_free(self->text, TRUE);
  g_free(self->prompt);
  g_free(self);
}

/* Takes the prompt, which may be NULL. */
static void
set_prompt(QdSlideTyping *self, char *prompt, gboolean is_error)
{
  QdSlideState *state = qd_slide_view_state(self->view);
  g_free(self->prompt);
  state->prompt = self->prompt = prompt;
  state->prompt_is_error = is_error;
  gtk_widget_queue_draw(GTK_WIDGET(self->view));
}

void
qd_slide_typing_end(QdSlideTyping *self)
{
  forget(self);
  set_prompt(self, NULL, FALSE);
}

static void
show_text(QdSlideTyping *self, const char *cause)
{
  g_autofree char *name =
      self->q_entry.i
          ? g_strdup_printf("Q(%d, %d)", self->q_entry.i, self->q_entry.j)
          : qd_math_symbol("a", qd_triple_number(qd_work_d(self->before), self->triple));
  set_prompt(self, g_strdup_printf("%s = %s|    %s", name, self->text->str, cause ? cause : ""),
             cause != NULL);
}

static QdWork *
work_with(QdSlideTyping *self, const QdValue *value)
{
  return self->q_entry.i ? qd_work_with_q_entry(self->before, self->q_entry, value)
                         : qd_work_with_value(self->before, self->triple, value);
}

/* Takes the work. */
static void
show_work(QdSlideTyping *self, QdWork *work)
{
  QdDocument *document = qd_view_document(self->view);
  (self->made ? qd_document_amend : qd_document_commit)(document, work);
  g_clear_pointer(&self->made, qd_work_unref);
  if (qd_document_work(document) != self->before)
    self->made = qd_work_ref(qd_document_work(document));
}

static gboolean
apply(QdSlideTyping *self, GError **error)
{
  g_autoptr(QdValue) value = qd_value_parse(self->text->str, error);
  g_autoptr(QdWork) work = value ? work_with(self, value) : NULL;
  if (!work || !qd_work_check_values(work, error))
    return FALSE;
  show_work(self, g_steal_pointer(&work));
  return TRUE;
}

static gboolean
start(QdSlideTyping *self)
{
  const QdWork *work = qd_view_work(self->view);
  QdPair entry = qd_slide_view_state(self->view)->q_entry;
  int chosen = qd_selection_chosen(qd_view_selection(self->view), qd_work_d(work));

  self->q_entry = MAX(entry.i, entry.j) <= qd_work_d(work) ? entry : (QdPair){0};
  if (!self->q_entry.i && !chosen) {
    set_prompt(self, g_strdup(_("First click the parameter or the entry to type into.")), TRUE);
    return FALSE;
  }
  self->triple = chosen ? qd_triple_from_number(qd_work_d(work), chosen) : QD_NO_TRIPLE;
  self->before = qd_work_ref(work);
  qd_selection_point(qd_view_selection(self->view), QD_NO_TRIPLE);
  return TRUE;
}

static void
finish(QdSlideTyping *self)
{
  g_autoptr(GError) error = NULL;
  if (self->text->len == 0 || apply(self, &error))
    qd_slide_typing_end(self);
  else
    show_text(self, error->message);
}

static void
edit(QdSlideTyping *self, guint key)
{
  gunichar character = gdk_keyval_to_unicode(key);
  GString *text = self->text;

  if (key == GDK_KEY_BackSpace && text->len > 0)
    g_string_truncate(text, g_utf8_prev_char(text->str + text->len) - text->str);
  else if (g_unichar_isprint(character) && text->len < MAX_LENGTH)
    g_string_append_unichar(text, character);
  apply(self, NULL);
  show_text(self, NULL);
}

/* B and R are keys of the presentation. */
static gboolean
begins_value(gunichar character)
{
  if (g_unichar_isalpha(character))
    return !g_utf8_strchr("bBrR", -1, character);
  return character && g_utf8_strchr("0123456789+-−(√", -1, character);
}

gboolean
qd_slide_typing_key(QdSlideTyping *self, guint key)
{
  gunichar character = gdk_keyval_to_unicode(key);

  /* Something else, such as Undo, has changed the work meanwhile. */
  if (qd_view_work(self->view) != (self->made ? self->made : self->before))
    qd_slide_typing_end(self);
  if (!self->before) {
    if (key != GDK_KEY_F2 && !begins_value(character))
      return FALSE;
    if (!start(self))
      return TRUE;
  }
  if (key == GDK_KEY_Escape) {
    show_work(self, qd_work_ref(self->before));
    qd_slide_typing_end(self);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_Tab) {
    finish(self);
  } else {
    edit(self, key);
  }
  return TRUE;
}
