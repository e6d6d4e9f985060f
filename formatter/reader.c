#include "formatter/reader.h"

#include "formatter/escapes.h"
#include "formatter/requests.h"
#include "formatter/state.h"
#include "formatter/tabs.h"
#include "formatter/unicode.h"

#include <string.h>

enum { PAIRS_ONLY = 2 }; /* .lg 2 */

void reader_init(struct formatter *f)
{
    struct reader *reader = &f->reader;
    reader->escape = PLAIN_ESCAPE;
    reader->field_delimiter = reader->field_padding = CODE_NOTHING;
    reader->fixed_space = is_typesetter(f) ? CODE_TROFF_FIXED_SPACE : CODE_NROFF_FIXED_SPACE;
    reader->ligature_mode = is_typesetter(f);
}

void reader_classify(struct formatter *f)
{
    struct reader *reader = &f->reader;
    uint8_t *classes = reader->classes;
    memset(classes, 0, sizeof reader->classes);
    /* Control characters and tokens with values are rare enough to go the long way. */
    memset(classes, CLASS_ALWAYS, CODE_SPACE);
    memset(classes + CODE_LITERAL, CLASS_ALWAYS, CODE_COUNT - CODE_LITERAL);
    classes[reader->escape] |= CLASS_ALWAYS;
    static const enum code special[] = {CODE_ESCAPE,       CODE_TAB,    CODE_LEADER, CODE_BACKSPACE,
                                        CODE_LINE_SPACING, CODE_REPEAT, CODE_UNICODE};
    for (size_t i = 0; i < COUNT_OF(special); i++)
        classes[special[i]] |= CLASS_SPECIAL;
    /* Under .fz S the special font's characters have a style of their own. */
    if (f->typeface.special_forced_for != FONT_NO_POSITION) {
        for (int slot = 0; slot < GLYPH_SLOTS; slot++)
            classes[slot + CODE_SPACE] |=
                glyph_table[slot].layout == LAYOUT_SPECIAL ? CLASS_ALWAYS : 0;
    }
    classes[reader->field_delimiter] |= CLASS_INTERPRETED;
    classes['f'] |= reader->ligature_mode ? CLASS_LIGATURE : 0;
    classes[f->env->hyphen_mark] |= CLASS_IN_TEXT;
    classes[CODE_SPACE] |= CLASS_IN_ARGUMENT;
    classes['"'] |= CLASS_IN_ARGUMENT;
    classes['-'] |= CLASS_IN_WORD;
    classes[CODE_EM_DASH] |= CLASS_IN_WORD;
    word_run_forget(f);
    reader->plain_syntax = !f->options->warn && reader->escape == PLAIN_ESCAPE &&
                           reader->field_delimiter < CODE_BACKSPACE &&
                           f->typeface.special_forced_for == FONT_NO_POSITION;
}

/* What follows is looked at uninterpreted, so any escape after the f prevents a ligature. */
static token form_ligature(struct formatter *f, token first)
{
    token next = input_next(f);
    bool doubled = token_code(next) == 'f';
    if (doubled && f->reader.ligature_mode == PAIRS_ONLY)
        return token_recoded(first, CODE_FF);
    if (doubled)
        next = input_next(f);
    int ligature = reader_ligature_with(doubled, token_code(next));
    if (ligature)
        return token_recoded(first, ligature);
    input_put_back(f, next);
    return doubled ? token_recoded(first, CODE_FF) : first;
}

/* Returns what a token that is no escape amounts to outside copy mode, or 0. */
static token interpret_character(struct formatter *f, token t)
{
    const struct reader *reader = &f->reader;
    int code = token_code(t);
    if (code == 'f' && reader->ligature_mode && !reader->no_ligatures)
        return form_ligature(f, t);
    if (!reader->in_field &&
        (code == reader->field_delimiter || code == CODE_TAB || code == CODE_LEADER))
        return tabs_interpret(f, code);
    if (code == CODE_BACKSPACE)
        return expression_motion(f, -measure_noting_shape(f, CODE_SPACE | f->env->style));
    if (code == CODE_UNICODE && !reader->keep_unicode) {
        unicode_spell(f, (uint32_t)token_value(t));
        return 0;
    }
    return t;
}

/* Returns what the token amounts to, with whatever it reads after it, or 0 if it only had an
 * effect. */
static token interpret(struct formatter *f, token t)
{
    struct reader *reader = &f->reader;
    if (token_code(t) == CODE_LINE_SPACING) {
        if (!f->env->fill_requests)
            f->page.diverted_spacing = token_value(t);
        return 0;
    }
    if (token_code(t) == CODE_REPEAT) {
        input_repeat(f, input_next(f), token_value(t));
        return 0;
    }
    if (++reader->depth > LIMIT_NESTING)
        report_limit(f, "nesting of escapes", LIMIT_NESTING);
    if (token_code(t) == CODE_ESCAPE)
        t = escape_interpret(f);
    else if (!reader->copying)
        t = interpret_character(f, t);
    reader->depth--;
    return t;
}

static inline token end_line(struct formatter *f, token newline)
{
    struct reader *reader = &f->reader;
    reader->line_ended = true;
    *predefined(f, REGISTER_HP) = 0;
    int16_t *lines = predefined(f, REGISTER_INPUT_LINE);
    *lines = wrap16(*lines + input_reads_file(f));
    if (reader->depth == reader->measured_depth) {
        reader->last_advance = 0;
        f->measure.last_styled = token_size(newline) ? newline : f->measure.last_styled;
    }
    return newline;
}

static inline token deliver(struct formatter *f, token t)
{
    if (token_code(t) == CODE_NEWLINE)
        return end_line(f, t);
    if (f->reader.depth == f->reader.measured_depth)
        reader_advance(f, measure(f, t));
    return t;
}

/* The general way to read a token. */
NEVER_INLINE static token next_interpreted(struct formatter *f)
{
    token t = input_next(f);
    if (f->reader.classes[token_code(t)] & (CLASS_SPECIAL | CLASS_INTERPRETED | CLASS_LIGATURE))
        t = interpret(f, t);
    return t ? deliver(f, t) : 0;
}

/* What the general way would come to for a plain character of known width; otherwise 0. */
static ALWAYS_INLINE token next_if_plain(struct formatter *f)
{
    struct reader *reader = &f->reader;
    struct cursor *cursor = f->input.active;
    if (cursor->next == cursor->end || *cursor->next >= CODE_LITERAL)
        return 0;
    token code = *cursor->next;
    unsigned classes = reader->classes[code];
    if (classes & (CLASS_ALWAYS | CLASS_INTERPRETED | CLASS_LIGATURE) &&
        (classes & CLASS_ALWAYS || !reader->copying))
        return 0;
    token styled = code | f->env->style;
    if (reader->depth == reader->measured_depth) {
        int width = f->measure.widths[styled];
        if (!width)
            return 0;
        f->measure.last_width = width;
        reader_advance(f, width);
    }
    cursor->next++;
    return reader->copying ? code : styled;
}

/* The same for \$N, which fills the bodies of macros. False if something else is next. */
static inline bool take_argument_escape(struct formatter *f)
{
    struct cursor *cursor = f->input.active;
    const token *at = cursor->next;
    if (cursor->end - at < 3 || at[0] != (token)f->reader.escape || at[1] != '$' ||
        at[2] - '1' >= NUMBERED_ARGUMENTS || f->reader.classes['$'] || f->reader.classes[at[2]])
        return false;
    cursor->next += 3;
    input_interpolate_argument(f, (int)(at[2] - '0'));
    return true;
}

NEVER_INLINE static token next_unusual(struct formatter *f)
{
    for (;;) {
        if (f->input.active->next == f->input.active->end)
            input_reselect(f);
        token t = next_if_plain(f);
        if (!t && !take_argument_escape(f))
            t = next_interpreted(f);
        if (t)
            return t;
        if (f->reader.held || f->reader.line_ended)
            return reader_next(f);
    }
}

token reader_take_newline(struct formatter *f)
{
    f->input.active->next++;
    return end_line(f, f->reader.copying ? CODE_NEWLINE : CODE_NEWLINE | f->env->style);
}

token reader_next_unheld(struct formatter *f)
{
    if (f->reader.line_ended)
        return CODE_NEWLINE;
    token t = next_if_plain(f);
    if (t)
        return t;
    struct cursor *cursor = f->input.active;
    if (cursor->next == cursor->end || *cursor->next != CODE_NEWLINE)
        return next_unusual(f);
    return reader_take_newline(f);
}

void reader_begin_option(struct formatter *f, const char *text)
{
    input_unwind(f);
    f->reader.held = 0;
    f->reader.line_ended = false;
    /* As an argument, since an escape in it would drop generated text. The second newline stops a
     * final backslash from reading on into the files. */
    struct frame *frame = f->input.frame;
    struct tokens *store = &frame->arguments.tokens;
    store->count = 0;
    for (const char *at = text; *at; at++)
        tokens_add(f, store, (uint8_t)*at % NAME_BASE);
    tokens_add(f, store, CODE_NEWLINE);
    tokens_add(f, store, CODE_NEWLINE);
    frame->argument = tokens_cursor(store, 0, store->count);
}

static void set_escape(struct formatter *f, int escape)
{
    f->reader.escape = escape;
    reader_classify(f);
    measure_forget(f);
}

void request_escape_character(struct formatter *f)
{
    set_escape(f, reader_character_argument(f, PLAIN_ESCAPE));
}

void request_escapes_off(struct formatter *f)
{
    set_escape(f, 0);
}

void request_ligatures(struct formatter *f)
{
    if (!is_typesetter(f))
        return;
    f->reader.ligature_mode = 1;
    reader_classify(f);
    if (reader_has_argument(f))
        f->reader.ligature_mode = expression_read(f).value;
    reader_classify(f);
}
