#include "fonts/glyph.h"

#define NAME(first, second) ((first) << 8 | (second))

const struct glyph glyph_table[GLYPH_SLOTS] = {
#include "fonts/glyph-slots.inc"
};

/* Slots by layout, half and flash. The space is on no strip, so its slot, 0, means unused. */
static const uint8_t positions[LAYOUT_SPECIAL + 1][2][GLYPH_POSITIONS] = {
#include "fonts/glyph-positions.inc"
};

int glyph_named(char first, char second)
{
    switch (NAME((uint8_t)first, (uint8_t)second)) {
#include "fonts/glyph-names.inc"
    default:
        return GLYPH_NONE;
    }
}

int glyph_at(enum strip_layout layout, bool upper_half, unsigned flash)
{
    int slot = flash < GLYPH_POSITIONS ? positions[layout][upper_half][flash] : 0;
    return slot ? slot : GLYPH_NONE;
}
