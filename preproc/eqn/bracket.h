/* Brackets built up from pieces to the height of what they enclose. */
#ifndef GALLEY_PREPROC_EQN_BRACKET_H
#define GALLEY_PREPROC_EQN_BRACKET_H

#include "preproc/eqn/setter.h"

void eqn_add_brackets(struct eqn_setter *setter, struct eqn_box *box, uint32_t left,
                      uint32_t right);

#endif
