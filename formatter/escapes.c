#include "formatter/escapes.h"

#include "formatter/calls.h"
#include "formatter/drawing.h"
#include "formatter/numerals.h"
#include "formatter/state.h"

#include <string.h>

enum { EXTRA_SPACE_RANGE = 2048 }; /* V7 keeps 11 bits of \x */

int escape_character(const struct formatter *f, int letter)
{
    static const uint8_t codes[NAME_BASE] = {
        ['{'] = CODE_OPEN_BLOCK,
        ['}'] = CODE_CLOSE_BLOCK,
        ['e'] = CODE_PRINTABLE_ESCAPE,
        ['|'] = CODE_SIXTH_EM,
        ['^'] = CODE_TWELFTH_EM,
        ['\''] = CODE_ACUTE,
        ['`'] = CODE_GRAVE,
        ['_'] = CODE_UNDERRULE,
        ['-'] = CODE_MINUS,
        ['&'] = CODE_INVISIBLE,
        ['c'] = CODE_CONTINUE,
        [':'] = CODE_COLON,
        ['!'] = CODE_TRANSPARENT,
        ['.'] = '.',
        ['t'] = CODE_TAB,
        ['a'] = CODE_LEADER,
        ['%'] = CODE_HYPHEN_MARK,
    };
    if (letter == CODE_ESCAPE)
        return f->reader.escape;
    if (letter == CODE_SPACE)
        return f->reader.fixed_space;
    return letter < NAME_BASE ? codes[letter] : 0;
}

static token skip_comment(struct formatter *f)
{
    for (;;) {
        struct cursor *cursor = f->input.active;
        while (cursor->next != cursor->end && token_code(*cursor->next) != CODE_NEWLINE)
            cursor->next++;
        token t = input_next(f);
        if (token_code(t) == CODE_NEWLINE)
            return t;
    }
}

static void interpolate_string(struct formatter *f)
{
    roff_name name = reader_escape_name(f);
    struct text *text = macros_find_text(f, name);
    if (text && text->tokens.count == 0)
        call_note_empty_string(f);
    if (text)
        input_push(f, name, text, false);
    else
        report_undefined(f, "string ", name);
}

static token named_character(struct formatter *f)
{
    struct name_text name = name_text(reader_name(f));
    int slot = glyph_named(name.text[0], name.text[1]);
    if (slot != GLYPH_NONE)
        return (token)(slot + CODE_SPACE) | f->env->style;
    report_lint(f, "there is no character \\(%s", name.text);
    return 0;
}

/* \h and \v. Whatever character follows the number is taken for the closing delimiter. */
static token local_motion(struct formatter *f, enum axis axis)
{
    expression_scale_for(f, axis);
    reader_next(f);
    int distance = expression_read(f).value;
    int step = f->scaling.vertical ? f->device->vertical_step : f->device->horizontal_step;
    /* A motion that only rounds to zero is still a token, and shows in filled text. */
    token motion = distance ? expression_motion(f, round_to_step(distance, step)) : 0;
    reader_next(f);
    f->scaling.vertical = false;
    f->scaling.default_unit = 1;
    return motion;
}

static token half_lines(struct formatter *f, int count)
{
    f->scaling.vertical = false;
    return token_motion(CODE_DOWN, count * typeface_body_height(f, f->env->style) / 2);
}

static token extra_line_space(struct formatter *f)
{
    reader_next(f);
    f->scaling.default_unit = f->env->spacing.now;
    int space = round_to_step(expression_read(f).value, f->device->vertical_step);
    f->scaling.default_unit = 1;
    reader_next(f);
    token t = token_with_value(CODE_EXTRA_SPACE, space % EXTRA_SPACE_RANGE);
    if (f->options->v7_limits)
        input_put_back(f, t); /* it took two places in V7's buffers, and twice does no harm */
    return t;
}

/* Keeps the registers st and sb at the highest and lowest that the text has reached. */
static void note_extent(struct formatter *f, int baseline, int height)
{
    int16_t *top = predefined(f, REGISTER_ST);
    int16_t *bottom = predefined(f, REGISTER_SB);
    if (baseline < *bottom)
        *bottom = wrap16(baseline);
    if (baseline + height > *top)
        *top = wrap16(baseline + height);
}

static int16_t measure_up_to(struct formatter *f, int delimiter)
{
    int16_t width = 0;
    int baseline = 0;
    token style = f->env->style;
    for (;;) {
        token t = reader_next(f);
        int advance = measure_noting_shape(f, t); /* V7 quirk: the delimiter's shape counts */
        if (token_code(t) == delimiter || f->reader.line_ended)
            return width;
        width = wrap16(width + advance);
        if (token_code(t) == CODE_DOWN) {
            baseline = wrap16(baseline - token_value(t));
            note_extent(f, baseline, 0);
        } else if (token_code(t) != CODE_ACROSS) {
            if (token_is_character(t) && token_code(t) != f->env->hyphen_mark)
                style = token_size(t) ? t : f->env->style;
            note_extent(f, baseline, typeface_body_height(f, style));
        }
    }
}

static void interpolate_width(struct formatter *f)
{
    *predefined(f, REGISTER_ST) = *predefined(f, REGISTER_SB) = *predefined(f, REGISTER_CT) = 0;
    token delimiter = reader_next(f);
    if (token_is_motion(delimiter))
        return;

    /* The text is measured as if it began an input line. */
    int16_t position = *predefined(f, REGISTER_HP);
    int measured_depth = f->reader.measured_depth;
    struct type_choice type = f->env->type;
    *predefined(f, REGISTER_HP) = 0;
    f->reader.measured_depth = f->reader.depth;
    f->measure.noting_shapes = true;

    int16_t width = measure_up_to(f, token_code(delimiter));
    input_generate_number(f, width, NUMERAL_PLAIN);

    *predefined(f, REGISTER_HP) = position;
    f->reader.measured_depth = measured_depth;
    typeface_restore(f, &type);
    f->measure.noting_shapes = false; /* V7 quirk: even for an enclosing \w */
}

static void mark_input_position(struct formatter *f)
{
    roff_name name = reader_escape_name(f);
    if (name)
        registers_assign(f, name, *predefined(f, REGISTER_HP));
}

/* An unknown escape is the character itself. */
static token unknown(struct formatter *f, token letter)
{
    int code = token_code(letter);
    if (f->options->dialect == DIALECT_MIRBSD && (code == ',' || code == '/'))
        return 0;
    if (code == CODE_UNICODE || code == CODE_REPEAT) {
        input_put_back(f, letter);
        return 0;
    }
    if (code == CODE_LINE_SPACING) {
        /* V7 quirk: a backslash that ends a diverted line prints the spacing as a character. */
        if (token_value(letter) > CODE_SPACE && token_value(letter) < CODE_LITERAL)
            input_put_back(f, (token)token_value(letter) | f->env->style);
        return CODE_INVISIBLE | f->env->style;
    }
    if (code == '[')
        report_lint(f, "\\[name] is groff syntax; this troff has \\(xx");
    else if (code < NAME_BASE && code && strchr("ABCDEFHMNORSVXYZgm~),/#?", code))
        report_lint(f, "\\%c is not an escape in this troff, and prints %c", code, code);
    return letter;
}

/* The escapes that copy mode leaves alone. */
static token perform(struct formatter *f, token letter)
{
    switch (token_code(letter)) {
    case '(':
        return named_character(f);
    case 'h':
        return local_motion(f, AXIS_HORIZONTAL);
    case 'v':
        return local_motion(f, AXIS_VERTICAL);
    case 'd':
        return half_lines(f, 1);
    case 'u':
        return half_lines(f, -1);
    case 'r':
        return half_lines(f, -2);
    case '0':
        return expression_motion(f, measure_noting_shape(f, '0' | f->env->style));
    case 'x':
        return extra_line_space(f);
    case 'z': {
        token t = reader_next(f);
        return token_is_character(t) ? t | TOKEN_ZERO_WIDTH : t;
    }
    case 'j': {
        int name = reader_name_character(f);
        return name ? token_with_value(CODE_MARK, name) : 0;
    }
    case 'f':
        typeface_select_font(f, reader_escape_name(f));
        return 0;
    case 's':
        typeface_read_size_escape(f);
        return 0;
    case 'w':
        interpolate_width(f);
        return 0;
    case 'k':
        mark_input_position(f);
        return 0;
    case 'p':
        f->env->spread = true;
        return 0;
    case 'l':
    case 'L':
    case 'b':
    case 'o':
        drawing_interpret(f, token_code(letter));
        return 0;
    default:
        return unknown(f, letter);
    }
}

token escape_interpret(struct formatter *f)
{
    token letter = input_next(f);
    if (token_is_motion(letter))
        return letter;
    switch (token_code(letter)) {
    case CODE_NEWLINE:
        return 0;
    case '"':
        return skip_comment(f);
    case 'n':
        registers_interpolate(f);
        return 0;
    case '*':
        interpolate_string(f);
        return 0;
    case '$':
        input_interpolate_argument(f, reader_next_code(f) - '0');
        return 0;
    case 't':
    case 'a':
    case '%':
        return (token)escape_character(f, token_code(letter)); /* with no style */
    default:
        break;
    }
    int character = escape_character(f, token_code(letter));
    if (character)
        return token_recoded(letter, character);
    if (!f->reader.copying)
        return perform(f, letter);
    input_put_back(f, letter);
    return (token)f->reader.escape;
}
