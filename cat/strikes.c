#include "cat/strikes.h"

#include "base/compiler.h"
#include "cat/codes.h"

#include <string.h>

void cat_strikes_use_fonts(struct cat_strikes *strikes, const struct font_setup *fonts)
{
    if (fonts == strikes->fonts && fonts->revision == strikes->fonts_revision)
        return;
    for (int style = 0; style < TOKEN_STYLE_COUNT; style++) {
        if (strikes->rows_in_use >> style & 1)
            memset(strikes->rows[style], 0, sizeof strikes->rows[style]);
    }
    strikes->rows_in_use = 0;
    strikes->fonts = fonts;
    strikes->fonts_revision = fonts->revision;
}

NEVER_INLINE static struct cat_strike plan_strike(const struct cat_strikes *strikes,
                                                  token character)
{
    int slot = token_code(character) - CODE_SPACE;
    if (slot < 0)
        return (struct cat_strike){.known = true};
    int points = token_size(character) ? cat_sizes[token_size(character) - 1].points : 0;
    struct glyph_fit fit = font_setup_fit(strikes->fonts, token_font(character), points, slot);
    bool plain = fit.position == token_font(character) && !fit.shift && !fit.embolden;
    return (struct cat_strike){
        .plain_advance = wrap16(plain ? fit.advance : 0),
        .advance = wrap16(fit.advance),
        .shift = wrap16(fit.shift),
        .embolden = wrap16(fit.embolden),
        .flash = fit.position == FONT_NO_POSITION ? 0 : glyph_table[slot].flash,
        .font = (uint8_t)fit.position,
        .upper_half = glyph_table[slot].upper_half,
        .known = true,
    };
}

const struct cat_strike *cat_strike_for(struct cat_strikes *strikes, token character)
{
    unsigned style = token_style_index(character);
    struct cat_strike *strike = &strikes->rows[style][token_printed_code(character)];
    if (!strike->known) {
        *strike = plan_strike(strikes, character);
        strikes->rows_in_use |= UINT64_C(1) << style;
    }
    return strike;
}
