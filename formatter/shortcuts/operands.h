/* The arguments of a request, compiled. While a step performs a request, the functions that it
 * would read them with hand it these instead, so it has one definition however it is reached. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_OPERANDS_H
#define GALLEY_FORMATTER_SHORTCUTS_OPERANDS_H

#include "formatter/tokens.h"

struct request;

enum { MOST_TERMS = 32 };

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

struct operands {
    bool interpolates; /* a term is a register or a string */
    struct term terms[MOST_TERMS];
};

/* These compile part of a line whose newline comes before end: all of a request's arguments, or one
 * expression. They return where they stopped, or NULL if the text is not plain enough. */
const token *operands_compile(struct operands *into, const struct request *request, const token *at,
                              const token *end);
const token *operands_compile_number(struct operands *into, const token *at, const token *end);

/* Whether each register among them would be interpolated as a plain number, and each string as a
 * plain name, with no other effect. */
bool operands_are_ready(struct formatter *f, const struct operands *operands);

/* Evaluates the expression at *at, and moves past it. If sign is not NULL and there is a leading +
 * or -, that is taken off and stored there as 1 or -1. */
int32_t operands_evaluate(struct formatter *f, const struct term **at, int *sign);

roff_name operands_name(const struct formatter *f, const struct term *term);

#endif
