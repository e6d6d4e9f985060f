/* How each character is set, worked out when first wanted and kept until the fonts change. */
#ifndef GALLEY_CAT_STRIKES_H
#define GALLEY_CAT_STRIKES_H

#include "base/token.h"
#include "fonts/setup.h"

/* Lengths are in units. All zero until known. */
struct cat_strike {
    int16_t advance, shift, embolden;
    uint8_t flash; /* 0 for a blank */
    uint8_t font;
    bool upper_half;
    bool known;
};

/* A plain strike is a single, unshifted flash. It is packed in a word, for the loops that every
 * character goes through: from the bottom up, the flash code, the code that selects its half, its
 * font and size as in a token, and its advance. */
enum {
    CAT_PLAIN_HALF_SHIFT = 8,
    CAT_PLAIN_STYLE_SHIFT = 16 - TOKEN_FONT_SHIFT,
    CAT_PLAIN_ADVANCE_SHIFT = 22,
    CAT_PLAIN_STYLE = TOKEN_STYLE_MASK << CAT_PLAIN_STYLE_SHIFT,
    CAT_PLAIN_SIZE = TOKEN_SIZE_MASK << CAT_PLAIN_STYLE_SHIFT,
    CAT_PLAIN_WIDEST = 511,
};

#define CAT_NOT_PLAIN UINT32_C(0x80000000)

static inline uint32_t cat_plain_style(token style)
{
    return (style & TOKEN_STYLE_MASK) << CAT_PLAIN_STYLE_SHIFT;
}

static inline uint32_t cat_plain_advance(uint32_t strike)
{
    return strike >> CAT_PLAIN_ADVANCE_SHIFT;
}

struct cat_strikes {
    const struct font_setup *fonts;
    uint64_t fonts_revision;
    uint64_t rows_in_use; /* a bit for each style */
    struct cat_strike rows[TOKEN_STYLE_COUNT][CODE_LITERAL];
    uint32_t plain[TOKEN_STYLE_COUNT * CODE_COUNT]; /* by token; 0 unless known to be plain */
};

void cat_strikes_use_fonts(struct cat_strikes *strikes, const struct font_setup *fonts);
const struct cat_strike *cat_strike_for(struct cat_strikes *strikes, token character);

#endif
