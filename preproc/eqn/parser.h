/* From tokens to a tree. */
#ifndef GALLEY_PREPROC_EQN_PARSER_H
#define GALLEY_PREPROC_EQN_PARSER_H

#include "preproc/eqn/lexer.h"
#include "preproc/eqn/tree.h"

/* Reads one equation, to its end whatever happens. The first syntax error is reported, and the
 * tree is then the best that can be made of the tokens. The caller frees it. */
struct eqn_tree eqn_parse(struct eqn_lexer *lexer, struct location start);

/* The rest is shared by parser.c, which looks one token ahead, and grammar.c. */

struct eqn_parser {
    struct eqn_lexer *lexer;
    struct diag *diag;
    struct location start;
    struct eqn_tree tree;
    struct eqn_token token;
    bool token_waiting; /* it has been read and not yet taken */
    bool failed;
    int depth; /* of the recursion */
};

/* No token is read before it is needed, because reading one can change the size or the font. */
enum eqn_token_kind eqn_peek(struct eqn_parser *parser);

/* Takes the token last peeked at. It stays in parser->token until the next peek. */
void eqn_take(struct eqn_parser *parser);

/* Takes the next token if it is of that kind. */
bool eqn_accept(struct eqn_parser *parser, enum eqn_token_kind kind);

/* The same, but these complain if it is not. Text is a word or a quotation. */
bool eqn_expect(struct eqn_parser *parser, enum eqn_token_kind kind, const char *expected);
bool eqn_expect_text(struct eqn_parser *parser, const char *expected);

/* Only the first error in an equation is reported: the others mostly follow from it. */
void eqn_complain(struct eqn_parser *parser, const char *expected);

/* Parses up to TOKEN_END, which is not the next token. */
struct eqn_node *eqn_parse_equation(struct eqn_parser *parser);

#endif
