#include "formatter/shortcuts/runs.h"

#include "formatter/shortcuts/scan.h"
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
    reader_advance(f, width);
    f->measure.last_width = f->reader.last_advance = f->measure.widths[last];
}

void run_copy(struct formatter *f, struct tokens *into, unsigned stop_classes)
{
    size_t most = available(f);
    const token *in = f->input.active->next;
    const int16_t *widths = f->measure.widths;
    const uint8_t *classes = f->reader.classes;
    token style = f->env->style;
    token last = 0;
    int width = 0;
    size_t count = 0;
    for (; count < most; count++) {
        token t = in[count] < CODE_COUNT ? in[count] | style : in[count];
        if (t >= MEASURE_CACHED || classes[token_code(t)] & (CLASS_ALWAYS | stop_classes) ||
            !widths[t])
            break;
        width += widths[t];
        last = t;
    }
    if (count == 0)
        return;
    if (into)
        tokens_add_all(f, into, in, count);
    if (last == in[count - 1])
        f->measure.last_styled = last;
    consume(f, count, last, width);
}

/* What an escape reads is not measured. */
roff_name run_escape_name(struct formatter *f, bool for_register)
{
    struct cursor *cursor = f->input.active;
    if (!f->reader.plain_syntax || available(f) == 0)
        return 0;
    roff_name name = 0;
    const token *end = for_register ? scan_register_name(cursor->next, cursor->end, &name)
                                    : scan_escape_name(cursor->next, cursor->end, &name);
    if (!end)
        return 0;
    cursor->next = end;
    return name;
}

static bool ends_ligature(token t)
{
    return token_code(t) == 'f' || reader_ligature_with(false, token_code(t));
}

int run_text(struct formatter *f, struct tokens *into, unsigned stop_classes, int delimiter)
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
        if (t >= MEASURE_CACHED || widths[t] == 0 || (t & underlining) ||
            token_code(t) == delimiter)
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
