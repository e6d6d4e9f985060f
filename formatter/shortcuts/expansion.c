#include "formatter/shortcuts/expansion.h"
#include "formatter/shortcuts/scan.h"

#include "formatter/calls.h"
#include "formatter/escapes.h"
#include "formatter/numerals.h"
#include "formatter/state.h"

enum {
    DEEPEST_INTERPOLATION = 4,
    REFUSED = 1 << 7, /* a trait of what is never copied */
};

static const uint8_t traits_of[CODE_LITERAL] = {
    [0] = REFUSED,
    [CODE_NOTHING] = REFUSED,
    [CODE_NEWLINE] = REFUSED,
    [CODE_ESCAPE] = REFUSED,
    [CODE_OPEN_BLOCK] = EXPANSION_BRACES,
    [CODE_CLOSE_BLOCK] = EXPANSION_BRACES,
    [PLAIN_ESCAPE] = EXPANSION_ACTIVE,
    [CODE_BACKSPACE] = EXPANSION_ACTIVE,
    [CODE_TAB] = EXPANSION_ACTIVE,
    [CODE_HYPHEN_MARK] = EXPANSION_ACTIVE,
    /* Any of these can be the field delimiter. */
    [CODE_LEADER] = EXPANSION_ACTIVE,
    [0x02] = EXPANSION_ACTIVE,
    [0x03] = EXPANSION_ACTIVE,
    [0x05] = EXPANSION_ACTIVE,
    [0x06] = EXPANSION_ACTIVE,
    [0x07] = EXPANSION_ACTIVE,
};

static inline bool is_ordinary(token t)
{
    return t < CODE_LITERAL && !traits_of[t];
}

/* Returns how many. */
static ALWAYS_INLINE size_t copy_ordinary(token *out, const token *in, size_t most)
{
    size_t count = 0;
    for (; count < most && is_ordinary(in[count]); count++)
        out[count] = in[count];
    return count;
}

static bool take_room(struct expansion *x, size_t count)
{
    if (count > x->room)
        return false;
    x->room -= count;
    return true;
}

static const token *expand(struct formatter *f, struct expansion *x, const token *at,
                           const token *end);

static ALWAYS_INLINE bool interpolate(struct formatter *f, struct expansion *x, const token *items,
                                      size_t from, size_t to)
{
    if (from == to)
        return true;
    if (!take_room(x, to - from))
        return false;
    size_t copied = copy_ordinary(x->items + x->count, items + from, to - from);
    x->count += copied;
    if (from + copied == to)
        return true;
    bool whole = ++x->depth <= DEEPEST_INTERPOLATION &&
                 expand(f, x, items + from + copied, items + to) == items + to;
    x->depth--;
    return whole;
}

/* Each of these takes the escape at that place, and returns where it ends, or NULL. */

static ALWAYS_INLINE const token *expand_argument(struct formatter *f, struct expansion *x,
                                                  const token *at, const token *end)
{
    const struct arguments *arguments = &f->input.frame->arguments;
    if (x->depth > 0 || end - at < 3 || !scan_is_argument(at))
        return NULL;
    int i = (int)(at[2] - '1');
    bool taken = i >= arguments->count || interpolate(f, x, arguments->tokens.items,
                                                      arguments->starts[i], arguments->ends[i]);
    return taken ? at + 3 : NULL;
}

static const token *expand_string(struct formatter *f, struct expansion *x, const token *at,
                                  const token *end)
{
    roff_name name = 0;
    at = scan_escape_name(at + 2, end, &name);
    x->traits |= EXPANSION_STRINGS;
    const struct text *text = at ? macros_find_text(f, name) : NULL;
    if (!text)
        return at;
    if (text->tokens.count == 0 && x->count >= CALL_OVERWRITTEN_PLACE)
        return NULL;
    return interpolate(f, x, text->tokens.items, 0, text->tokens.count) ? at : NULL;
}

NEVER_INLINE static bool add_numeral(struct expansion *x, struct number_register source)
{
    struct numeral room;
    for (const char *digit = numeral(&room, source.value, source.format); *digit; digit++) {
        if (!take_room(x, 1))
            return false;
        x->items[x->count++] = (token)*digit;
    }
    return true;
}

static const token *expand_register(struct formatter *f, struct expansion *x, const token *at,
                                    const token *end)
{
    struct number_register source;
    roff_name name = 0;
    at = scan_register_name(at + 2, end, &name);
    if (!at || !registers_peek(f, name, &source))
        return NULL;
    x->traits |= EXPANSION_REGISTERS;
    return add_numeral(x, source) ? at : NULL;
}

static const token *expand_escape(struct formatter *f, struct expansion *x, const token *at,
                                  const token *end)
{
    if (end - at < 2 || at[1] >= NAME_BASE || at[1] == CODE_NOTHING)
        return NULL;
    switch (at[1]) {
    case '$':
        return expand_argument(f, x, at, end);
    case '*':
        return expand_string(f, x, at, end);
    case 'n':
        return expand_register(f, x, at, end);
    case CODE_NEWLINE:
        return at + 2;
    case '"':
        while (at != end && token_code(*at) != CODE_NEWLINE)
            at++;
        return at != end ? at : NULL;
    default:
        break;
    }
    int character = escape_character(f, at[1] == PLAIN_ESCAPE ? CODE_ESCAPE : (int)at[1]);
    token stored = character ? (token)character : PLAIN_ESCAPE;
    x->items[x->count++] = stored;
    x->traits |= traits_of[stored] | (character == PLAIN_ESCAPE ? EXPANSION_DEFERRED : 0);
    return at + (character ? 2 : 1);
}

/* Returns the place of the first token that it could not take. */
static const token *expand(struct formatter *f, struct expansion *x, const token *at,
                           const token *end)
{
    for (;;) {
        size_t copied = copy_ordinary(x->items + x->count, at, (size_t)(end - at));
        x->count += copied;
        at += copied;
        if (at == end)
            return at;
        if (*at == PLAIN_ESCAPE) {
            const token *after = expand_escape(f, x, at, end);
            if (!after)
                return at;
            at = after;
        } else if (*at >= CODE_LITERAL || traits_of[*at] == REFUSED) {
            return at;
        } else {
            x->traits |= traits_of[*at];
            x->items[x->count++] = *at++;
        }
    }
}

static const token *expand_anew(struct formatter *f, struct expansion *x, const token *from,
                                const token *end)
{
    x->count = 0;
    x->room = EXPANSION_INTERPOLATED;
    x->traits = 0;
    x->depth = 0;
    const token *at =
        expand(f, x, from, end - from > EXPANSION_SOURCE ? from + EXPANSION_SOURCE : end);
    x->items[x->count] = CODE_NEWLINE;
    f->idle_work += x->count;
    return at;
}

const token *expansion_of_line(struct formatter *f, const token *from, struct expansion *into)
{
    const token *end = f->input.active->end;
    const token *at = expand_anew(f, into, from, end);
    return at != end && *at == CODE_NEWLINE ? at : NULL;
}

bool expansion_of_part(struct formatter *f, const token *from, const token *to,
                       struct expansion *into)
{
    return expand_anew(f, into, from, to) == to;
}
