#include "formatter/shortcuts/word_run.h"

#include "formatter/escapes.h"
#include "formatter/shortcuts/scan.h"
#include "formatter/state.h"
#include "formatter/text.h"

#include <string.h>

enum { LONGEST_RUN = 256 };

/* The reader drops the space that ends a word, and makes another when it has the next word's first
 * character. A run keeps the space instead, and restyles it if need be. */
struct run {
    struct formatter *f;
    const struct run_character *known; /* for the current style */
    token *start, *out, *limit;        /* past the end of the line */
    int opening_spaces;                /* made for the first word: two after a sentence */
    int64_t room;
    int64_t unread; /* width stored that register hp is not to count */
    int last_advance;
    int words; /* ended by a space */
    bool in_gap;
};

void word_run_forget(struct formatter *f)
{
    struct word_run_cache *cache = &f->word_run;
    for (size_t style = 0; cache->styles_in_use; style++, cache->styles_in_use >>= 1) {
        if (cache->styles_in_use & 1)
            memset(cache->known[style], 0, sizeof cache->known[style]);
    }
}

NEVER_INLINE static struct run_character learn_character(struct formatter *f, int code)
{
    unsigned meanings =
        CLASS_SPECIAL | CLASS_INTERPRETED | CLASS_LIGATURE | CLASS_IN_TEXT | CLASS_IN_WORD;
    if (f->reader.classes[code] & meanings || code == f->reader.escape || code == 0 ||
        code == CODE_NOTHING || code == CODE_NEWLINE || code == CODE_CONTINUE)
        return (struct run_character){0};
    token t = text_underline(f, (token)code | f->env->style);
    int width = measure(f, t);
    if (width < 0)
        return (struct run_character){0};
    unsigned style = token_style_index(f->env->style);
    f->word_run.styles_in_use |= UINT64_C(1) << style;
    return f->word_run.known[style][code] = (struct run_character){(uint16_t)t, (uint16_t)width};
}

static inline struct run_character character_for(const struct run *run, int code)
{
    return run->known[code].stored ? run->known[code] : learn_character(run->f, code);
}

static inline void use_current_style(struct run *run)
{
    run->known = run->f->word_run.known[token_style_index(run->f->env->style)];
}

static inline bool is_space(token t)
{
    return token_code(t) == CODE_SPACE;
}

/* Adds a character that took that many tokens of input, unless it is not ordinary. */
static inline bool add_character(struct run *run, struct run_character character, int length)
{
    if (!character.stored)
        return false;
    run->f->input.active->next += length;
    *run->out++ = character.stored;
    run->room -= character.width;
    run->last_advance = character.width;
    run->words += is_space(character.stored) && !run->in_gap;
    run->in_gap = is_space(character.stored);
    return true;
}

/* The same for as long as they are known. Spaces get no branch, which would be mispredicted. */
static inline void add_known_characters(struct run *run)
{
    struct cursor *cursor = run->f->input.active;
    const token *in = cursor->next;
    ptrdiff_t most =
        cursor->end - in < run->limit - run->out ? cursor->end - in : run->limit - run->out;
    const struct run_character *known = run->known;
    token *out = run->out;
    int64_t room = run->room;
    unsigned in_gap = run->in_gap;
    unsigned words = 0;
    ptrdiff_t count = 0;
    while (count < most && in[count] < CODE_LITERAL && known[in[count]].stored) {
        token t = in[count];
        words += (t == CODE_SPACE) > in_gap;
        in_gap = t == CODE_SPACE;
        out[count++] = known[t].stored;
        room -= known[t].width;
        if (room < 0)
            break;
    }
    if (count == 0)
        return;
    run->last_advance = known[in[count - 1]].width;
    cursor->next += count;
    run->out += count;
    run->room = room;
    run->words += (int)words;
    run->in_gap = in_gap;
}

static inline token *start_of_word(token *at)
{
    while (!is_space(at[-1]))
        at--;
    return at;
}

static inline token *start_of_gap(const struct run *run, token *at)
{
    while (at > run->start && is_space(at[-1]))
        at--;
    return at;
}

/* How many of the spaces that end here stand for those that the reader would make. */
static inline int made_spaces(const struct run *run, token *at)
{
    return start_of_gap(run, at) == run->start ? run->opening_spaces : 1;
}

static inline bool change_font(struct run *run, const token *at, const token *end)
{
    struct formatter *f = run->f;
    roff_name name = 0;
    at = scan_escape_name(at + 2, end, &name);
    if (!at)
        return false;
    f->input.active->next = at;
    typeface_select_font(f, name);
    use_current_style(run);
    token space = CODE_SPACE | f->env->style;
    for (int i = run->in_gap ? made_spaces(run, run->out) : 0; i > 0; i--) {
        int growth = -measure(f, run->out[-i]);
        growth += measure(f, space);
        run->out[-i] = space;
        run->room -= growth;
        run->unread += growth;
    }
    return true;
}

static inline bool take_escape(struct run *run, const token *at, const token *end)
{
    struct formatter *f = run->f;
    if (!f->reader.plain_syntax || end - at < 2 || at[1] >= NAME_BASE || at[1] == '%')
        return false;
    if (at[1] == 'f')
        return change_font(run, at, end);
    if (at[1] == '$') {
        if (end - at < 3 || !scan_is_argument(at))
            return false;
        f->input.active->next += 3;
        input_interpolate_argument(f, (int)(at[2] - '0'));
        return true;
    }
    if (at[1] == '(') {
        roff_name name = 0;
        int slot = scan_escape_name(at + 1, end, &name) ? glyph_named((char)at[2], (char)at[3])
                                                        : GLYPH_NONE;
        return slot != GLYPH_NONE && add_character(run, character_for(run, slot + CODE_SPACE), 4);
    }
    int code = escape_character(f, (int)at[1]);
    return code && add_character(run, character_for(run, code), 2);
}

/* An f, alone or in a ligature. */
static inline bool take_ligature(struct run *run, const token *at, const token *end)
{
    struct formatter *f = run->f;
    bool doubled = end - at > 1 && at[1] == 'f';
    if (end - at < 2 + doubled || at[1 + doubled] >= NAME_BASE || at[1 + doubled] == CODE_NOTHING ||
        (doubled && f->reader.ligature_mode != 1))
        return false;
    int ligature = reader_ligature_with(doubled, (int)at[1 + doubled]);
    int code = ligature ? ligature : doubled ? CODE_FF : 'f';
    token t = (token)code | f->env->style;
    int width = measure(f, t);
    return width >= 0 && code != f->env->hyphen_mark &&
           add_character(run, (struct run_character){(uint16_t)t, (uint16_t)width},
                         1 + doubled + (ligature != 0));
}

/* Returns true if it stopped at the end of the input line. */
static inline bool take_text(struct run *run)
{
    struct formatter *f = run->f;
    while (run->room >= 0) {
        add_known_characters(run);
        if (run->room < 0 || run->out == run->limit)
            return false;
        const struct cursor *cursor = f->input.active;
        if (cursor->next == cursor->end) {
            input_reselect(f);
            if (f->input.active->next == f->input.active->end)
                return false;
            continue;
        }
        token t = *cursor->next;
        if (t == CODE_NEWLINE || t >= CODE_LITERAL)
            return t == CODE_NEWLINE;
        bool taken = (int)t == f->reader.escape ? take_escape(run, cursor->next, cursor->end)
                     : f->reader.classes[t] == CLASS_LIGATURE
                         ? take_ligature(run, cursor->next, cursor->end)
                         : add_character(run, learn_character(f, (int)t), 1);
        if (!taken)
            return false;
    }
    return false;
}

static inline bool begin(struct formatter *f, struct run *run)
{
    struct environment *env = f->env;
    if (f->reader.line_ended || f->options->v7_limits || f->options->warn ||
        env->continuous_underline || env->special_style ||
        (env->line.words == 0 && env->line.tokens.count > 0))
        return false;
    run->f = f;
    run->words = 0;
    use_current_style(run);
    token held = f->reader.held;
    struct run_character first =
        held ? character_for(run, token_printed_code(held)) : (struct run_character){0};
    struct run_character space = character_for(run, CODE_SPACE);
    if (first.stored != held || is_space(held) || !space.stored)
        return false;

    run->start = run->out = tokens_reserve(f, &env->line.tokens, LONGEST_RUN);
    run->limit = run->start + LONGEST_RUN;
    run->opening_spaces = env->after_sentence ? 2 : 1;
    run->out[0] = run->out[1] = space.stored;
    run->out += run->opening_spaces;
    *run->out = held;
    run->out += held != 0;
    run->unread = run->opening_spaces * space.width + first.width;
    run->room = env->line.room - run->unread;
    run->last_advance = f->reader.last_advance;
    run->in_gap = !held;
    f->reader.held = 0;
    return true;
}

/* Makes the words up to that place part of the line. */
static inline void place_words(struct run *run, const token *end)
{
    struct formatter *f = run->f;
    struct line *line = &f->env->line;
    int64_t room = run->room;
    for (const token *at = end; at < run->out; at++)
        room += measure(f, *at);
    const token *first = run->start;
    for (; line->words == 0 && is_space(*first); first++)
        room += measure(f, *first);
    if (first != run->start)
        memmove(run->start, first, (size_t)(end - first) * sizeof *first);
    line->tokens.count += (size_t)(end - first);
    line->width += line->room - room;
    line->room = room;
    line->words += run->words;
    f->env->word.breaks.items[0] = 0; /* see struct breaks */
}

enum run_ending word_run(struct formatter *f)
{
    struct environment *env = f->env;
    struct run run;
    if (!begin(f, &run))
        return RUN_ENDED_IN_GAP;
    bool ends_line = take_text(&run);
    reader_advance(f, wrap16(env->line.room - run.room - run.unread));
    f->reader.last_advance = run.last_advance;

    run.words += ends_line && !run.in_gap;
    token *word = ends_line ? run.out : start_of_word(run.out);
    token *gap = start_of_gap(&run, word);
    if (!ends_line)
        word_resume(f, gap, (size_t)(run.out - gap - (run.in_gap ? made_spaces(&run, word) : 0)));
    if (run.words > 0 || !run.in_gap)
        env->after_sentence = ends_line && !run.in_gap && word_ends_sentence(run.out[-1]);
    token last = run.out[-1];
    if (run.words > 0)
        place_words(&run, gap);
    if (!ends_line) {
        f->measure.last_width = run.last_advance;
        return run.in_gap ? RUN_ENDED_IN_GAP : RUN_ENDED_IN_WORD;
    }
    reader_take_newline(f);
    if (!run.in_gap)
        measure(f, last);
    return RUN_ENDED_LINE;
}
