#include "formatter/measure.h"

#include "formatter/state.h"

#include <string.h>

void measure_forget(struct formatter *f)
{
    struct measure *m = &f->measure;
    for (size_t style = 0; style < TOKEN_STYLE_COUNT; style++) {
        if (m->cached_styles >> style & 1)
            memset(m->widths + style * CODE_COUNT, 0, CODE_COUNT * sizeof m->widths[0]);
    }
    m->cached_styles = 0;
    word_run_forget(f);
}

static int untranslated_code(const struct formatter *f, token character)
{
    int code = token_printed_code(character);
    return code == CODE_PRINTABLE_ESCAPE ? f->reader.escape : code;
}

/* The slot whose width the character has, or GLYPH_NONE. */
static int slot_measured(const struct formatter *f, token character)
{
    int code = untranslated_code(f, character);
    if (code == f->env->hyphen_mark || (character & TOKEN_ZERO_WIDTH))
        return GLYPH_NONE;
    code = f->output.translations[code];
    return code < CODE_SPACE ? GLYPH_NONE : code - CODE_SPACE;
}

int measure_afresh(struct formatter *f, token t)
{
    struct measure *m = &f->measure;
    if (!token_is_character(t))
        return token_code(t) == CODE_ACROSS ? token_value(t) : 0;
    if (token_code(t) == CODE_BACKSPACE)
        return -m->last_width;

    if (token_size(t) == 0)
        t = (t & ~(token)TOKEN_STYLE_MASK) | f->env->style;
    else if (untranslated_code(f, t) != f->env->hyphen_mark)
        m->last_styled = t;
    int slot = slot_measured(f, t);
    if (slot == GLYPH_NONE)
        return 0;
    if (m->widths[t] == 0) {
        m->widths[t] = wrap16(f->device->width(f->device, &f->fonts, t, slot));
        m->cached_styles |= UINT64_C(1) << t / CODE_COUNT;
    }
    m->last_width = m->widths[t];
    return m->last_width;
}

NEVER_INLINE static void note_shape(struct formatter *f, token character)
{
    int slot = slot_measured(f, character);
    int font = token_font(token_size(character) ? character : f->env->style);
    int16_t *shapes = predefined(f, REGISTER_CT);
    if (slot != GLYPH_NONE)
        *shapes = wrap16(*shapes | font_setup_fit(&f->fonts, font, 0, slot).shape);
}

LINKER_INLINE int measure_noting_shape(struct formatter *f, token t)
{
    if (f->measure.noting_shapes && is_typesetter(f) && token_is_character(t))
        note_shape(f, t);
    return measure(f, t);
}
