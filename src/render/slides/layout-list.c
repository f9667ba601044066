/* A list in as many columns as give the largest type. Where it is too long even in the least
 * legible type, it ends with the count of what is left out. */
#include "render/slides/layout-private.h"

#include <math.h>

#define MOST_SIZE_UNITS 11
#define MOST_COLUMNS 6
#define MOST_ENTRY_LINES 4
/* In ems. */
#define LINE_HEIGHT 1.5
#define COLUMN_GAP 1.1
#define SPACE 0.28
#define PADDING 0.3

typedef struct {
  const QdComposer *composer;
  const GArray *entries;
  double label_ems; /* The widest label, with its space. */
  double entry_ems; /* The widest entry on one line, with its label and padding. */
  double size;
  int columns, rows;
} List;

static const QdSlideEntry *
entry_at(const List *list, int n)
{
  return &g_array_index(list->entries, QdSlideEntry, n);
}

static double
word_ems(const List *list, const QdSlideWord *word)
{
  return qd_composer_ems(list->composer, word->text) + (word->triple.i ? PADDING : 0) + 0.03;
}

static void
measure(List *list)
{
  double words_ems = 0;
  for (int n = 0; n < (int)list->entries->len; n++) {
    const QdSlideEntry *entry = entry_at(list, n);
    double ems = -SPACE;
    for (guint w = 0; w < entry->words->len; w++)
      ems += SPACE + word_ems(list, &g_array_index(entry->words, QdSlideWord, w));
    words_ems = fmax(words_ems, ems);
    if (entry->label)
      list->label_ems =
          fmax(list->label_ems, qd_composer_ems(list->composer, entry->label) + SPACE + 0.03);
  }
  list->entry_ems = list->label_ems + words_ems + 2 * PADDING;
}

static double
width_in_ems(const List *list, int columns)
{
  return columns * list->entry_ems + (columns - 1) * COLUMN_GAP;
}

/* Returns whether all entries are legible, each on one line. */
static gboolean
choose_columns(List *list, QdRect room, double least)
{
  int count = (int)list->entries->len;
  for (int columns = 1; columns <= MOST_COLUMNS; columns++) {
    int rows = (count + columns - 1) / columns;
    double size = floor(
        fmin(fmin(room.width / width_in_ems(list, columns), room.height / (rows * LINE_HEIGHT)),
             MOST_SIZE_UNITS * list->composer->unit));
    if (size <= list->size)
      continue;
    list->size = size;
    list->columns = (count + rows - 1) / rows;
    list->rows = rows;
  }
  return list->size >= least && list->composer->slide->more == 0;
}

static void
add_word(const List *list, const QdSlideWord *word, QdRect rect, QdInk ink)
{
  qd_compose(list->composer, (QdSlideItem){QD_ITEM_TEXT, rect, list->size, ink,
                                           g_strdup(word->text), word->triple});
  if (word->triple.i)
    qd_compose_spot(list->composer, (QdSpot){QD_SPOT_PARAMETER, rect, g_strdup(word->text),
                                             .triple = word->triple});
}

/* Returns the number of lines that the words take in this width. With `add`, they are added. */
static int
flow_words(const List *list, const QdSlideEntry *entry, QdRect rect, gboolean add)
{
  static const QdSlideWord ellipsis = {(char *)"…"};
  double size = list->size;
  double left = (PADDING + list->label_ems) * size;
  double right = rect.width - PADDING * size + 0.01;
  double x = left;
  int line = 0;

  for (guint n = 0; n < entry->words->len; n++) {
    const QdSlideWord *word = &g_array_index(entry->words, QdSlideWord, n);
    double width = fmin(word_ems(list, word) * size, right - left);
    gboolean is_last_line = line == MOST_ENTRY_LINES - 1;
    double kept = is_last_line && n + 1 < entry->words->len ? (1 + SPACE) * size : 0;
    if (x + width + kept > right && is_last_line) {
      word = &ellipsis;
      width = size;
      n = entry->words->len;
    } else if (x + width > right) {
      x = left;
      line++;
    }
    if (add)
      add_word(list, word,
               (QdRect){rect.x + x, rect.y + (line * LINE_HEIGHT + 0.08) * size, width,
                        (LINE_HEIGHT - 0.16) * size},
               entry->current ? QD_INK_PAPER : QD_INK);
    x += width + SPACE * size;
  }
  return line + 1;
}

static char *
text_of(const QdSlideEntry *entry)
{
  GString *text = g_string_new(entry->label);
  for (guint n = 0; n < entry->words->len; n++)
    g_string_append_printf(text, text->len ? " %s" : "%s",
                           g_array_index(entry->words, QdSlideWord, n).text);
  return g_string_free(text, FALSE);
}

static void
add_entry(const List *list, const QdSlideEntry *entry, QdRect rect)
{
  const QdComposer *composer = list->composer;
  double size = list->size;

  qd_compose_spot(composer,
                  (QdSpot){entry->family ? QD_SPOT_FAMILY : QD_SPOT_WORDS, rect, text_of(entry),
                           .family = entry->family ? qd_family_ref(entry->family) : NULL});
  if (entry->current)
    qd_compose(composer, (QdSlideItem){QD_ITEM_PLATE, qd_rect_inset(rect, 1), size, QD_INK_ACCENT});
  if (entry->label) {
    double width = (qd_composer_ems(composer, entry->label) + 0.03) * size;
    double x = rect.x + (PADDING + list->label_ems - SPACE) * size - width;
    qd_compose(composer, (QdSlideItem){QD_ITEM_TEXT,
                                       {x, rect.y, width, LINE_HEIGHT * size},
                                       size,
                                       entry->current ? QD_INK_PAPER : QD_INK,
                                       g_strdup(entry->label)});
  }
  flow_words(list, entry, rect, TRUE);
  qd_compose_extent(composer, rect, size);
}

/* Returns how many entries there is room for. With `add`, they are added. `used` gets the height.
 */
static int
flow_entries(const List *list, QdRect room, gboolean add, double *used)
{
  double size = list->size;
  double width = fmin(list->entry_ems * size, room.width);
  double whole = list->columns * width + (list->columns - 1) * COLUMN_GAP * size;
  QdRect rect = {room.x + (room.width - whole) / 2, room.y, width};
  int column = 0;
  int line = 0;
  int n = 0;

  *used = 0;
  for (; n < (int)list->entries->len; n++) {
    int lines = flow_words(list, entry_at(list, n), rect, FALSE);
    if (line + lines > list->rows) {
      if (++column == list->columns || lines > list->rows)
        break;
      rect.x += width + COLUMN_GAP * size;
      line = 0;
    }
    rect.y = room.y + line * LINE_HEIGHT * size;
    rect.height = lines * LINE_HEIGHT * size;
    line += lines;
    *used = fmax(*used, line * LINE_HEIGHT * size);
    if (add)
      add_entry(list, entry_at(list, n), rect);
  }
  return n;
}

void
qd_compose_list(const QdComposer *composer, QdRect room)
{
  List list = {composer, composer->slide->entries};
  double least = ceil(QD_LEGIBLE_UNITS * composer->unit);
  double line = LINE_HEIGHT * least;
  int count = (int)list.entries->len;
  double used = 0;

  if (count == 0)
    return;
  measure(&list);
  if (!choose_columns(&list, room, least)) {
    list.size = least;
    list.rows = (int)(room.height / line);
    for (list.columns = MOST_COLUMNS;
         list.columns > 1 && width_in_ems(&list, list.columns) * least > room.width;)
      list.columns--;
  }
  gboolean is_cut = flow_entries(&list, room, FALSE, &used) < count || composer->slide->more > 0;
  list.rows -= is_cut;
  int shown = flow_entries(&list, room, FALSE, &used);
  room.y += round((room.height - used - (is_cut ? line : 0)) / 2);
  flow_entries(&list, room, TRUE, &used);
  if (is_cut)
    qd_compose_more(composer, composer->slide->more + (count - shown),
                    (QdRect){room.x, room.y + used, room.width, line}, least);
}
