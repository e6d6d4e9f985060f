/* The requests that say how lines are filled, placed and spaced. */
#include "formatter/requests.h"
#include "formatter/state.h"

void request_break(struct formatter *f)
{
    line_break(f);
}

void request_fill(struct formatter *f)
{
    line_break(f);
    int16_t count = wrap16(f->env->fill_requests + 1);
    f->env->fill_requests = wrap16(count ? count : 1); /* 0 would turn filling off */
    f->env->line.interrupted = false;
}

void request_no_fill(struct formatter *f)
{
    line_break(f);
    f->env->fill_requests = 0;
}

void request_adjust(struct formatter *f)
{
    struct environment *env = f->env;
    env->adjusting = true;
    int mode = reader_has_argument(f) ? reader_next_code(f) : 0;
    if (mode == 'l' || mode == 'b' || mode == 'n') {
        env->adjust_mode = ADJUST_BOTH;
        env->adjusting = mode != 'l';
    } else if (mode == 'c' || mode == 'r') {
        env->adjust_mode = mode == 'c' ? ADJUST_CENTRE : ADJUST_RIGHT;
    } else if (mode >= '0' && mode <= '5') { /* a value of register .j */
        env->adjust_mode = (enum adjust_mode)((mode - '0') / 2);
        env->adjusting = (mode - '0') % 2;
    }
}

void request_no_adjust(struct formatter *f)
{
    f->env->adjusting = false;
}

void request_centre(struct formatter *f)
{
    reader_has_argument(f);
    struct number lines = expression_read_count(f);
    line_break(f);
    f->env->centred_lines = at_least(lines.given ? lines.value : 1, 0);
}

static int16_t read_width(struct formatter *f, const struct setting *setting, int least)
{
    if (!reader_has_argument(f))
        return setting->before;
    return at_least(expression_read_length(f, AXIS_HORIZONTAL, &setting->now).value, least);
}

void request_indent(struct formatter *f)
{
    struct environment *env = f->env;
    int16_t indent = read_width(f, &env->indent, 0);
    line_break(f);
    setting_change(&env->indent, indent);
    if (env->line.tokens.count == 0)
        env->line.indent = indent;
    line_prepare(env);
}

void request_temporary_indent(struct formatter *f)
{
    if (!reader_has_argument(f))
        return;
    int16_t indent = read_width(f, &f->env->indent, 0);
    line_break(f);
    f->env->temporary_indent = indent;
    line_prepare(f->env);
}

void request_line_length(struct formatter *f)
{
    struct setting *length = &f->env->line_length;
    setting_change(length, read_width(f, length, f->device->units_per_inch / 10));
    line_prepare(f->env);
}

void request_title_length(struct formatter *f)
{
    setting_change(&f->env->title_length, read_width(f, &f->env->title_length, 0));
}

void request_page_offset(struct formatter *f)
{
    setting_change(&f->page.offset, read_width(f, &f->page.offset, 0));
}

void request_line_spacing(struct formatter *f)
{
    struct setting *count = &f->env->line_count;
    int16_t lines = count->before;
    if (reader_has_argument(f))
        lines = at_least(expression_read_relative_count(f, &count->now).value, 1);
    setting_change(count, lines);
}

void request_vertical_spacing(struct formatter *f)
{
    struct setting *spacing = &f->env->spacing;
    reader_has_argument(f);
    struct number number = expression_read_points(f, &spacing->now);
    int wanted = number.given ? number.value : spacing->before;
    setting_change(spacing, at_least(wanted, f->device->vertical_step));
}
