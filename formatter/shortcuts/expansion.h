/* What reading part of a line in copy mode would give, worked out without reading it. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_EXPANSION_H
#define GALLEY_FORMATTER_SHORTCUTS_EXPANSION_H

#include "formatter/reader.h"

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

/* These fail if reading the text would have an effect, or takes more than plain substitution. The
 * first goes from a place in the active cursor to the newline, and returns where that is or NULL.
 */
const token *expansion_of_line(struct formatter *f, const token *from, struct expansion *into);
bool expansion_of_part(struct formatter *f, const token *from, const token *to,
                       struct expansion *into);

/* The line must go on for long enough to tell. */
static inline bool is_argument_escape(const token *at)
{
    return at[0] == PLAIN_ESCAPE && at[1] == '$' && at[2] >= '1' && at[2] <= '9';
}

static inline bool is_name_character(token t)
{
    return t > CODE_SPACE && t < NAME_BASE && t != PLAIN_ESCAPE;
}

static inline const token *after_spaces(const token *at)
{
    while (*at == CODE_SPACE)
        at++;
    return at;
}

/* The x or (xx of an escape. Returns where it ends, or NULL. */
static inline const token *expansion_name(const token *at, const token *end, roff_name *name)
{
    if (end - at >= 3 && at[0] == '(') {
        *name = NAME(at[1], at[2]);
        return is_name_character(at[1]) && is_name_character(at[2]) ? at + 3 : NULL;
    }
    if (at == end || at[0] == '(' || !is_name_character(at[0]))
        return NULL;
    *name = NAME(at[0], 0);
    return at + 1;
}

/* The same for \n. A sign would step the register, and an f may join what follows
 * in a ligature. */
static inline const token *expansion_register_name(const token *at, const token *end,
                                                   roff_name *name)
{
    at = expansion_name(at, end, name);
    return *name == '+' || *name == '-' || *name == 'f' ? NULL : at;
}

#endif
