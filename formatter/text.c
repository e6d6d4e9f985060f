#include "formatter/text.h"

#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"

token text_underlining_mask(const struct formatter *f)
{
    return is_typesetter(f) ? 0 : token_style(f->fonts.underline, 0);
}

token text_underline(const struct formatter *f, token t)
{
    token underlining = text_underlining_mask(f);
    if (!(t & underlining) || !token_is_character(t))
        return t;
    int code = token_printed_code(t);
    if (f->env->continuous_underline)
        return f->output.translations[code] == CODE_SPACE ? token_recoded(t & ~underlining, '_')
                                                          : t;
    bool plain = code > CODE_SPACE && !f->device->underlines(f->device, code - CODE_SPACE);
    return plain ? t & ~underlining : t;
}

token text_next(struct formatter *f)
{
    return text_underline(f, reader_next(f));
}

static void count_line(struct formatter *f)
{
    struct environment *env = f->env;
    if (env->underlined_lines) {
        env->underlined_lines = wrap16(env->underlined_lines - 1);
        if (env->underlined_lines == 0) {
            env->continuous_underline = false;
            env->type.font = f->typeface.font_before_underlining;
            typeface_restyle(f);
        }
    }
    traps_count_input_line(f);
}

static void blank_line(struct formatter *f)
{
    int spacing = f->page.diverted_spacing ? f->page.diverted_spacing : f->env->spacing.now;
    f->page.diverted_spacing = 0;
    f->reader.held = 0;
    f->reader.keep_line = false;
    page_space(f, spacing);
}

/* Returns false if there is no more to do until the main loop calls again. */
static bool begin_unfilled(struct formatter *f)
{
    struct line *line = &f->env->line;
    f->filling.overflowed = false;
    line_break(f);
    if (f->page.trap_sprung)
        return false;
    if (f->reader.line_ended) {
        blank_line(f);
        return false;
    }
    line->gap_padding = line->spare_padding = 0;
    line->words = UNFILLED_WORDS;
    return true;
}

static void unfilled_line(struct formatter *f)
{
    struct environment *env = f->env;
    struct line *line = &env->line;
    if (!line->interrupted && !begin_unfilled(f))
        return;
    for (token t = text_next(f); token_code(t) != CODE_NEWLINE; t = text_next(f)) {
        if (token_code(t) == env->hyphen_mark)
            continue;
        if (token_code(t) == CODE_CONTINUE) {
            line->interrupted = true;
            f->reader.keep_line = false;
            reader_skip_line(f);
            count_line(f);
            return;
        }
        line_add(f, t);
        int width = run_text(f, &line->tokens, CLASS_IN_TEXT, CODE_NEWLINE);
        line->width += width;
        line->room -= width;
    }
    if (env->centred_lines) {
        env->centred_lines--;
        int slack = round_to_step(wrap16(line->room / 2), f->device->horizontal_step);
        line->indent += line->room > 0 ? slack : 0;
    }
    if (line->tokens.count == 0)
        line_add(f, CODE_INVISIBLE);
    f->filling.cause = BREAK_UNFILLED;
    line_break(f);
    count_line(f);
    line->interrupted = false;
}

static bool end_blank_filled_line(struct formatter *f)
{
    f->env->mid_text_line = false;
    f->filling.leading_spaces = 0;
    blank_line(f);
    return false;
}

/* Deals with a blank line or leading spaces. Returns false if there is no more to do until the main
 * loop calls again. */
static bool begin_filled(struct formatter *f)
{
    struct environment *env = f->env;
    int *spaces = &f->filling.leading_spaces;
    bool resuming = env->mid_text_line;
    env->mid_text_line = true;
    /* V7 quirk: spaces left waiting by a trap go to the next text, even the trap's own. */
    if (!resuming && *spaces == 0) {
        token t = text_next(f);
        for (; token_code(t) == CODE_SPACE; t = text_next(f))
            *spaces = wrap16(*spaces + 1);
        if (f->reader.line_ended)
            return end_blank_filled_line(f);
        reader_put_back(f, t);
    }
    if (*spaces == 0)
        return true;

    line_break(f);
    if (line_has_pending_text(env))
        return false;
    env->line.indent += (int64_t)*spaces * env->space_width;
    *spaces = 0;
    line_prepare(env);
    if (f->page.trap_sprung)
        return false;
    return !f->reader.line_ended || end_blank_filled_line(f);
}

/* Returns true when the line is to be broken, and false when the input line has run out. */
static bool fill_until_full(struct formatter *f, bool ignore_spread)
{
    struct word *word = &f->env->word;
    for (; ignore_spread || !f->env->spread; ignore_spread = false) {
        if ((word->open || !word_is_waiting(word)) && !word_read(f))
            return false;
        if (!word_place(f))
            break;
    }
    return true;
}

static void filled_line(struct formatter *f)
{
    struct environment *env = f->env;
    bool continues_word = env->word.open;
    if (!continues_word && !begin_filled(f))
        return;
    for (; fill_until_full(f, continues_word); continues_word = false) {
        if (f->reader.line_ended)
            env->mid_text_line = false;
        line_break_full(f);
        if (f->page.trap_sprung && !f->reader.line_ended)
            return;
        if (f->page.trap_sprung)
            break;
    }
    env->mid_text_line = false;
    count_line(f);
}

void text_line(struct formatter *f)
{
    f->reader.keep_line = true;
    if (page_begin_first(f))
        return;
    line_prepare(f->env);
    if (f->env->centred_lines || !f->env->fill_requests)
        unfilled_line(f);
    else
        filled_line(f);
}
