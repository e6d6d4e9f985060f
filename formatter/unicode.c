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

/* The accents are cut to fit small letters, and the typesetter has no diaeresis. In tenths of an
 * em, how far a mark must be raised to sit on its letter. */
static int accent_lift(const struct spelling *spelling)
{
    if (strchr(",/-=", spelling->accent[0]))
        return 0;
    int over_capital = isupper((unsigned char)spelling->roff[0]) ? 2 : 0;
    return spelling->accent[0] == '"' ? 5 + over_capital : over_capital;
}

/* Centres a raised mark over the letter on top of the scratch stack. */
static void add_lifted(struct formatter *f, const char *mark, int tenths)
{
    struct tokens *figure = &f->scratch;
    int letter = measure(f, figure->items[figure->count - 1]);
    int lift = round_to_step(typeface_em(f) * tenths / 10, f->device->vertical_step);
    size_t back = figure->count;
    tokens_add(f, figure, CODE_NOTHING); /* until the mark has been measured */
    tokens_add(f, figure, token_motion(CODE_DOWN, -lift));
    add_spelling(f, mark);
    int width = 0;
    for (size_t i = back + 2; i < figure->count; i++)
        width += measure(f, figure->items[i]);
    figure->items[back] = token_motion(CODE_ACROSS, -((letter + width) / 2));
    tokens_add(f, figure, token_motion(CODE_DOWN, lift));
    tokens_add(f, figure, token_motion(CODE_ACROSS, (letter + width) / 2 - width));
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
    int lift = spelling->accent[0] && is_typesetter(f) ? accent_lift(spelling) : 0;
    if (lift) {
        add_lifted(f, spelling->accent[0] == '"' ? ".." : spelling->accent, lift);
    } else if (spelling->accent[0]) {
        add_spelling(f, spelling->accent);
        drawing_overstrike(f, start);
    }
    input_generate(f, STORE_PRIVATE, start);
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
