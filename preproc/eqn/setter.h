/* From a tree to roff: each node becomes a box, innermost first. */
#ifndef GALLEY_PREPROC_EQN_SETTER_H
#define GALLEY_PREPROC_EQN_SETTER_H

#include "preproc/eqn/box.h"
#include "preproc/eqn/options.h"
#include "preproc/eqn/tree.h"

#include <stdio.h>

struct eqn_setter {
    FILE *out;
    const struct eqn_layout *layout;
    struct eqn_boxes boxes;

    /* From equation to equation. */
    int global_size; /* points */
    int script_step; /* points */
    char global_font;

    /* The present equation. */
    const struct eqn_tree *tree;
    size_t settings_applied;
    int size; /* points; it may fall below any that can be set */
    char font;
    bool after_from; /* see set_limits */
    bool marked;     /* it has a mark or a lineup */
};

struct eqn_setter eqn_setter_new(const struct eqn_options *options, FILE *out);
void eqn_setter_free(struct eqn_setter *setter);

/* Returns a box that can be put in the text as it is, or NULL if the equation is empty. If
 * setter->boxes is exhausted afterwards, the box is of no use. */
struct eqn_box *eqn_set(struct eqn_setter *setter, const struct eqn_tree *tree);

#endif
