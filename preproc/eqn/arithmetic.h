/* V7 quirk: it worked in 16 bits, and a document can see it: "fwd 1100" hardly moves at all.
 * Wrapping every value that is kept also means that no sum or product here can overflow. */
#ifndef GALLEY_PREPROC_EQN_ARITHMETIC_H
#define GALLEY_PREPROC_EQN_ARITHMETIC_H

#include <stdint.h>

static inline int16_t eqn_wrap(int64_t value)
{
    int32_t bits = (uint16_t)value;
    return (int16_t)(bits > INT16_MAX ? bits - 0x10000 : bits);
}

/* On the PDP-11 a product that is about to be divided keeps its low 16 bits and its true sign. */
static inline int eqn_scale(int length, int numerator, int denominator)
{
    int64_t product = (int64_t)length * numerator;
    return eqn_wrap(((uint16_t)product - (product < 0 ? 0x10000 : 0)) / denominator);
}

static inline int eqn_max(int one, int other)
{
    return one > other ? one : other;
}

#endif
