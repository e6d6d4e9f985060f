/* The arguments of a request, compiled. While a step performs a request, the functions that it
 * would read them with hand it these instead, so it has one definition however it is reached. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_OPERANDS_H
#define GALLEY_FORMATTER_SHORTCUTS_OPERANDS_H

#include "formatter/tokens.h"

enum term_kind {
    TERM_NONE, /* after the last operand */
    TERM_NAME,
    TERM_STRING, /* whose text is a name */
    TERM_COUNT,  /* a whole expression that is nothing but digits, as most are */
    TERM_DIGITS,
    TERM_REGISTER,
    TERM_OPEN,  /* a parenthesis */
    TERM_CLOSE, /* likewise, or the end of an expression */
};

struct term {
    uint8_t kind;      /* enum term_kind */
    uint8_t operation; /* enum operation, written before it */
    uint8_t unit;      /* its scale letter, or 0 */
    uint8_t decimals;
    int32_t value; /* the name or the digits */
};

/* Whether each register among them would be interpolated as a plain number, and each string as a
 * plain name, with no other effect. */
bool operands_are_ready(struct formatter *f, const struct term *terms);

/* Evaluates the expression at *at, and moves past it. If sign is not NULL, a leading + or - is
 * taken off and stored there as 1 or -1; it must start as 0. */
int32_t operands_evaluate(struct formatter *f, const struct term **at, int *sign);

roff_name operands_name(const struct formatter *f, const struct term *term);

#endif
