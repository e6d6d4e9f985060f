#include "cat/strikes.h"

#include "base/compiler.h"
#include "cat/codes.h"

#include <string.h>

void cat_strikes_use_fonts(struct cat_strikes *strikes, const struct font_setup *fonts)
{
    if (fonts == strikes->fonts && fonts->revision == strikes->fonts_revision)
        return;
    for (size_t style = 0; style < TOKEN_STYLE_COUNT; style++) {
        if (!(strikes->rows_in_use >> style & 1))
            continue;
        memset(strikes->rows[style], 0, sizeof strikes->rows[style]);
        memset(strikes->plain + style * CODE_COUNT, 0, CODE_LITERAL * sizeof *strikes->plain);
    }
    strikes->rows_in_use = 0;
    strikes->fonts = fonts;
    strikes->fonts_revision = fonts->revision;
}

static struct cat_strike plan_strike(const struct cat_strikes *strikes, token character)
{
    int slot = token_code(character) - CODE_SPACE;
    if (slot < 0)
        return (struct cat_strike){.known = true};
    int points = token_size(character) ? cat_sizes[token_size(character) - 1].points : 0;
    struct glyph_fit fit = font_setup_fit(strikes->fonts, token_font(character), points, slot);
    return (struct cat_strike){
        .advance = wrap16(fit.advance),
        .shift = wrap16(fit.shift),
        .embolden = wrap16(fit.embolden),
        .flash = fit.position == FONT_NO_POSITION ? 0 : glyph_table[slot].flash,
        .font = (uint8_t)fit.position,
        .upper_half = glyph_table[slot].upper_half,
        .known = true,
    };
}

static uint32_t pack_if_plain(const struct cat_strike *strike, int size)
{
    if (!size || !strike->flash || strike->shift || strike->embolden || strike->advance < 0 ||
        strike->advance > CAT_PLAIN_WIDEST)
        return 0;
    uint32_t half = strike->upper_half ? CAT_UPPER_HALF : CAT_LOWER_HALF;
    return strike->flash | half << CAT_PLAIN_HALF_SHIFT |
           cat_plain_style(token_style(strike->font, size)) |
           (uint32_t)strike->advance << CAT_PLAIN_ADVANCE_SHIFT;
}

NEVER_INLINE static void learn(struct cat_strikes *strikes, token character,
                               struct cat_strike *strike)
{
    *strike = plan_strike(strikes, character);
    strikes->plain[character & ~(token)TOKEN_ZERO_WIDTH] =
        pack_if_plain(strike, token_size(character));
    strikes->rows_in_use |= UINT64_C(1) << token_style_index(character);
}

const struct cat_strike *cat_strike_for(struct cat_strikes *strikes, token character)
{
    struct cat_strike *strike =
        &strikes->rows[token_style_index(character)][token_printed_code(character)];
    if (!strike->known)
        learn(strikes, character, strike);
    return strike;
}
