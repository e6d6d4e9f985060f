#include "formatter/expression.h"

#include "formatter/arithmetic.h"
#include "formatter/state.h"

#include <stdlib.h>

struct reading {
    int32_t value;
    bool given;
};

int16_t round_to_step(int value, int step)
{
    if (step == 1)
        return wrap16(value);
    int rounded = (abs(value) + (step - 1) / 2) / step * step;
    return wrap16(value < 0 ? -rounded : rounded);
}

static struct unit read_unit(struct formatter *f)
{
    struct unit unit;
    token t = reader_next(f);
    if (!unit_named(f, token_code(t), &unit))
        reader_put_back(f, t);
    return unit;
}

struct prefix {
    bool negative;
    int absolute; /* |N subtracts the present position this many times: 0, 1 or -1 */
};

/* Minus signs do not cancel. */
static struct prefix read_prefix(struct formatter *f, token *next)
{
    struct prefix prefix = {0};
    for (;; *next = reader_next(f)) {
        int code = token_code(*next);
        if (code == '-')
            prefix.negative = true;
        else if (code == '|')
            prefix = (struct prefix){.absolute = prefix.negative ? -1 : 1};
        else if (code != '+')
            return prefix;
    }
}

/* A second point restarts the count of decimals. */
static struct reading read_quantity(struct formatter *f, token next)
{
    struct prefix prefix = read_prefix(f, &next);
    struct reading reading = {0};
    bool fractional = false;
    size_t decimals = 0;
    for (;; next = reader_next(f)) {
        int code = token_code(next);
        if (code == '.') {
            fractional = true;
            decimals = 0;
        } else if (code >= '0' && code <= '9') {
            reading.value = wrap32((int64_t)reading.value * 10 + (code - '0'));
            decimals += fractional;
        } else {
            break;
        }
        reading.given = true;
    }
    reader_put_back(f, next);
    if (!reading.given)
        return reading;

    int32_t digits = prefix.negative ? wrap32(-(int64_t)reading.value) : reading.value;
    int32_t value = unit_scale(f, read_unit(f), digits, decimals);
    if (prefix.absolute) {
        int here = f->scaling.vertical ? page_position(f) : *predefined(f, REGISTER_HP);
        value = wrap32((int64_t)value - (int64_t)prefix.absolute * here);
    }
    return (struct reading){value, true};
}

static enum operation read_operation(struct formatter *f, int code)
{
    enum operation operation = operation_named(code);
    bool or_equal = operation >= OPERATION_EQUAL && reader_accept(f, '=');
    return or_equal ? operation_or_equal(operation) : operation;
}

static struct reading read_sequence(struct formatter *f);

static struct reading read_parenthesis(struct formatter *f)
{
    if (++f->scaling.depth > LIMIT_NESTING)
        report_limit(f, "nesting of parentheses", LIMIT_NESTING);
    struct reading reading = read_sequence(f);
    f->scaling.depth--;
    return reading;
}

static struct reading read_operand(struct formatter *f, token first)
{
    return token_code(first) == '(' ? read_parenthesis(f) : read_quantity(f, first);
}

static struct reading read_sequence(struct formatter *f)
{
    struct reading total = {0, true};
    for (bool first = true;; first = false) {
        token t = reader_next(f);
        if (token_code(t) == ')')
            return total;
        if (token_code(t) == '(') {
            total = read_parenthesis(f); /* V7 quirk: 2(7) is 7 */
            continue;
        }
        enum operation operation = read_operation(f, token_code(t));
        if (operation == OPERATION_NONE && !first) {
            reader_put_back(f, t);
            return total;
        }
        struct reading operand = read_operand(f, operation == OPERATION_NONE ? t : reader_next(f));
        if (!operand.given)
            return (struct reading){operation >= OPERATION_EQUAL ? 0 : total.value, false};
        total = (struct reading){operation_apply(f, operation, total.value, operand.value), true};
    }
}

int16_t expression_narrow(struct formatter *f, int32_t value)
{
    if (value != wrap16(value))
        report_lint(f, "%ld overflows 16 bits and becomes %d", (long)value, wrap16(value));
    return wrap16(value);
}

/* If sign is not NULL, a leading + or - is taken off and stored there as 1 or -1. */
NEVER_INLINE static struct number read_signed(struct formatter *f, int *sign)
{
    if (sign)
        *sign = reader_accept(f, '+') ? 1 : reader_accept(f, '-') ? -1 : 0;
    struct reading reading = read_sequence(f);
    return (struct number){expression_narrow(f, reading.value), reading.given};
}

static ALWAYS_INLINE struct number take_signed(struct formatter *f, int *sign)
{
    const struct term *operand = f->reader.operands;
    if (!operand)
        return f->reader.line_ended && !f->reader.held ? (struct number){0} : read_signed(f, sign);
    int32_t value = operands_evaluate(f, &operand, sign);
    reader_pass_operands(f, operand);
    return (struct number){wrap16(value), true};
}

struct number expression_read(struct formatter *f)
{
    return take_signed(f, NULL);
}

struct number expression_read_count(struct formatter *f)
{
    f->scaling.ignore_units = true;
    struct number number = expression_read(f);
    f->scaling.ignore_units = false;
    return number;
}

struct number expression_read_page(struct formatter *f)
{
    f->scaling.ignore_units = true;
    struct reading reading = read_quantity(f, reader_next(f));
    f->scaling.ignore_units = false;
    return (struct number){wrap16(reading.value), reading.given};
}

static ALWAYS_INLINE struct number read_relative(struct formatter *f, const int16_t *base, int step)
{
    int sign = 0;
    struct number number = take_signed(f, base ? &sign : NULL);
    if (sign)
        number.value = expression_narrow(f, *base + sign * number.value);
    number.value = round_to_step(number.given ? number.value : 0, step);
    f->scaling.vertical = false;
    f->scaling.default_unit = f->scaling.default_divisor = 1;
    return number;
}

void expression_scale_for(struct formatter *f, enum axis axis)
{
    if (axis == AXIS_HORIZONTAL)
        f->scaling.default_unit = typeface_em(f);
    if (axis == AXIS_VERTICAL) {
        f->scaling.default_unit = f->env->spacing.now;
        f->scaling.vertical = true;
    }
}

struct number expression_read_length(struct formatter *f, enum axis axis, const int16_t *base)
{
    expression_scale_for(f, axis);
    const struct device *device = f->device;
    int step = axis == AXIS_VERTICAL ? device->vertical_step : device->horizontal_step;
    return read_relative(f, base, axis == AXIS_NONE ? 1 : step);
}

struct number expression_read_relative_count(struct formatter *f, const int16_t *base)
{
    f->scaling.ignore_units = true;
    struct number number = read_relative(f, base, 1);
    f->scaling.ignore_units = false;
    return number;
}

struct number expression_read_points(struct formatter *f, const int16_t *base)
{
    int inch = f->device->units_per_inch;
    bool whole = inch % POINTS_PER_INCH == 0;
    f->scaling.default_unit = whole ? inch / POINTS_PER_INCH : inch;
    f->scaling.default_divisor = whole ? 1 : POINTS_PER_INCH;
    f->scaling.vertical = true;
    return read_relative(f, base, f->device->vertical_step);
}

token expression_motion(const struct formatter *f, int distance)
{
    return token_motion(f->scaling.vertical ? CODE_DOWN : CODE_ACROSS, distance);
}

int16_t expression_evaluate(struct formatter *f, const char *text)
{
    reader_begin_option(f, text);
    return expression_read(f).value;
}
