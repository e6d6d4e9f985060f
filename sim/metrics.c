#include "sim/metrics.h"

#include "fonts/font.h"

/* A typewriter's cell is three fifths of an em. */
enum { CELL_FIFTHS = 3 };

enum { FIRST_GREEK = 0x391, LAST_GREEK = 0x3D5 };

const char *mark_font_name(const struct mark *mark)
{
    if (is_typewriter(mark->font))
        return mark->font == MARK_TYPEWRITER ? "typewriter" : "typewriter bold";
    return font_table[mark->font].name;
}

bool mark_is_alphabetic(const struct mark *mark)
{
    uint32_t code = glyph_table[mark->glyph].unicode;
    return (code >= 'A' && code <= 'Z') || (code >= 'a' && code <= 'z') ||
           (code >= FIRST_GREEK && code <= LAST_GREEK);
}

int mark_em(const struct paper *paper, const struct mark *mark)
{
    return mark->points * paper->units_per_inch / POINTS_PER_INCH;
}

int mark_advance(const struct paper *paper, const struct mark *mark)
{
    if (is_typewriter(mark->font))
        return mark->points * paper->units_per_inch * CELL_FIFTHS / (5 * POINTS_PER_INCH);
    return font_scale(font_width(&font_table[mark->font], mark->glyph), mark->points);
}

double glyph_advance(uint8_t font, uint8_t glyph)
{
    if (is_typewriter(font))
        return CELL_FIFTHS / 5.0;
    return (double)font_width(&font_table[font], glyph) / FONT_EM;
}
