#include "formatter/shortcuts/operands.h"

#include "formatter/arithmetic.h"
#include "formatter/numerals.h"
#include "formatter/shortcuts/scan.h"
#include "formatter/state.h"

/* 0 if the string is anything else. An f might begin a ligature. */
static roff_name name_in_string(const struct formatter *f, roff_name string)
{
    const struct text *text = macros_find_text(f, string);
    if (!text || text->tokens.count != 2)
        return 0;
    const token *name = text->tokens.items;
    bool plain =
        scan_is_name_character(name[0]) && scan_is_name_character(name[1]) && name[0] != 'f';
    return plain ? NAME(name[0], name[1]) : 0;
}

LINKER_INLINE roff_name operands_name(const struct formatter *f, const struct term *term)
{
    return term->kind == TERM_NAME ? (roff_name)term->value
                                   : name_in_string(f, (roff_name)term->value);
}

bool operands_are_ready(struct formatter *f, const struct operands *operands)
{
    for (const struct term *term = operands->terms; term->kind != TERM_NONE; term++) {
        roff_name name = (roff_name)term->value;
        struct number_register source;
        if (term->kind == TERM_REGISTER) {
            if (!registers_peek(f, name, &source) || source.format > NUMERAL_UNPADDED ||
                source.value == INT16_MIN)
                return false;
        } else if (term->kind == TERM_STRING && !name_in_string(f, name)) {
            return false;
        }
    }
    return true;
}

static ALWAYS_INLINE int32_t digits_of(struct formatter *f, const struct term *term)
{
    if (term->kind == TERM_DIGITS)
        return term->value;
    struct number_register source = {0};
    registers_peek(f, (roff_name)term->value, &source);
    return source.value;
}

static ALWAYS_INLINE int32_t scaled(const struct formatter *f, const struct term *term,
                                    int32_t digits)
{
    struct unit unit;
    unit_named(f, term->unit, &unit);
    return unit_scale(f, unit, digits, term->decimals);
}

NEVER_INLINE static int32_t evaluate_rest(struct formatter *f, const struct term **at,
                                          int32_t total)
{
    for (const struct term *term = (*at)++; term->kind != TERM_CLOSE; term = (*at)++) {
        int32_t operand =
            term->kind == TERM_OPEN ? evaluate_rest(f, at, 0) : scaled(f, term, digits_of(f, term));
        total = operation_apply(f, term->operation, total, operand);
    }
    return total;
}

NEVER_INLINE static int32_t evaluate(struct formatter *f, const struct term **at, int *sign)
{
    const struct term *first = (*at)++;
    int written = (first->operation == OPERATION_ADD) - (first->operation == OPERATION_SUBTRACT);
    int32_t value = 0;
    if (first->kind == TERM_OPEN) {
        value = evaluate_rest(f, at, 0);
    } else {
        /* A register supplies a sign of its own. */
        int32_t digits = digits_of(f, first);
        bool negative = first->kind == TERM_REGISTER && digits < 0 && !written;
        written -= negative;
        value = scaled(f, first, negative ? -digits : digits);
    }
    if (sign)
        *sign = written;
    else if (written < 0)
        value = wrap32(-(int64_t)value);
    if ((*at)->kind != TERM_CLOSE)
        return evaluate_rest(f, at, value);
    ++*at;
    return value;
}

LINKER_INLINE int32_t operands_evaluate(struct formatter *f, const struct term **at, int *sign)
{
    if ((*at)->kind != TERM_COUNT)
        return evaluate(f, at, sign);
    struct unit unit = {f->scaling.default_unit, f->scaling.default_divisor};
    return unit_scale(f, unit, (*at)++->value, 0);
}
