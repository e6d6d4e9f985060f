/* A box is a part of an equation that has been turned into a roff string. Its height is worked out
 * here; its width only the formatter can measure, into the register of the same name. */
#ifndef GALLEY_PREPROC_EQN_BOX_H
#define GALLEY_PREPROC_EQN_BOX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FONT_NONE = '\0', FONT_ROMAN = '1' };

struct eqn_box {
    char name[3];
    bool in_use;
    int16_t height; /* device units, top to bottom */
    int16_t depth;  /* device units below the baseline */

    /* What each end counts as when italic is kept clear of its neighbours: FONT_ROMAN, the layout's
     * italic, or FONT_NONE for an end that needs no such care. */
    char left_font, right_font;
};

/* One box for each name. Zero it to begin. */
struct eqn_boxes {
    struct eqn_box *all;
    size_t first_free; /* none before it is free */
    size_t used_end;   /* none from it on is in use */
    bool exhausted;    /* since the last reset, a name was wanted and there was none */
};

size_t eqn_boxes_limit(void);

void eqn_boxes_free(struct eqn_boxes *boxes);

/* Releases every box. */
void eqn_boxes_reset(struct eqn_boxes *boxes);

/* The free box with the earliest name, still with the measurements of its last use. When there is
 * none, it sets exhausted and returns one that is in use, so that callers need no test. */
struct eqn_box *eqn_boxes_take(struct eqn_boxes *boxes);

/* Accepts NULL. */
void eqn_boxes_release(struct eqn_boxes *boxes, struct eqn_box *box);

void eqn_box_resize(struct eqn_box *box, int height, int depth);

void eqn_box_set_fonts(struct eqn_box *box, char font);

/* The part above the baseline. */
static inline int eqn_box_ascent(const struct eqn_box *box)
{
    return box->height - box->depth;
}

#endif
