/* The output line being collected, and its adjustment. Lengths are in device units. */
#ifndef GALLEY_FORMATTER_LINE_H
#define GALLEY_FORMATTER_LINE_H

#include "formatter/tokens.h"

struct environment;

/* Unfilled text counts as this many words, so that its leading spaces are kept. */
enum { UNFILLED_WORDS = 10000 };

struct line {
    struct tokens tokens;
    int64_t width, room, indent;
    int64_t words;
    int64_t gap_padding, spare_padding; /* for every gap, and to be handed out a step at a time */
    int64_t last_length;                /* register .n */
    bool interrupted;                   /* by \c, in unfilled text */
};

enum break_cause { BREAK_REQUESTED, BREAK_LINE_FULL, BREAK_UNFILLED };

/* What all environments share. */
struct filling {
    enum break_cause cause; /* V7 quirk: outlasts a break that finds nothing to output */
    bool no_break;          /* the request began with the no-break control character */
    bool pad_from_right;    /* a terminal alternates, to avoid rivers */
    bool overflowed;        /* under --v7-limits */
    size_t next_break;      /* see struct breaks */
    int leading_spaces;     /* of a text line whose break sprang a trap */
};

/* If the line is empty, fixes its indent and length. */
void line_prepare(struct environment *env);

bool line_has_pending_text(const struct environment *env);

void line_add(struct formatter *f, token t);
void line_add_all(struct formatter *f, const token *tokens, size_t count);
void line_take_back(struct formatter *f, size_t count);

/* Under --v7-limits: the token to store in place of the first that does not fit, and then 0. */
token line_overflow(struct formatter *f, const char *what);

void line_break(struct formatter *f);

/* Spreads a filled line to the line length, and breaks. */
void line_break_full(struct formatter *f);

#endif
