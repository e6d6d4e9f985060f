/* How each character is set, worked out when first wanted and kept until the fonts change. */
#ifndef GALLEY_CAT_STRIKES_H
#define GALLEY_CAT_STRIKES_H

#include "base/token.h"
#include "fonts/setup.h"

/* Lengths are in units. All zero until known. */
struct cat_strike {
    int16_t advance, shift, embolden;
    int16_t plain_advance; /* if it is a single, unshifted flash from its own font; otherwise 0 */
    uint8_t flash;         /* 0 for a blank */
    uint8_t font;
    bool upper_half;
    bool known;
};

struct cat_strikes {
    const struct font_setup *fonts;
    uint64_t fonts_revision;
    uint64_t rows_in_use; /* a bit for each style */
    struct cat_strike rows[TOKEN_STYLE_COUNT][CODE_LITERAL];
};

void cat_strikes_use_fonts(struct cat_strikes *strikes, const struct font_setup *fonts);
const struct cat_strike *cat_strike_for(struct cat_strikes *strikes, token character);

/* What is known so far of that style, by code. */
static inline const struct cat_strike *cat_strikes_row(const struct cat_strikes *strikes,
                                                       token style)
{
    return strikes->rows[token_style_index(style)];
}

#endif
