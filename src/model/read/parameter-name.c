/* The spellings of a parameter's name. */
#include "model/read/grammar-internal.h"

gboolean
qd_take_parameter(QdLexer *lexer, int *number)
{
  QdLexer ahead = *lexer;
  gboolean called = qd_lexer_take_word(&ahead, "Subscript") && qd_lexer_take(&ahead, '[');
  if (ahead.token.letter != 'a')
    return FALSE;
  qd_lexer_next(&ahead);
  int closer = 0;
  if (qd_lexer_take(&ahead, called ? ',' : '['))
    closer = ']';
  else if (qd_lexer_take(&ahead, '_') && qd_lexer_take(&ahead, '{'))
    closer = '}';
  QdToken digits = ahead.token;
  if (!qd_lexer_take(&ahead, QD_TOKEN_DIGITS) && !qd_lexer_take(&ahead, QD_TOKEN_SUBSCRIPT))
    return FALSE;
  if (closer && !qd_lexer_take(&ahead, closer))
    return FALSE;
  *number = qd_token_int(&digits);
  *lexer = ahead;
  return TRUE;
}
