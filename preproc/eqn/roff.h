/* The phrases of roff that equations are made of. A "span" is a box used only for its register,
 * which holds the width of the widest of several boxes. Distances are in device units. */
#ifndef GALLEY_PREPROC_EQN_ROFF_H
#define GALLEY_PREPROC_EQN_ROFF_H

#include "preproc/eqn/box.h"

#include <stdio.h>

#define ROFF_THIN_SPACE "\\|"

/* The typesetter has nothing below 6 points. */
static inline int roff_usable_size(int size)
{
    return size < 6 ? 6 : size;
}

/* Whole requests */

/* Puts the width of the box, begun at a size, in its register. */
void roff_measure(FILE *out, const struct eqn_box *box, int size);

void roff_start_span(FILE *out, const struct eqn_box *span, const struct eqn_box *measured);
void roff_widen_span(FILE *out, const struct eqn_box *span, const struct eqn_box *measured);

/* Puts text before and after what the box holds. */
void roff_surround(FILE *out, const struct eqn_box *box, const char *before, const char *after);

/* A string, a phrase at a time */

void roff_define(FILE *out, const struct eqn_box *box);
void roff_append(FILE *out, const struct eqn_box *box);

/* Goes on with the string on a new line of input. */
void roff_fold(FILE *out);

void roff_end(FILE *out);

void roff_put(FILE *out, const struct eqn_box *box);
void roff_size(FILE *out, int size);
void roff_down(FILE *out, int distance);

/* Back by the width of a measured box. */
void roff_back(FILE *out, const struct eqn_box *measured);

/* Forward by half the difference of two widths: the margin beside a box centred in a span. */
void roff_margin(FILE *out, const struct eqn_box *span, const struct eqn_box *measured);

/* Back by half the sum of two widths: from the end of one to the start of the other, when they
 * share a centre. */
void roff_back_centred(FILE *out, const struct eqn_box *one, const struct eqn_box *other);

#endif
