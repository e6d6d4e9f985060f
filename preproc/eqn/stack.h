/* Boxes set one above another: limits, piles and matrices. Each function returns a new box, and
 * releases those it was given. */
#ifndef GALLEY_PREPROC_EQN_STACK_H
#define GALLEY_PREPROC_EQN_STACK_H

#include "preproc/eqn/setter.h"

struct eqn_column {
    enum eqn_alignment alignment;
    struct eqn_box **rows; /* top first */
    size_t count;          /* never 0 */
};

/* Either limit may be NULL. */
struct eqn_box *eqn_stack_limits(struct eqn_setter *setter, struct eqn_box *base,
                                 struct eqn_box *lower, struct eqn_box *upper, int limit_size);

struct eqn_box *eqn_stack_pile(struct eqn_setter *setter, const struct eqn_column *column);

struct eqn_box *eqn_stack_matrix(struct eqn_setter *setter, const struct eqn_column columns[],
                                 size_t count);

#endif
