/* Finished lines, on their way to a diversion or the device. */
#ifndef GALLEY_FORMATTER_OUTPUT_H
#define GALLEY_FORMATTER_OUTPUT_H

#include "formatter/macros.h"
#include "formatter/tokens.h"

/* The page itself is the outermost. Lengths are in device units. */
struct diversion {
    struct diversion *outer, *inner; /* the inner one is kept for reuse */
    int depth;
    roff_name name;
    struct text *text;
    bool cut_short; /* see output_end_line */

    int16_t position; /* the page has register nl instead */
    int16_t high_water, mark, widest;
    int space_before, space_after; /* from \x, for the line in hand */
    bool no_space;

    roff_name trap;
    int16_t trap_position;
    bool trap_sprung;
};

struct output {
    struct diversion *current;
    struct diversion *innermost; /* the same, until the end of input abandons it */
    struct diversion page;
    struct tokens line;
    int last_space_after; /* register .a */
    bool flushed;
    uint8_t translations[CODE_LITERAL];
    uint8_t treated[CODE_COUNT]; /* by code: 1 for a space or what may not go out as it is, or 0 */
};

void output_init(struct formatter *f);
void output_free(struct formatter *f);

/* What a token becomes in the line, or 0. A diversion keeps more than the device gets. */
token output_translate(struct formatter *f, token t);

/* Adds to the line in hand, translating. */
void output_put(struct formatter *f, token t);
void output_move(struct formatter *f, int64_t distance);

/* A terminal's page offset is part of each line, unless that is diverted. */
void output_begin_line(struct formatter *f);

/* Sends the line in hand, which may be empty, and returns how far down that went. */
int output_end_line(struct formatter *f, int spacing);

/* \!: passes on the rest of the input line, unformatted. */
void output_transparent_line(struct formatter *f);

void output_flush(struct formatter *f);
void output_abandon_diversions(struct formatter *f);

static inline bool output_is_diverted(const struct output *output)
{
    return output->current != &output->page;
}

#endif
