/* What differs between eqn and neqn. Distances are in device units and sizes in points. */
#ifndef GALLEY_PREPROC_EQN_LAYOUT_H
#define GALLEY_PREPROC_EQN_LAYOUT_H

#include "preproc/eqn/setter.h"

struct eqn_spacing {
    int text_height;
    int room_above, room_below; /* what a line has to spare before it needs more */
    int row_gap;                /* in a pile */
    int even_pile_drop;         /* the middle of an even pile is this far above the baseline */
};

/* Either script may be NULL. */
struct eqn_scripts {
    struct eqn_box *base, *lower, *upper;
    bool on_integral;
};

struct eqn_layout {
    enum eqn_device device;
    char italic, bold;           /* font positions */
    const char *limits_rounding; /* a term added before the margin right of a base is halved */

    struct eqn_spacing (*spacing)(int size);
    int (*motion)(int size, int hundredths);

    /* How many characters tall a bracket must be. */
    int (*bracket_pieces)(const struct eqn_box *box, int size);

    /* Resizes the box for its brackets, and returns how far below the baseline they are built. */
    int (*fit_brackets)(struct eqn_box *box, int pieces, int size);

    /* Each of these writes the string, and sets the height and depth, of its first box. */
    void (*make_operator)(struct eqn_setter *setter, struct eqn_box *box, const char *sign);
    void (*make_integral)(struct eqn_setter *setter, struct eqn_box *box);
    void (*make_fraction)(struct eqn_setter *setter, struct eqn_box *numerator,
                          const struct eqn_box *denominator, const struct eqn_box *span);
    void (*add_scripts)(struct eqn_setter *setter, const struct eqn_scripts *scripts);
    void (*add_root)(struct eqn_setter *setter, struct eqn_box *box);
    void (*add_accent)(struct eqn_setter *setter, struct eqn_box *box, enum eqn_accent accent);
};

extern const struct eqn_layout eqn_typesetter_layout;
extern const struct eqn_layout eqn_terminal_layout;

const struct eqn_layout *eqn_layout_for(enum eqn_device device);

/* What letters count as at the end of a box, in the present font. */
char eqn_letter_font(const struct eqn_setter *setter);

bool eqn_ends_italic(const struct eqn_setter *setter, const struct eqn_box *box);

/* Whether one box would lean into the next. */
bool eqn_italic_meets_roman(const struct eqn_setter *setter, const struct eqn_box *left,
                            const struct eqn_box *right);

/* The rest is geometry that the two layouts share. */

struct eqn_superscript_rule {
    int rise;      /* of its foot above the baseline */
    int covered;   /* how much of it the base's height is taken to include */
    int overshoot; /* of its top above that of a base so tall that the usual rise is too little */
};

/* Both make the base tall enough for the script, and return how far down to move for it. */
int eqn_place_subscript(struct eqn_box *base, const struct eqn_box *script, int overlap);
int eqn_place_superscript(struct eqn_box *base, const struct eqn_box *script,
                          struct eqn_superscript_rule rule);

/* Begins the numerator's string afresh with both parts, and leaves off at the numerator's end.
 * The bar is to go axis above the baseline, and clearance below the numerator. */
void eqn_begin_fraction(FILE *out, struct eqn_box *numerator, const struct eqn_box *denominator,
                        const struct eqn_box *span, int axis, int clearance);

#endif
