/* What can be told of a document before it is read. */
#include "model/read/grammar-private.h"

#include <glib/gi18n-lib.h>

typedef struct {
  gboolean is_document;
  int version;
} Header;

static gboolean
scan_member(QdLexer *lexer, const QdToken *key, gpointer data)
{
  Header *header = data;
  /* Loosely, since a document that passed for a plain family would lose all its other keys. */
  QdToken word = qd_lexer_peek(lexer);
  if (qd_token_is_word(key, "format"))
    header->is_document |= lexer->token.kind == '"' && qd_token_is_word(&word, "quadrille");
  else if (qd_token_is_word(key, "version") && lexer->token.kind == QD_TOKEN_DIGITS)
    header->version = qd_token_int(&lexer->token);

  if (header->is_document && header->version > QD_DOCUMENT_VERSION) {
    g_set_error(lexer->error, QD_ERROR, QD_ERROR_INVALID,
                _("This document has format version %d, and this Quadrille reads up to version %d. "
                  "It needs a newer Quadrille"),
                header->version, QD_DOCUMENT_VERSION);
    return FALSE;
  }
  return qd_skip_json_value(lexer);
}

gboolean
qd_scan_document(const char *text, gboolean *is_document, GError **error)
{
  QdLexer lexer = qd_lexer_start(text, error);
  Header header = {FALSE, 0};

  *is_document = FALSE;
  if (!qd_at_json(&lexer))
    return TRUE;
  if (!qd_read_json_object(&lexer, scan_member, &header))
    return FALSE;
  *is_document = header.is_document;
  if (header.is_document && header.version < 1)
    return qd_lexer_fail(&lexer, text, QD_ERROR_SYNTAX,
                         _("The document has no \"version\" number"));
  return !header.is_document || qd_lexer_expect(&lexer, QD_TOKEN_END);
}
