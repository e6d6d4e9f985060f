#include "formatter/expression.h"

#include "formatter/state.h"

#include <stdlib.h>

enum { POINTS_PER_INCH = 72, PICAS_PER_INCH = 6 };

struct term {
    int32_t value;
    bool given;
};

struct ratio {
    int multiplier, divisor;
};

static int32_t wrap32(int64_t value)
{
    return (int32_t)(uint32_t)value;
}

int16_t round_to_step(int value, int step)
{
    if (step == 1)
        return wrap16(value);
    int rounded = (abs(value) + (step - 1) / 2) / step * step;
    return wrap16(value < 0 ? -rounded : rounded);
}

static struct ratio read_unit(struct formatter *f)
{
    int inch = f->device->units_per_inch;
    token t = reader_next(f);
    switch (token_code(t)) {
    case 'u':
        return (struct ratio){1, 1};
    case 'i':
        return (struct ratio){inch, 1};
    case 'c':
        return (struct ratio){inch * 50, 127};
    case 'P':
        return (struct ratio){inch, PICAS_PER_INCH};
    case 'p':
        return (struct ratio){inch, POINTS_PER_INCH};
    case 'v':
        return (struct ratio){f->env->spacing.now, 1};
    case 'm':
        return (struct ratio){typeface_em(f), 1};
    case 'n':
        return (struct ratio){typeface_em(f), is_typesetter(f) ? 2 : 1};
    default:
        reader_put_back(f, t);
        return (struct ratio){f->scaling.default_unit, f->scaling.default_divisor};
    }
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

/* A fraction is scaled as a whole number and cut afterwards, which is what makes long ones
 * overflow. A second point restarts the count of decimals. */
static struct term read_quantity(struct formatter *f, token next)
{
    struct prefix prefix = read_prefix(f, &next);
    struct term term = {0};
    bool fractional = false;
    size_t decimals = 0;
    for (;; next = reader_next(f)) {
        int code = token_code(next);
        if (code == '.') {
            fractional = true;
            decimals = 0;
        } else if (code >= '0' && code <= '9') {
            term.value = wrap32((int64_t)term.value * 10 + (code - '0'));
            decimals += fractional;
        } else {
            break;
        }
        term.given = true;
    }
    reader_put_back(f, next);
    if (!term.given)
        return term;

    struct ratio unit = read_unit(f);
    int32_t value = prefix.negative ? wrap32(-(int64_t)term.value) : term.value;
    if (!f->scaling.ignore_units)
        value = wrap32((int64_t)value * unit.multiplier);
    if (!f->scaling.ignore_units && unit.divisor != 1)
        value /= unit.divisor;
    for (; decimals > 0 && value; decimals--)
        value /= 10;
    if (prefix.absolute) {
        int here = f->scaling.vertical ? page_position(f) : *predefined(f, REGISTER_HP);
        value = wrap32((int64_t)value - (int64_t)prefix.absolute * here);
    }
    return (struct term){value, true};
}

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

static enum operation read_operation(struct formatter *f, int code)
{
    switch (code) {
    case '+':
        return OPERATION_ADD;
    case '-':
        return OPERATION_SUBTRACT;
    case '*':
        return OPERATION_MULTIPLY;
    case '/':
        return OPERATION_DIVIDE;
    case '%':
        return OPERATION_REMAINDER;
    case '&':
        return OPERATION_AND;
    case ':':
        return OPERATION_OR;
    case '=':
        reader_accept(f, '=');
        return OPERATION_EQUAL;
    case '<':
        return reader_accept(f, '=') ? OPERATION_AT_MOST : OPERATION_LESS;
    case '>':
        return reader_accept(f, '=') ? OPERATION_AT_LEAST : OPERATION_GREATER;
    default:
        return OPERATION_NONE;
    }
}

static int64_t apply(struct formatter *f, enum operation operation, int64_t left, int64_t right)
{
    switch (operation) {
    case OPERATION_SUBTRACT:
        return left - right;
    case OPERATION_MULTIPLY:
        return left * right;
    case OPERATION_DIVIDE:
        if (right)
            return left / right;
        output_flush(f);
        report_warning(f, "division by zero gives 0");
        return 0;
    case OPERATION_REMAINDER:
        if (right)
            return left % right;
        report_lint(f, "remainder of a division by zero");
        return left;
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
        return left + right;
    }
}

static struct term read_sequence(struct formatter *f);

static struct term read_parenthesis(struct formatter *f)
{
    if (++f->scaling.depth > LIMIT_NESTING)
        report_limit(f, "nesting of parentheses", LIMIT_NESTING);
    struct term term = read_sequence(f);
    f->scaling.depth--;
    return term;
}

static struct term read_operand(struct formatter *f, token first)
{
    return token_code(first) == '(' ? read_parenthesis(f) : read_quantity(f, first);
}

static struct term read_sequence(struct formatter *f)
{
    struct term total = {0, true};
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
        struct term operand = read_operand(f, operation == OPERATION_NONE ? t : reader_next(f));
        if (!operand.given)
            return (struct term){operation >= OPERATION_EQUAL ? 0 : total.value, false};
        total = (struct term){wrap32(apply(f, operation, total.value, operand.value)), true};
    }
}

int16_t expression_narrow(struct formatter *f, int32_t value)
{
    if (value != wrap16(value))
        report_lint(f, "%ld overflows 16 bits and becomes %d", (long)value, wrap16(value));
    return wrap16(value);
}

struct number expression_read(struct formatter *f)
{
    struct term term = read_sequence(f);
    return (struct number){expression_narrow(f, term.value), term.given};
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
    struct term term = read_quantity(f, reader_next(f));
    f->scaling.ignore_units = false;
    return (struct number){wrap16(term.value), term.given};
}

static struct number read_relative(struct formatter *f, const int16_t *base, int step)
{
    int sign = !base ? 0 : reader_accept(f, '+') ? 1 : reader_accept(f, '-') ? -1 : 0;
    struct number number = expression_read(f);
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
