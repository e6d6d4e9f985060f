/* The meaning of the word after size, font, left, fwd and the like. */
#ifndef GALLEY_PREPROC_EQN_ARGUMENT_H
#define GALLEY_PREPROC_EQN_ARGUMENT_H

#include "base/diag.h"
#include "preproc/eqn/lexer.h"

/* A word that is not a number counts as 0, as in V7, and draws a warning. */
int16_t eqn_argument_number(struct diag *diag, const struct eqn_token *token);
struct eqn_size_change eqn_argument_size(struct diag *diag, const struct eqn_token *token);

/* In these only the first character counts, so that "floor" is "f" and "Bold" is "B". */
char eqn_argument_font(struct diag *diag, const struct eqn_token *token);
uint32_t eqn_argument_bracket(const struct eqn_token *token);

#endif
