/* A scene's options in a document. They came with version 2. */
#pragma once

#include "model/document/scenes.h"
#include "model/formats/json-writer.h"
#include "model/read/grammar-internal.h"

/* Leaves out what is at its default. */
void qd_put_scene_options(QdJsonWriter *json, const QdSceneOptions *options);

/* Each reads the value of one key. */
gboolean qd_read_option_entries(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_hints(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_figure(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_grid(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_adjoints(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_step(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_entry(QdLexer *lexer, QdSceneOptions *options);
gboolean qd_read_option_size(QdLexer *lexer, QdSceneOptions *options);
