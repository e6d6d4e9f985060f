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

static int name_width(const struct formatter *f, token t)
{
    bool plain =
        t < NAME_BASE && !(f->reader.classes[t] & (CLASS_ALWAYS | CLASS_INTERPRETED | CLASS_GAP));
    return plain ? f->measure.widths[t | f->env->style] : 0;
}

roff_name run_name(struct formatter *f)
{
    if (available(f) < 2)
        return 0;
    const token *in = f->input.active->next;
    int first = name_width(f, in[0]);
    int second = name_width(f, in[1]);
    if (!first || (!second && in[1] != CODE_SPACE && in[1] != CODE_NEWLINE))
        return 0;
    size_t length = second ? 2 : 1;
    consume(f, length, in[length - 1] | f->env->style, first + second);
    return NAME(in[0], second ? in[1] : 0);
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

/* Copies plain characters and spaces, in the current style, until their width passes the room.
 * Returns how many. Spaces get no branch of their own, which would be mispredicted. */
static size_t copy_plain(const struct formatter *f, token *out, size_t most, int64_t *room)
{
    const token *in = f->input.active->next;
    const uint8_t *classes = f->reader.classes;
    token style = f->env->style;
    const int16_t *widths = f->measure.widths + style;
    int64_t left = *room;
    size_t count = 0;
    for (; count < most && left >= 0; count++) {
        token t = in[count];
        if (t >= CODE_LITERAL || widths[t] <= 0)
            break;
        unsigned class = classes[t] & ~(unsigned)(CLASS_GAP | CLASS_IN_ARGUMENT);
        if (class && (class != CLASS_LIGATURE || count + 1 == most || ends_ligature(in[count + 1])))
            break;
        left -= widths[t];
        out[count] = t | style;
    }
    *room = left;
    return count;
}

static bool can_run_words(const struct formatter *f)
{
    const struct environment *env = f->env;
    const uint8_t *classes = f->reader.classes;
    token held = f->reader.held ^ env->style;
    return env->line.words > 0 && !f->reader.line_ended && !f->options->v7_limits &&
           !(env->style & text_underlining_mask(f)) &&
           classes[CODE_SPACE] == (CLASS_GAP | CLASS_IN_ARGUMENT) &&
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
    const int16_t *widths = f->measure.widths;
    token space = CODE_SPACE | env->style;

    /* The first word has a sentence's extra space, and its first character may have been read. */
    token *start = tokens_reserve(f, &line->tokens, most + 3);
    token *body = start;
    int64_t room = line->room;
    for (int i = env->after_sentence ? 2 : 1; i > 0; i--, room -= widths[space])
        *body++ = space;
    if (f->reader.held) {
        *body++ = f->reader.held;
        room -= widths[f->reader.held];
    }
    int64_t room_for_body = room;

    /* Back up to the end of the last whole word that fits. */
    const token *in = cursor->next;
    size_t count = copy_plain(f, body, most - 1, &room);
    for (; room < 0 || (in[count] != CODE_SPACE && in[count] != CODE_NEWLINE) ||
           *(body + count - 1) == space;
         count--) {
        if (count == 0)
            return;
        room += widths[body[count - 1]];
    }
    int words = 1;
    for (size_t i = 0; i < count; i++)
        words += (body[i] == space) & (*(body + i - 1) != space);

    /* A space that ends a word is read with it. A newline is left to end the line. */
    bool ends_line = in[count] == CODE_NEWLINE;
    token last = *(body + count - 1);
    f->reader.held = 0;
    consume(f, count + !ends_line, ends_line ? last : space,
            (int)(room_for_body - room) + (ends_line ? 0 : widths[space]));
    measure(f, last);
    env->after_sentence = ends_line && word_ends_sentence(last);
    line->tokens.count += (size_t)(body - start) + count;
    line->width += line->room - room;
    line->room = room;
    line->words += words;
    word_note_placed(f);
}
