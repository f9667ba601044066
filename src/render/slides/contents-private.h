/* The figure of each page. */
#pragma once

#include "render/slides/slide.h"

typedef struct {
  const char *address;
  /* Sets the slide's kind, and fills in what that kind draws. */
  gboolean (*fill)(QdSlide *slide, QdProgress *progress, GError **error);
  gboolean shows_rank;
  gboolean is_walk;
  QdNeeds needs;
} QdContents;

/* An unknown page has the contents of the first, and a page without a tab those of its first. */
const QdContents *qd_contents_of_page(const char *page);
/* That of the page, unless the scene chooses another figure. */
const QdContents *qd_contents_of_scene(const QdScene *scene);

/* Each takes its pointer arguments. What is returned is valid until the next is added. */
QdSlideTable *qd_slide_add_table(QdSlide *slide, QdTable *table, QdTableRole role);
QdSlideEntry *qd_slide_add_entry(QdSlide *slide, char *label, QdFamily *family);
void qd_slide_entry_add_word(QdSlideEntry *entry, char *text, QdTriple triple);
void qd_slide_set_note(QdSlide *slide, char *note, QdSign sign, int lines);

/* contents-lists.c */
gboolean qd_fill_brackets(QdSlide *slide, QdProgress *progress, GError **error);
/* Returns FALSE where the family has none. */
gboolean qd_fill_quintic(QdSlide *slide, QdProgress *progress);
gboolean qd_fill_supports(QdSlide *slide, QdProgress *progress, GError **error);
gboolean qd_fill_conditions(QdSlide *slide, QdProgress *progress, GError **error);
gboolean qd_fill_least_sizes(QdSlide *slide, QdProgress *progress, GError **error);
gboolean qd_fill_classes(QdSlide *slide, QdProgress *progress, GError **error);
gboolean qd_fill_invariants(QdSlide *slide, QdProgress *progress, GError **error);
gboolean qd_fill_form_facts(QdSlide *slide, QdProgress *progress, GError **error);
gboolean qd_fill_dimensions(QdSlide *slide, QdProgress *progress, GError **error);
