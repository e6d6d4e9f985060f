/* Numeric input: left to right with no precedence, in 32 bits, the result cut to 16. */
#ifndef GALLEY_FORMATTER_EXPRESSION_H
#define GALLEY_FORMATTER_EXPRESSION_H

#include "formatter/tokens.h"

enum axis { AXIS_NONE, AXIS_HORIZONTAL, AXIS_VERTICAL };

/* How the number being read is scaled. V7 quirk: there is only one of these, so a motion escape
 * inside a number, as in \w'\h'1m'', changes the rules for the rest of it. */
struct scaling {
    int default_unit, default_divisor;
    bool vertical; /* for |N, and for any motion made meanwhile */
    bool ignore_units;
    bool before_start; /* on the command line, where a terminal's em is still 0 */
    int depth;         /* open parentheses */
};

struct number {
    int16_t value;
    bool given; /* false if it was missing or malformed */
};

/* A malformed expression has the value of the part before the fault. */
struct number expression_read(struct formatter *f);

/* The same with scale letters ignored. */
struct number expression_read_count(struct formatter *f);

/* One unscaled number with no operators, for a page list. */
struct number expression_read_page(struct formatter *f);

/* These give 0 for a malformed expression. Where base is not NULL, a sign means relative to it. */
struct number expression_read_length(struct formatter *f, enum axis axis, const int16_t *base);
struct number expression_read_relative_count(struct formatter *f, const int16_t *base);
struct number expression_read_points(struct formatter *f, const int16_t *base);

/* Makes ems or line spaces the default unit. */
void expression_scale_for(struct formatter *f, enum axis axis);

/* Along the axis of the number being read, which is normally horizontal. */
token expression_motion(const struct formatter *f, int distance);

/* Evaluates the start of an option's argument. */
int16_t expression_evaluate(struct formatter *f, const char *text);

/* Cuts a result to 16 bits, with a word under --warn if that changes it. */
int16_t expression_narrow(struct formatter *f, int32_t value);

/* To the nearest multiple, with halves going towards zero. */
int16_t round_to_step(int value, int step);

static inline int16_t at_least(int value, int least)
{
    return wrap16(value > least ? value : least);
}

#endif
