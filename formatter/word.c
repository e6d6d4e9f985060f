#include "formatter/word.h"

#include "base/memory.h"
#include "formatter/drawing.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"
#include "formatter/text.h"

#include <string.h>

enum {
    V7_WORD_TOKENS = 169,
    MOST_TYPED_BREAKS = 9, /* V7 quirk: a long row of dashes breaks only near its start */
    SPACES_WORTH_HYPHENATING = 3,
};

NEVER_INLINE static void grow_breaks(struct breaks *breaks, size_t needed)
{
    size_t known = breaks->capacity;
    breaks->items = memory_grow(breaks->items, &breaks->capacity, needed, sizeof *breaks->items);
    memset(breaks->items + known, 0, (breaks->capacity - known) * sizeof *breaks->items);
}

void word_add_break(struct formatter *f, size_t index)
{
    struct breaks *breaks = &f->env->word.breaks;
    size_t at = f->filling.next_break++;
    if (at + 1 >= breaks->capacity)
        grow_breaks(breaks, at + 2);
    breaks->items[at] = index;
}

static void add_typed_break(struct formatter *f, size_t index)
{
    f->env->word.source = BREAKS_TYPED;
    if (f->filling.next_break < MOST_TYPED_BREAKS)
        word_add_break(f, index);
}

static void store(struct formatter *f, token t, int width)
{
    struct word *word = &f->env->word;
    if (f->options->v7_limits && word->tokens.count >= V7_WORD_TOKENS) {
        t = line_overflow(f, "word");
        if (!t)
            return;
        width = measure(f, t);
    }
    word->width += width;
    tokens_add(f, &word->tokens, t);
}

static void begin_word(struct formatter *f)
{
    struct word *word = &f->env->word;
    word->tokens.count = word->placed = f->filling.next_break = 0;
    word->width = 0;
    word->source = BREAKS_UNSOUGHT;
    if (!word->breaks.items)
        grow_breaks(&word->breaks, 1);
    f->filling.overflowed = false;
}

/* Stores the gap before a new word, and returns the word's first token or the newline. */
static token read_gap(struct formatter *f)
{
    struct environment *env = f->env;
    struct word *word = &env->word;
    token t = text_next(f);
    for (; token_code(t) != CODE_NEWLINE; t = text_next(f)) {
        if (token_code(t) == env->hyphen_mark)
            word->source = BREAKS_FORBIDDEN;
        else if (token_code(t) == CODE_SPACE)
            store(f, t, f->reader.last_advance);
        else
            break;
    }
    if (token_code(t) == CODE_NEWLINE)
        return t;

    /* The space that ended the last word is made anew, in the style of this one. */
    int last_width = f->measure.last_width;
    token space = CODE_SPACE | env->style;
    for (int i = env->after_sentence ? 2 : 1; i > 0; i--)
        store(f, space, measure(f, space));
    env->after_sentence = false;
    f->measure.last_width = last_width;
    return t;
}

static bool is_dash(token t)
{
    return token_code(t) == '-' || token_code(t) == CODE_EM_DASH;
}

void word_resume(struct formatter *f, const token *tokens, size_t count)
{
    struct word *word = &f->env->word;
    token *out = tokens_reserve(f, &word->tokens, count);
    for (size_t i = 0; i < count; i++) {
        word->width += measure(f, tokens[i]);
        out[i] = tokens[i];
    }
    word->tokens.count = count;
}

static void add_character(struct formatter *f, token t)
{
    struct word *word = &f->env->word;
    int code = token_code(t);
    if (word->source != BREAKS_FORBIDDEN) {
        if (code == f->env->hyphen_mark) {
            add_typed_break(f, word->tokens.count);
            return;
        }
        if (is_dash(t) && word->tokens.count > 1)
            add_typed_break(f, word->tokens.count + 1);
    }
    store(f, t, f->reader.last_advance);
}

bool word_ends_sentence(token last)
{
    int code = token_is_character(last) ? token_printed_code(last) : 0;
    return code == '.' || code == '?' || code == '!';
}

void word_close(struct formatter *f)
{
    f->env->word.open = false;
    word_add_break(f, 0);
    line_prepare(f->env);
}

bool word_read(struct formatter *f)
{
    struct environment *env = f->env;
    struct word *word = &env->word;
    enum run_ending reached = RUN_ENDED_IN_WORD;
    if (!word->open) {
        begin_word(f);
        reached = word_run(f);
    }
    token t = reached == RUN_ENDED_IN_WORD  ? text_next(f)
              : reached == RUN_ENDED_IN_GAP ? read_gap(f)
                                            : CODE_NEWLINE;
    if (token_code(t) == CODE_NEWLINE && reached != RUN_ENDED_IN_WORD) {
        word->tokens.count = 0;
        word_close(f);
        return false;
    }
    for (; token_code(t) != CODE_SPACE && token_code(t) != CODE_NEWLINE; t = text_next(f)) {
        if (token_code(t) == CODE_CONTINUE) {
            word->open = true;
            f->reader.keep_line = false;
            reader_skip_line(f);
            return false;
        }
        add_character(f, t);
        word->width += run_text(f, &word->tokens, CLASS_IN_TEXT | CLASS_IN_WORD, CODE_SPACE);
    }
    if (token_code(t) == CODE_NEWLINE &&
        word_ends_sentence(word->tokens.items[word->tokens.count - 1]))
        env->after_sentence = true;
    word_close(f);
    return true;
}

static bool worth_hyphenating(struct formatter *f)
{
    const struct environment *env = f->env;
    const struct line *line = &env->line;
    return env->word.width > line->room && env->word.source == BREAKS_UNSOUGHT &&
           env->hyphenation &&
           (line->words == 0 ||
            line->room > (int64_t)SPACES_WORTH_HYPHENATING * env->space_width) &&
           (!(env->hyphenation & HYPHENATE_NOT_BEFORE_TRAP) ||
            traps_distance(f) > env->spacing.now);
}

static bool leaves_enough_letters(const struct environment *env, size_t index)
{
    const struct word *word = &env->word;
    size_t before = env->hyphenation & HYPHENATE_NOT_FIRST_TWO ? 3 : 2;
    size_t after = env->hyphenation & HYPHENATE_NOT_LAST_TWO ? 3 : 2;
    return word->source != BREAKS_FOUND ||
           (index >= word->first_letter + before && index + after <= word->last_letter + 1);
}

/* How many of the breaks count. V7 quirk: one given twice hides all later ones. */
static size_t count_breaks(const struct word *word)
{
    const size_t *items = word->breaks.items;
    size_t count = 0;
    while (items[count] && items[count] <= word->placed)
        count++;
    size_t last = word->placed;
    while (word->source != BREAKS_FORBIDDEN && items[count] > last &&
           items[count] < word->tokens.count)
        last = items[count++];
    return count;
}

/* The last break that leaves room for a hyphen, even where none will be printed. An empty line
 * takes the first regardless. Returns word->placed if there is none. */
static size_t choose_break(struct formatter *f, int64_t room)
{
    const struct environment *env = f->env;
    const struct word *word = &env->word;
    /* V7 quirk: measured in the style of the word's end, not of the character it will follow. */
    int hyphen_width = measure(f, CODE_HYPHEN | (f->measure.last_styled & TOKEN_STYLE_MASK));
    size_t chosen = word->placed;
    size_t at = word->placed;
    for (size_t i = 0; i < f->filling.next_break; i++) {
        size_t index = word->breaks.items[i];
        if (index <= word->placed)
            continue;
        for (; at < index; at++)
            room -= measure(f, word->tokens.items[at]);
        bool first_on_empty_line = env->line.words == 0 && chosen == word->placed;
        if (leaves_enough_letters(env, index) && (room >= hyphen_width || first_on_empty_line))
            chosen = index;
    }
    return chosen;
}

static void add_hyphen(struct formatter *f)
{
    const struct tokens *line = &f->env->line.tokens;
    token last = line->count ? line->items[line->count - 1] : f->env->style;
    if (is_dash(last))
        return;
    if (!token_is_character(last))
        last = token_is_motion(last) ? drawing_style_of_motion(last) : f->env->style;
    line_add(f, token_recoded(last, CODE_HYPHEN));
}

/* All of the word is on the line and does not fit: takes the excess off again. Returns the index of
 * the first token left for the next line. */
static size_t split_word(struct formatter *f, int64_t room)
{
    const struct word *word = &f->env->word;
    size_t end = word->tokens.count;
    size_t chosen = choose_break(f, room);
    if (chosen == word->placed && f->env->line.words == 0)
        return end;
    /* V7 quirk: it counts \j though that never went on the line, and so loses a character. */
    if (chosen == word->placed) {
        line_take_back(f, end - chosen);
        return chosen;
    }
    size_t returned = 0;
    for (size_t i = chosen; i < end; i++)
        returned += token_code(word->tokens.items[i]) != CODE_MARK;
    line_take_back(f, returned);
    add_hyphen(f);
    return end - returned;
}

bool word_place(struct formatter *f)
{
    struct word *word = &f->env->word;
    struct line *line = &f->env->line;
    const token *tokens = word->tokens.items;
    f->filling.overflowed = false;
    while (line->words == 0 && word_is_waiting(word) &&
           token_code(tokens[word->placed]) == CODE_SPACE)
        word->width -= measure(f, tokens[word->placed++]);
    if (worth_hyphenating(f))
        hyphenate(f);
    f->filling.next_break = count_breaks(word);

    /* All of it goes on the line first, since that is what sets a \j in it. */
    int64_t room = line->room;
    size_t start = word->placed;
    line_add_all(f, tokens + start, word->tokens.count - start);
    bool fits = line->room >= 0;
    word->placed = fits ? word->tokens.count : split_word(f, room);
    line->words += fits || word->placed > start || line->words == 0;
    return fits;
}
