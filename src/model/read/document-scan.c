/* What can be told of a document before it is read. */
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

typedef struct {
  gboolean is_document;
  int version;
  const char *fraction; /* The place of a version such as 1.9. */
} Header;

static void
scan_version(QdLexer ahead, Header *header)
{
  const char *place = ahead.token.start;
  QD_RATIONAL(version);
  header->version = qd_token_int(&ahead.token);
  ahead.error = NULL;
  if (qd_read_number(&ahead, QD_NUMBER_PLAIN, version) &&
      mpq_cmp_si(version, header->version, 1) != 0)
    header->fraction = place;
}

static gboolean
scan_member(QdLexer *lexer, const QdToken *key, gpointer data)
{
  Header *header = data;
  /* Loosely, since a document that passed for a plain family would lose all its other keys. */
  QdToken word = qd_lexer_peek(lexer);
  if (qd_token_is_word(key, "format"))
    header->is_document |= lexer->token.kind == '"' && qd_token_is_word(&word, "quadrille");
  else if (qd_token_is_word(key, "version") && lexer->token.kind == QD_TOKEN_DIGITS)
    scan_version(*lexer, header);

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
  if (header.is_document && header.fraction)
    return qd_lexer_fail(&lexer, header.fraction, QD_ERROR_SYNTAX,
                         _("The \"version\" of a document is a whole number"));
  return !header.is_document || qd_lexer_expect(&lexer, QD_TOKEN_END);
}
