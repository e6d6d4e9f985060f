/* What the operators and scale letters of an expression mean, however it is read. */
#ifndef GALLEY_FORMATTER_ARITHMETIC_H
#define GALLEY_FORMATTER_ARITHMETIC_H

#include "formatter/tokens.h"

enum { POINTS_PER_INCH = 72 };

enum operation {
    OPERATION_NONE,
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_MULTIPLY,
    OPERATION_DIVIDE,
    OPERATION_REMAINDER,
    OPERATION_AND,
    OPERATION_OR,
    OPERATION_EQUAL, /* the comparisons come last */
    OPERATION_LESS,
    OPERATION_AT_MOST,
    OPERATION_GREATER,
    OPERATION_AT_LEAST,
};

struct unit {
    int multiplier, divisor;
};

static inline int32_t wrap32(int64_t value)
{
    return (int32_t)(uint32_t)value;
}

enum operation operation_named(int code);

/* What a comparison becomes with = after it. */
enum operation operation_or_equal(enum operation comparison);

/* OPERATION_NONE adds. By zero, a quotient is 0 and a remainder is the dividend, with a warning. */
int32_t operation_apply(struct formatter *f, enum operation operation, int64_t left, int64_t right);

static inline bool unit_is_letter(token t)
{
    return t == 'u' || t == 'i' || t == 'c' || t == 'P' || t == 'p' || t == 'v' || t == 'm' ||
           t == 'n';
}

/* False if the code is no scale letter; *unit is then the default in force. */
bool unit_named(const struct formatter *f, int code, struct unit *unit);

/* In device units, given the digits of a number as a whole and how many follow its point. */
int32_t unit_scale(const struct formatter *f, struct unit unit, int32_t digits, size_t decimals);

#endif
