#include "formatter/line.h"

#include "formatter/state.h"

#include <string.h>

enum { V7_LINE_TOKENS = 679 };

void line_prepare(struct environment *env)
{
    struct line *line = &env->line;
    if (line->tokens.count > 0)
        return;
    if (env->temporary_indent != NO_TEMPORARY_INDENT)
        line->indent = env->temporary_indent;
    env->temporary_indent = NO_TEMPORARY_INDENT;
    line->room = env->line_length.now - line->indent;
    line->width = line->gap_padding = line->spare_padding = 0;
}

bool line_has_pending_text(const struct environment *env)
{
    return env->line.tokens.count > 0 || word_is_waiting(&env->word);
}

token line_overflow(struct formatter *f, const char *what)
{
    if (f->filling.overflowed)
        return 0;
    f->filling.overflowed = true;
    output_flush(f);
    report_warning(f, "%s overflow", what);
    return CODE_LEFT_HAND;
}

void line_add(struct formatter *f, token t)
{
    struct line *line = &f->env->line;
    if (token_code(t) == CODE_MARK) {
        registers_assign(f, NAME(token_value(t), 0), line->width);
        return;
    }
    if (f->options->v7_limits && line->tokens.count >= V7_LINE_TOKENS)
        t = line_overflow(f, "line");
    if (!t)
        return;
    int width = measure(f, t);
    line->width += width;
    line->room -= width;
    tokens_add(f, &line->tokens, t);
}

void line_add_all(struct formatter *f, const token *tokens, size_t count)
{
    struct line *line = &f->env->line;
    const int16_t *widths = f->measure.widths;
    token *out = tokens_reserve(f, &line->tokens, count);
    size_t most = f->options->v7_limits ? 0 : count;
    size_t done = 0;
    int64_t width = 0;
    /* In bulk, for as long as their widths are known. */
    for (; done < most && tokens[done] < MEASURE_CACHED && widths[tokens[done]]; done++) {
        width += widths[tokens[done]];
        out[done] = tokens[done];
    }
    if (done > 0)
        measure(f, tokens[done - 1]);
    line->tokens.count += done;
    line->width += width;
    line->room -= width;
    for (; done < count; done++)
        line_add(f, tokens[done]);
}

void line_take_back(struct formatter *f, size_t count)
{
    struct line *line = &f->env->line;
    size_t kept = count < line->tokens.count ? line->tokens.count - count : 0;
    int64_t width = 0;
    for (size_t i = line->tokens.count; i-- > kept;)
        width += measure(f, line->tokens.items[i]);
    line->tokens.count = kept;
    line->width -= width;
    line->room += width;
}

/* One step of the spare padding, if this gap is to have it. */
static int64_t spare_for_gap(struct formatter *f, int step)
{
    struct line *line = &f->env->line;
    int64_t share = 0;
    if (line->spare_padding < 0)
        share = -step;
    else if (line->spare_padding > 0 &&
             (!f->filling.pad_from_right || line->spare_padding >= line->words * step))
        share = step;
    line->spare_padding -= share;
    return share;
}

/* Copies tokens, and lists the places of those that cannot go out as they are. There is no branch
 * here for a word gap to mispredict. */
static size_t copy_and_list(const token *from, size_t count, token *to, const uint8_t *treated,
                            token *places)
{
    size_t listed = 0;
    for (size_t i = 0; i < count; i++) {
        token t = from[i];
        to[i] = t;
        places[listed] = (token)i;
        listed += treated[token_code(t)];
    }
    return listed;
}

/* Closes up the holes at the places listed. */
static void close_holes(token *tokens, size_t count, const token *places, size_t holes)
{
    for (size_t i = 0; i < holes; i++) {
        size_t from = places[i] + 1;
        size_t to = i + 1 < holes ? places[i + 1] : count;
        if (to > from)
            memmove(tokens + from - (i + 1), tokens + from, (to - from) * sizeof *tokens);
    }
}

/* Each run of spaces becomes one motion. */
static void output_words(struct formatter *f)
{
    struct line *line = &f->env->line;
    const struct device *device = f->device;
    int step = line->spare_padding % device->gap_unit ? device->horizontal_step : device->gap_unit;
    size_t count = line->tokens.count;
    token *out = tokens_reserve(f, &f->output.line, count);
    token *places = tokens_reserve(f, &f->scratch, count);
    size_t listed = copy_and_list(line->tokens.items, count, out, f->output.treated, places);

    size_t holes = 0;
    int64_t gap = 0;
    for (size_t i = 0; i < listed; i++) {
        size_t at = places[i];
        token t = 0;
        if (token_code(out[at]) != CODE_SPACE) {
            t = output_translate(f, out[at]);
        } else if (at + 1 < count && token_code(out[at + 1]) == CODE_SPACE) {
            gap += measure(f, out[at]);
        } else {
            line->words--;
            gap = wrap16(gap + measure(f, out[at]) + line->gap_padding + spare_for_gap(f, step));
            t = gap ? token_motion(CODE_ACROSS, gap) : 0;
            gap = 0;
        }
        out[at] = t;
        places[holes] = (token)at;
        holes += t == 0;
    }
    close_holes(out, count, places, holes);
    f->output.line.count += count - holes;
}

static void position_line(struct formatter *f)
{
    struct environment *env = f->env;
    struct line *line = &env->line;
    enum break_cause cause = f->filling.cause;
    f->filling.cause = BREAK_REQUESTED;
    f->filling.pad_from_right =
        cause == BREAK_LINE_FULL && !is_typesetter(f) && !f->filling.pad_from_right;

    line->last_length = line->width;
    if (env->adjusting && env->adjust_mode != ADJUST_BOTH && cause != BREAK_UNFILLED) {
        line->gap_padding = line->spare_padding = 0;
        line->indent += env->adjust_mode == ADJUST_RIGHT
                            ? line->room
                            : round_to_step(wrap16(line->room / 2), f->device->gap_unit);
    } else if (env->adjusting && cause == BREAK_LINE_FULL &&
               env->line_length.now - line->indent > line->width) {
        line->last_length = env->line_length.now - line->indent;
    }
    int16_t extent = wrap16(line->indent + line->last_length);
    if (extent > f->output.current->widest)
        f->output.current->widest = extent;
}

static void output_line(struct formatter *f)
{
    struct environment *env = f->env;
    struct line *line = &env->line;
    f->output.current->no_space = false;
    output_begin_line(f);
    margins_put_number(f);
    position_line(f);
    output_move(f, line->indent);
    output_words(f);
    margins_put_character(f);

    line->tokens.count = 0;
    line->words = 0;
    line->indent = env->indent.now;
    line_prepare(env);
    page_advance(f, env->spacing.now);
    page_note_high_water(f);
    for (int extra = env->line_count.now - 1; extra > 0 && !f->page.trap_sprung; extra--)
        page_advance(f, env->spacing.now);
    env->spread = false;
}

void line_break(struct formatter *f)
{
    struct environment *env = f->env;
    f->page.trap_sprung = false;
    /* The first break does nothing but start the first page. */
    if (f->filling.no_break || page_begin_first(f))
        return;
    bool empty = env->line.tokens.count == 0;
    line_prepare(env);
    if (!line_has_pending_text(env))
        return;
    if (empty || (env->word.open && f->filling.cause == BREAK_REQUESTED)) {
        if (env->word.open)
            word_close(f);
        word_place(f);
    }
    output_line(f);
}

void line_break_full(struct formatter *f)
{
    struct line *line = &f->env->line;
    line->gap_padding = line->spare_padding = 0;
    if (f->env->adjusting) {
        int64_t gaps = line->words - 1;
        int64_t even = gaps ? line->room / gaps : line->room;
        line->gap_padding = even - even % f->device->gap_unit;
        line->spare_padding = line->room - line->gap_padding * gaps;
    }
    f->filling.cause = BREAK_LINE_FULL;
    line_break(f);
    f->env->spread = false;
}
