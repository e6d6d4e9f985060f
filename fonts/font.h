/* The width tables of the typesetter's fonts. */
#ifndef GALLEY_FONTS_FONT_H
#define GALLEY_FONTS_FONT_H

#include "fonts/glyph.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FONT_EM = 36, FONT_WIDTH_MASK = 0x3F, FONT_CLASS_SHIFT = 6 };

struct font {
    char name[3];
    uint8_t metrics[GLYPH_SLOTS]; /* as in a V7 font file: see font_width and font_class */
};

/* The 25 fonts of the Seventh Edition; R, I, B and S come first. */
extern const struct font font_table[];
extern const size_t font_count;

/* NULL if there is no such font. */
const struct font *font_builtin(const char *name);

/* Fills in the metrics from a V7 /usr/lib/font/ftXX file. False if it is too short. */
bool font_parse(struct font *font, const uint8_t *bytes, size_t length);

/* In 36ths of an em. */
static inline int font_width(const struct font *font, int slot)
{
    return font->metrics[slot] & FONT_WIDTH_MASK;
}

/* 1 for a descender, 2 for an ascender, 3 for both. */
static inline int font_class(const struct font *font, int slot)
{
    return font->metrics[slot] >> FONT_CLASS_SHIFT;
}

/* From 36ths of an em to typesetter units. */
static inline int font_scale(int width, int points)
{
    return (width * points + 3) / 6;
}

#endif
