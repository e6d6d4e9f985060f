#include "formatter/runs.h"

#include "formatter/state.h"
#include "formatter/text.h"

/* Room is reserved beforehand, so a run is kept short enough for that to cost nothing. */
enum { LONGEST_RUN = 256 };

static size_t available(const struct formatter *f)
{
    const struct cursor *cursor = f->input.active;
    if (f->reader.held || f->reader.line_ended || cursor->next == cursor->end)
        return 0;
    size_t count = (size_t)(cursor->end - cursor->next);
    return count < LONGEST_RUN ? count : LONGEST_RUN;
}

static void consume(struct formatter *f, size_t count, token last, int width)
{
    f->input.active->next += count;
    f->measure.last_width = f->reader.last_advance = f->measure.widths[last];
    int16_t *position = predefined(f, REGISTER_HP);
    *position = wrap16(*position + width);
}

void run_copy(struct formatter *f, struct tokens *into, unsigned stop_classes)
{
    size_t most = available(f);
    const token *in = f->input.active->next;
    const int16_t *widths = f->measure.widths + f->env->style;
    const uint8_t *classes = f->reader.classes;
    int width = 0;
    size_t count = 0;
    for (; count < most; count++) {
        token t = in[count];
        if (t >= CODE_COUNT || (classes[t] & (CLASS_ALWAYS | stop_classes)) || widths[t] == 0)
            break;
        width += widths[t];
    }
    if (count == 0)
        return;
    if (into)
        tokens_add_all(f, into, in, count);
    consume(f, count, in[count - 1] | f->env->style, width);
}

static bool ends_ligature(token t)
{
    return token_code(t) == 'f' || token_code(t) == 'i' || token_code(t) == 'l';
}

int run_text(struct formatter *f, struct tokens *into, unsigned stop_classes)
{
    size_t most = available(f);
    if (most == 0 || f->options->v7_limits)
        return 0;
    const token *in = f->input.active->next;
    token *out = tokens_reserve(f, into, most);
    const int16_t *widths = f->measure.widths;
    const uint8_t *classes = f->reader.classes;
    token style = f->env->style;
    token underlining = text_underlining_mask(f);
    stop_classes |= CLASS_ALWAYS | CLASS_INTERPRETED | CLASS_LIGATURE;
    int width = 0;
    size_t count = 0;
    for (; count < most; count++) {
        token t = in[count];
        unsigned class = classes[token_code(t)] & stop_classes;
        if (class && (class != CLASS_LIGATURE || count + 1 == most || ends_ligature(in[count + 1])))
            break;
        t |= t < CODE_COUNT ? style : 0;
        if (t >= MEASURE_CACHED || widths[t] == 0 || (t & underlining))
            break;
        width += widths[t];
        out[count] = t;
    }
    if (count == 0)
        return 0;
    into->count += count;
    f->measure.last_styled = out[count - 1];
    consume(f, count, out[count - 1], width);
    return width;
}

/* Where a run of words has got to. */
struct word_run {
    const token *in, *end;
    token *out;
    const int16_t *widths; /* by code, in the current style */
    token style;
};

/* Copies characters up to the first that is not plain, and returns their width. */
static inline int copy_plain(struct word_run *run, const uint8_t *classes)
{
    int width = 0;
    for (; run->in < run->end; run->in++) {
        token t = *run->in;
        if (t >= CODE_LITERAL || run->widths[t] == 0)
            break;
        if (classes[t] &&
            (classes[t] != CLASS_LIGATURE || run->in + 1 == run->end || ends_ligature(run->in[1])))
            break;
        width += run->widths[t];
        *run->out++ = t | run->style;
    }
    return width;
}

static bool can_run_words(const struct formatter *f)
{
    const struct environment *env = f->env;
    const uint8_t *classes = f->reader.classes;
    token held = f->reader.held ^ env->style;
    return env->line.words > 0 && !f->reader.line_ended && !f->options->v7_limits &&
           !(env->style & text_underlining_mask(f)) &&
           classes[CODE_SPACE] == (CLASS_IN_WORD | CLASS_IN_ARGUMENT) &&
           f->measure.widths[CODE_SPACE | env->style] &&
           (!f->reader.held || (held < CODE_LITERAL && !(classes[held] & ~CLASS_LIGATURE) &&
                                f->measure.widths[f->reader.held]));
}

void run_words(struct formatter *f)
{
    struct environment *env = f->env;
    struct line *line = &env->line;
    struct cursor *cursor = f->input.active;
    if (cursor->next == cursor->end || !can_run_words(f))
        return;
    size_t most = (size_t)(cursor->end - cursor->next);
    most = most < LONGEST_RUN ? most : LONGEST_RUN;
    token *start = tokens_reserve(f, &line->tokens, most + 3);
    struct word_run run = {cursor->next, cursor->next + most, start, f->measure.widths + env->style,
                           env->style};
    int space = run.widths[CODE_SPACE];

    /* The first word has a sentence's extra space, and its first character may have been read. */
    int width = 0;
    for (int i = env->after_sentence ? 2 : 1; i > 0; i--, width += space)
        *run.out++ = CODE_SPACE | run.style;
    if (f->reader.held) {
        *run.out++ = f->reader.held;
        width += f->measure.widths[f->reader.held];
    }
    int unread = width;

    struct word_run placed = {.out = start};
    int placed_width = 0;
    int words = 0;
    for (;;) {
        width += copy_plain(&run, f->reader.classes);
        if (run.in == run.end || width > line->room)
            break;
        bool in_word = token_code(run.out[-1]) != CODE_SPACE;
        if (in_word && (*run.in == CODE_SPACE || *run.in == CODE_NEWLINE)) {
            placed = run;
            placed_width = width;
            words++;
        }
        if (*run.in != CODE_SPACE)
            break;
        *run.out++ = *run.in++ | run.style;
        width += space;
    }
    if (words == 0)
        return;

    /* A space that ends a word is read with it. A newline is left to end the line. */
    bool ends_line = *placed.in == CODE_NEWLINE;
    token last = placed.out[-1];
    f->reader.held = 0;
    consume(f, (size_t)(placed.in - cursor->next) + !ends_line,
            ends_line ? last : CODE_SPACE | run.style,
            placed_width - unread + (ends_line ? 0 : space));
    measure(f, last);
    env->after_sentence = ends_line && word_ends_sentence(last);
    line->tokens.count += (size_t)(placed.out - start);
    line->width += placed_width;
    line->room -= placed_width;
    line->words += words;
    word_note_placed(f);
}
