#include "formatter/arithmetic.h"

#include "formatter/state.h"

enum { PICAS_PER_INCH = 6 };

enum operation operation_named(int code)
{
    static const uint8_t operations[NAME_BASE] = {
        ['+'] = OPERATION_ADD,     ['-'] = OPERATION_SUBTRACT,  ['*'] = OPERATION_MULTIPLY,
        ['/'] = OPERATION_DIVIDE,  ['%'] = OPERATION_REMAINDER, ['&'] = OPERATION_AND,
        [':'] = OPERATION_OR,      ['='] = OPERATION_EQUAL,     ['<'] = OPERATION_LESS,
        ['>'] = OPERATION_GREATER,
    };
    return code < NAME_BASE ? (enum operation)operations[code] : OPERATION_NONE;
}

enum operation operation_or_equal(enum operation comparison)
{
    return comparison == OPERATION_LESS      ? OPERATION_AT_MOST
           : comparison == OPERATION_GREATER ? OPERATION_AT_LEAST
                                             : comparison;
}

NEVER_INLINE static int32_t by_zero(struct formatter *f, enum operation operation, int64_t left)
{
    if (operation == OPERATION_REMAINDER) {
        report_lint(f, "remainder of a division by zero");
        return wrap32(left);
    }
    output_flush(f);
    report_warning(f, "division by zero gives 0");
    return 0;
}

int32_t operation_apply(struct formatter *f, enum operation operation, int64_t left, int64_t right)
{
    switch (operation) {
    case OPERATION_SUBTRACT:
        return wrap32(left - right);
    case OPERATION_MULTIPLY:
        return wrap32(left * right);
    case OPERATION_DIVIDE:
        return right ? wrap32(left / right) : by_zero(f, operation, left);
    case OPERATION_REMAINDER:
        return right ? wrap32(left % right) : by_zero(f, operation, left);
    case OPERATION_AND:
        return left > 0 && right > 0;
    case OPERATION_OR:
        return left > 0 || right > 0;
    case OPERATION_EQUAL:
        return left == right;
    case OPERATION_LESS:
        return left < right;
    case OPERATION_AT_MOST:
        return left <= right;
    case OPERATION_GREATER:
        return left > right;
    case OPERATION_AT_LEAST:
        return left >= right;
    default:
        return wrap32(left + right);
    }
}

static struct unit scale_letter(const struct formatter *f, int code)
{
    int inch = f->device->units_per_inch;
    switch (code) {
    case 'i':
        return (struct unit){inch, 1};
    case 'c':
        return (struct unit){inch * 50, 127};
    case 'P':
        return (struct unit){inch, PICAS_PER_INCH};
    case 'p':
        return (struct unit){inch, POINTS_PER_INCH};
    case 'v':
        return (struct unit){f->env->spacing.now, 1};
    case 'm':
        return (struct unit){typeface_em(f), 1};
    case 'n':
        return (struct unit){typeface_em(f), is_typesetter(f) ? 2 : 1};
    default:
        return (struct unit){0};
    }
}

LINKER_INLINE bool unit_named(const struct formatter *f, int code, struct unit *unit)
{
    *unit = code == 'u'  ? (struct unit){1, 1}
            : code < 'P' ? (struct unit){0}
                         : scale_letter(f, code);
    if (unit->divisor)
        return true;
    *unit = (struct unit){f->scaling.default_unit, f->scaling.default_divisor};
    return false;
}

/* A fraction is scaled as a whole number and cut afterwards, which is what makes long ones
 * overflow. */
LINKER_INLINE int32_t unit_scale(const struct formatter *f, struct unit unit, int32_t digits,
                                 size_t decimals)
{
    int32_t value = digits;
    if (!f->scaling.ignore_units) {
        value = wrap32((int64_t)value * unit.multiplier);
        if (unit.divisor > 1)
            value /= unit.divisor;
    }
    for (; decimals > 0 && value; decimals--)
        value /= 10;
    return value;
}
