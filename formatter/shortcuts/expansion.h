/* What reading part of a line in copy mode would give, worked out without reading it. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_EXPANSION_H
#define GALLEY_FORMATTER_SHORTCUTS_EXPANSION_H

#include "formatter/tokens.h"

enum {
    EXPANSION_SOURCE = 256,       /* the most tokens of the line itself */
    EXPANSION_INTERPOLATED = 256, /* and of what it interpolates */
};

/* What an expansion may contain besides characters that are the same in any mode. */
enum expansion_trait {
    EXPANSION_ACTIVE = 1 << 0, /* escapes, tabs and the like */
    EXPANSION_BRACES = 1 << 1,
    EXPANSION_STRINGS = 1 << 2,
    EXPANSION_REGISTERS = 1 << 3,
    EXPANSION_DEFERRED = 1 << 4, /* a doubled escape, which the next reading will act on */
};

struct expansion {
    size_t count;
    unsigned traits;
    int depth;   /* of interpolation, while it is being made */
    size_t room; /* left for that */
    token items[EXPANSION_SOURCE + EXPANSION_INTERPOLATED + 1]; /* with a newline after them */
};

/* These fail if reading the text would have an effect, or takes more than plain substitution. A
 * line goes from a place in the active cursor to its newline, which is returned. */
const token *expansion_of_line(struct formatter *f, const token *from, struct expansion *into);
bool expansion_of_part(struct formatter *f, const token *from, const token *to,
                       struct expansion *into);

#endif
