/* From tokens to a tree. */
#ifndef GALLEY_PREPROC_EQN_PARSER_H
#define GALLEY_PREPROC_EQN_PARSER_H

#include "preproc/eqn/lexer.h"
#include "preproc/eqn/tree.h"

/* Reads one equation, to its end whatever happens. The first syntax error is reported, and the
 * tree is then the best that can be made of the tokens. The caller frees it. */
struct eqn_tree eqn_parse(struct eqn_lexer *lexer, struct location start);

#endif
