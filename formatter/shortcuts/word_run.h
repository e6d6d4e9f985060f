/* A short cut through filled text: words go from the input straight to the line for as long as they
 * fit, and need no more of the reader than changes of font and the escapes that name a character
 * or an argument. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_WORD_RUN_H
#define GALLEY_FORMATTER_SHORTCUTS_WORD_RUN_H

#include "formatter/tokens.h"

/* What reading a character in a style comes to. */
struct run_character {
    uint16_t stored; /* the token; 0 where not known, and for any that is not ordinary */
    uint16_t width;
};

struct word_run_cache {
    uint64_t styles_in_use;
    struct run_character known[TOKEN_STYLE_COUNT][CODE_LITERAL];
};

enum run_ending {
    RUN_ENDED_IN_GAP, /* or never began */
    RUN_ENDED_IN_WORD,
    RUN_ENDED_LINE,
};

/* Call it with a new word begun. What it has read and not placed is left in that word. */
enum run_ending word_run(struct formatter *f);

/* After a change to widths, to underlining or to which characters have a meaning. */
void word_run_forget(struct formatter *f);

#endif
