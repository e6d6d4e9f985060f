#include "formatter/margins.h"

#include "formatter/numerals.h"
#include "formatter/requests.h"
#include "formatter/state.h"

enum { NUMBER_DIGITS = 3 };

void margins_put_number(struct formatter *f)
{
    struct line_numbering *numbering = &f->env->numbering;
    if (!numbering->on)
        return;
    int64_t digit = measure(f, '1' | numbering->style);
    int16_t *counter = predefined(f, REGISTER_LN);
    int16_t number = *counter;
    bool counted = numbering->unnumbered == 0;
    if (counted)
        *counter = wrap16(number + 1);
    else
        numbering->unnumbered--;

    int blanks = numbering->separation;
    if (counted && number % numbering->multiple == 0) {
        output_move(f, digit * (numbering->indent + (number < 100) + (number < 10)));
        struct numeral room;
        for (const char *at = numeral(&room, number, NUMERAL_PLAIN); *at; at++)
            output_put(f, (token)*at | numbering->style);
    } else {
        blanks += numbering->indent + NUMBER_DIGITS;
    }
    f->env->line.indent += digit * blanks;
}

void margins_put_character(struct formatter *f)
{
    struct environment *env = f->env;
    struct margin_character *margin = &env->margin;
    if (!margin->character)
        return;
    int64_t end = env->line.indent + env->line.last_length;
    output_move(f, at_least(wrap16(env->line_length.now - end + margin->distance), 0));
    output_put(f, margin->character);
    margin->printed = true;
    if (!margin->on)
        margin->character = 0;
}

void request_margin_character(struct formatter *f)
{
    struct margin_character *margin = &f->env->margin;
    if (margin->on && margin->printed)
        margin->character = 0;
    margin->printed = false;
    margin->on = reader_has_argument(f);
    if (!margin->on)
        return;
    margin->character = reader_next(f);
    reader_has_argument(f);
    struct number distance = expression_read_length(f, AXIS_HORIZONTAL, NULL);
    if (distance.given)
        margin->distance = at_least(distance.value, 0);
}

/* An argument that is missing or no number leaves its value alone. */
static void read_optional(struct formatter *f, int *value, int least)
{
    reader_skip_past(f, CODE_SPACE);
    struct number number = reader_has_argument(f) ? expression_read_count(f) : (struct number){0};
    if (number.given)
        *value = at_least(number.value, least);
}

void request_number_lines(struct formatter *f)
{
    struct line_numbering *numbering = &f->env->numbering;
    numbering->unnumbered = 0;
    numbering->on = reader_has_argument(f);
    if (!numbering->on)
        return;
    int16_t *counter = predefined(f, REGISTER_LN);
    struct number next = expression_read_relative_count(f, counter);
    if (next.given)
        *counter = at_least(next.value, 0);
    read_optional(f, &numbering->multiple, 1);
    read_optional(f, &numbering->separation, 0);
    read_optional(f, &numbering->indent, 0);
    numbering->style = f->env->style;
}

void request_no_numbers(struct formatter *f)
{
    reader_has_argument(f);
    f->env->numbering.unnumbered = at_least(expression_read_count(f).value, 1);
}
