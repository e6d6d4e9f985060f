/* The characters troff knows, and where each sits on a filmstrip. */
#ifndef GALLEY_FONTS_GLYPH_H
#define GALLEY_FONTS_GLYPH_H

#include <stdbool.h>
#include <stdint.h>

/* A slot is a character's index in the historical tables; for ASCII, the code less 32. */
enum { GLYPH_SLOTS = 224, GLYPH_NONE = -1, GLYPH_POSITIONS = 64 };

enum strip_layout {
    LAYOUT_NONE,     /* a blank, or an unused slot */
    LAYOUT_STANDARD, /* every text font */
    LAYOUT_SPECIAL,  /* font S */
};

struct glyph {
    char input[8];        /* how troff input spells it */
    char ascii[8];        /* what troff -a prints */
    uint32_t unicode;     /* 0 if there is none */
    uint32_t alternative; /* for outline fonts that lack the first; or 0 */
    enum strip_layout layout;
    bool upper_half;
    uint8_t flash; /* its position in that half, from 1 */
};

/* By slot. \(hy and _ share their positions with - and \(ul. */
extern const struct glyph glyph_table[GLYPH_SLOTS];

/* The slot of \(xx, or GLYPH_NONE. */
int glyph_named(char first, char second);

/* The slot of what that position shows, or GLYPH_NONE if it is unused or beyond the strip. */
int glyph_at(enum strip_layout layout, bool upper_half, unsigned flash);

#endif
