#include "formatter/output.h"

#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>

enum { WORK_OF_LINE = 16, UNITS_FED_PER_WORK = 8, V7_OUTPUT_BUFFER = 512 };

static void set_translation(struct output *output, int from, int to)
{
    output->translations[from] = (uint8_t)to;
    output->treated[from] = from != to || from <= CODE_SPACE;
}

void output_init(struct formatter *f)
{
    struct output *output = &f->output;
    output->current = output->innermost = &output->page;
    for (int code = 0; code < CODE_LITERAL; code++)
        set_translation(output, code, code == f->reader.fixed_space ? CODE_SPACE : code);
    for (int code = CODE_LITERAL; code < CODE_COUNT; code++)
        output->treated[code] = !token_is_motion((token)code);
}

void output_free(struct formatter *f)
{
    tokens_free(f, &f->output.line);
    for (struct diversion *diversion = f->output.page.inner, *next = NULL; diversion;
         diversion = next) {
        next = diversion->inner;
        text_release(f, diversion->text);
        free(diversion);
    }
}

static void note_extra_space(struct output *output, int space)
{
    struct diversion *diversion = output->current;
    if (-space > diversion->space_before)
        diversion->space_before = -space;
    if (space > diversion->space_after)
        diversion->space_after = space;
    if (space >= 0)
        output->last_space_after = diversion->space_after;
}

token output_translate(struct formatter *f, token t)
{
    struct output *output = &f->output;
    bool diverted = output_is_diverted(output);
    int code = token_code(t);
    if (code == CODE_EXTRA_SPACE) {
        note_extra_space(output, token_value(t));
        return 0;
    }
    if (!token_is_character(t))
        return diverted || token_is_motion(t) ? t : 0;
    if (code == 0 || code == CODE_NOTHING || code == CODE_OPEN_BLOCK || code == CODE_CLOSE_BLOCK)
        return 0;
    if (code == CODE_PRINTABLE_ESCAPE && !diverted)
        code = f->reader.escape;
    int translated = output->translations[code % CODE_LITERAL];
    if (diverted)
        return translated == code % CODE_LITERAL ? t : token_recoded(t, translated);
    return translated == CODE_INVISIBLE ? 0 : token_recoded(t, translated);
}

void output_put(struct formatter *f, token t)
{
    if (f->output.treated[token_code(t)])
        t = output_translate(f, t);
    if (t)
        tokens_add(f, &f->output.line, t);
}

void output_move(struct formatter *f, int64_t distance)
{
    f->scaling.vertical = false;
    if (wrap16(distance))
        tokens_add(f, &f->output.line, token_motion(CODE_ACROSS, wrap16(distance)));
}

void output_begin_line(struct formatter *f)
{
    if (!is_typesetter(f) && !output_is_diverted(&f->output))
        output_move(f, f->page.offset.now);
}

static void divert(struct formatter *f)
{
    struct diversion *diversion = f->output.current;
    struct tokens *line = &f->output.line;
    if (diversion->cut_short) {
        for (size_t i = 0; i < line->count; i++)
            diversion->text->unreachable_words += text_v7_words(line->items[i]);
    } else {
        text_append(f, diversion->text, line->items, line->count);
    }
    line->count = 0;
}

static void divert_with_spacing(struct formatter *f, int spacing)
{
    struct diversion *diversion = f->output.current;
    struct tokens *line = &f->output.line;
    tokens_add(f, line, token_with_value(CODE_LINE_SPACING, spacing));
    /* V7 quirk: a spacing of zero is also its end mark, so nothing after it is ever read. */
    if (spacing == 0) {
        divert(f);
        diversion->cut_short = true;
    }
    tokens_add(f, line, CODE_NEWLINE);
    divert(f);
}

static void send_to_device(struct formatter *f, int spacing)
{
    struct diversion *page = &f->output.page;
    struct device_line line = {
        .tokens = f->output.line.items,
        .count = f->output.line.count,
        .spacing = spacing,
        .space_before = page->space_before,
        .space_after = page->space_after,
        .page_offset = f->page.offset.now,
        .fonts = &f->fonts,
        .last_style = f->measure.last_styled & TOKEN_STYLE_MASK,
        .hyphen_mark = f->env->hyphen_mark,
    };
    /* V7 quirk: nroff -z never gets as far as using up \x space. */
    struct device_outcome outcome = {.extra_space_held = !is_typesetter(f)};
    if (!f->options->silent)
        outcome = f->device->put_line(f->device, &line);
    if (!outcome.extra_space_held)
        page->space_before = page->space_after = 0;
    if (outcome.clamped)
        report_lint(f, "a line runs past the margin, and the carriage is clamped there");
    f->output.line.count = 0;
    if (f->device->sink->error)
        ending_abort(f);
}

int output_end_line(struct formatter *f, int spacing)
{
    struct diversion *diversion = f->output.current;
    int before = diversion->space_before;
    int after = diversion->space_after;
    charge_work(f, WORK_OF_LINE + (size_t)abs(spacing) / UNITS_FED_PER_WORK);
    if (output_is_diverted(&f->output)) {
        divert_with_spacing(f, wrap16(spacing + before));
        if (after)
            divert_with_spacing(f, after);
    } else if (f->page_list.printing) {
        send_to_device(f, spacing);
        return wrap16(before + spacing + after);
    }
    f->output.line.count = 0;
    diversion->space_before = diversion->space_after = 0;
    return wrap16(before + spacing + after);
}

void output_transparent_line(struct formatter *f)
{
    f->reader.copying = true;
    token t = reader_next(f);
    for (; token_code(t) != CODE_NEWLINE; t = reader_next(f))
        output_put(f, t);
    f->reader.copying = false;
    if (output_is_diverted(&f->output)) {
        tokens_add(f, &f->output.line, t);
        divert(f);
    } else {
        send_to_device(f, f->env->spacing.now); /* V7 quirk: even on a page that -o leaves out */
    }
}

void output_flush(struct formatter *f)
{
    f->device->flush(f->device);
    f->output.flushed = true;
    charge_work(f, WORK_OF_SYSTEM_CALL);
}

void request_flush(struct formatter *f)
{
    line_break(f);
    output_flush(f);
}

void request_translate(struct formatter *f)
{
    reader_has_argument(f);
    for (token from = reader_next(f); token_code(from) != CODE_NEWLINE; from = reader_next(f)) {
        token to = token_is_character(from) ? reader_next(f) : from;
        if (!token_is_character(to))
            return;
        int code = token_code(to) == CODE_NEWLINE ? CODE_SPACE : token_printed_code(to);
        if (f->output.translations[token_printed_code(from)] != code)
            measure_forget(f);
        set_translation(&f->output, token_printed_code(from), code);
    }
}

void request_pipe(struct formatter *f)
{
    const struct formatter_options *options = f->options;
    const char *program = files_read_name(f);
    bool too_late = f->output.flushed || sink_total(f->device->sink) >= V7_OUTPUT_BUFFER;
    if (too_late || !*program) {
        report_warning(f, ".pi ignored: it needs a program, and must come before any output");
        return;
    }
    const char *refusal = options->pipe_output
                              ? options->pipe_output(options->pipe_context, program)
                              : "not available here";
    if (refusal)
        report_error(f, ".pi %s: %s", program, refusal);
    f->output.flushed = true;
}
