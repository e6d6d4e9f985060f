/* Widths. They are looked up afresh whenever text moves on, from input to word to line to device,
 * so a late .fp, .ss or .tr changes text already collected. measure itself is in state.h. */
#ifndef GALLEY_FORMATTER_MEASURE_H
#define GALLEY_FORMATTER_MEASURE_H

#include "formatter/tokens.h"

enum { MEASURE_CACHED = TOKEN_STYLE_COUNT * CODE_COUNT };

struct measure {
    token last_styled;  /* the last character measured that had a style */
    int last_width;     /* which an escaped backspace takes back */
    bool noting_shapes; /* inside \w, for register ct */
    uint64_t cached_styles;
    int16_t widths[MEASURE_CACHED]; /* by token; 0 where not known */
};

int measure_afresh(struct formatter *f, token t);

/* For measuring that can happen inside \w. */
int measure_noting_shape(struct formatter *f, token t);

/* After a change to anything that widths depend on. */
void measure_forget(struct formatter *f);

#endif
