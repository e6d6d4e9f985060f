/* The boxes that hold text. */
#ifndef GALLEY_PREPROC_EQN_WORD_H
#define GALLEY_PREPROC_EQN_WORD_H

#include "preproc/eqn/setter.h"

/* Roff as it stands. Whatever the font, both ends count as roman. */
struct eqn_box *eqn_set_literal(struct eqn_setter *setter, const char *roff);

/* A symbol's name, or else characters set as mathematics: digits and punctuation in roman, true
 * signs for the operators, and thin spaces where italic would touch its neighbour. For leftover,
 * which may be NULL, see eqn_token. */
struct eqn_box *eqn_set_word(struct eqn_setter *setter, const char *text, const char *leftover);

#endif
