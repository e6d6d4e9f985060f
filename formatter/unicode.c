#include "formatter/unicode.h"

#include "base/spelling.h"
#include "formatter/drawing.h"
#include "formatter/state.h"

#include <ctype.h>
#include <string.h>

/* One of the few escapes that spellings use. The document's escape character plays no part. */
static token escape_token(struct formatter *f, const char *escape)
{
    token style = f->env->style;
    switch (escape[0]) {
    case '(':
        return (token)(glyph_named(escape[1], escape[2]) + CODE_SPACE) | style;
    case '0':
        return token_motion(CODE_ACROSS, measure(f, '0' | style));
    case '%':
        return (token)f->env->hyphen_mark;
    case ' ':
        return (token)f->reader.fixed_space | style;
    case '-':
        return CODE_MINUS | style;
    case '|':
        return CODE_SIXTH_EM | style;
    case '^':
        return CODE_TWELFTH_EM | style;
    default:
        return CODE_INVISIBLE | style;
    }
}

static void add_spelling(struct formatter *f, const char *roff)
{
    while (*roff) {
        token t = (uint8_t)*roff++;
        if (t == '\\') {
            t = escape_token(f, roff);
            roff += *roff == '(' ? 3 : 1;
        } else if (!isalpha((int)t) && t != '-') {
            /* A curly quote or an ellipsis must not end a title or begin a control line. */
            t += CODE_LITERAL;
        }
        tokens_add(f, &f->scratch, t);
    }
}

/* The accents are cut to fit over small letters, and have to be lifted over tall ones. */
static void lift_accent(struct formatter *f, size_t start, token accent)
{
    struct tokens *figure = &f->scratch;
    int lift = typeface_body_height(f, f->env->style) / 5;
    lift = round_to_step(lift, f->device->vertical_step);
    tokens_reserve(f, figure, 2);
    token *at = figure->items + start;
    while (*at != accent)
        at++;
    memmove(at + 3, at + 1, (size_t)(figure->items + figure->count - (at + 1)) * sizeof *at);
    at[0] = token_motion(CODE_DOWN, -lift);
    at[1] = accent;
    at[2] = token_motion(CODE_DOWN, lift);
    figure->count += 2;
}

void unicode_spell(struct formatter *f, uint32_t code_point)
{
    const struct spelling *spelling = spelling_find(code_point);
    if (!spelling || !spelling->roff[0]) {
        report_warning(f, "the %s has no character U+%04X; left out",
                       is_typesetter(f) ? "typesetter" : "terminal", (unsigned)code_point);
        return;
    }
    size_t start = f->scratch.count;
    add_spelling(f, spelling->roff);
    if (spelling->accent[0]) {
        add_spelling(f, spelling->accent);
        token accent = f->scratch.items[start + 1];
        bool tall = isupper((unsigned char)spelling->roff[0]);
        drawing_overstrike(f, start);
        if (tall && is_typesetter(f) && !strchr(",/-=", spelling->accent[0]))
            lift_accent(f, start, accent);
    }
    input_generate(f, start);
}

bool unicode_combine(token *character, uint32_t code_point)
{
    uint32_t base =
        token_code(*character) == CODE_UNICODE ? (uint32_t)token_value(*character) : *character;
    uint32_t combined = spelling_combine(base, code_point);
    if (combined)
        *character = token_with_value(CODE_UNICODE, (int)combined);
    return combined != 0;
}
