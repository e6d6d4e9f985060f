/* Looking at stored text without reading it. Those that return a place return where the thing ends,
 * or NULL if it is not written out plainly. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_SCAN_H
#define GALLEY_FORMATTER_SHORTCUTS_SCAN_H

#include "formatter/reader.h"

static inline bool scan_is_name_character(token t)
{
    return t > CODE_SPACE && t < NAME_BASE && t != PLAIN_ESCAPE;
}

static inline bool scan_ends_word(token t)
{
    return t == CODE_SPACE || t == CODE_NEWLINE;
}

/* The text must go on for long enough to tell, as it does before a newline. */
static inline bool scan_is_escape(const token *at, token letter)
{
    return at[0] == PLAIN_ESCAPE && at[1] == letter;
}

/* Likewise, for \$1 to \$9. */
static inline bool scan_is_argument(const token *at)
{
    return scan_is_escape(at, '$') && at[2] >= '1' && at[2] <= '9';
}

static inline const token *scan_spaces(const token *at)
{
    while (*at == CODE_SPACE)
        at++;
    return at;
}

/* As on a control line, where whatever follows two characters is already the next argument. */
static inline const token *scan_name(const token *at, roff_name *name)
{
    if (!scan_is_name_character(at[0]))
        return NULL;
    bool is_short = scan_ends_word(at[1]);
    *name = NAME(at[0], is_short ? 0 : at[1]);
    return is_short ? at + 1 : scan_is_name_character(at[1]) ? at + 2 : NULL;
}

/* The x or (xx of an escape. */
static inline const token *scan_escape_name(const token *at, const token *end, roff_name *name)
{
    if (end - at >= 3 && at[0] == '(') {
        *name = NAME(at[1], at[2]);
        return scan_is_name_character(at[1]) && scan_is_name_character(at[2]) ? at + 3 : NULL;
    }
    if (at == end || at[0] == '(' || !scan_is_name_character(at[0]))
        return NULL;
    *name = NAME(at[0], 0);
    return at + 1;
}

/* The same for \n, where a sign would step the register and an f may begin a ligature. */
static inline const token *scan_register_name(const token *at, const token *end, roff_name *name)
{
    at = scan_escape_name(at, end, name);
    return *name == '+' || *name == '-' || *name == 'f' ? NULL : at;
}

#endif
