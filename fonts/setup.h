/* The fonts on the four positions and how they are to be spaced. A document changes this as it
 * goes, and the device looks at it only when a line is output. */
#ifndef GALLEY_FONTS_SETUP_H
#define GALLEY_FONTS_SETUP_H

#include "fonts/font.h"

#include <stdint.h>

enum { FONT_POSITIONS = 4, FONT_NO_POSITION = -1 };

struct font_position {
    struct font font;
    int16_t embolden;       /* .bd: one more than the distance between the two strikes, or 0 */
    int16_t constant_width; /* .cs: in 36ths of an em, or 0 */
    int constant_points;    /* the size of that em; 0 for the character's own */
};

struct font_setup {
    struct font_position positions[FONT_POSITIONS];
    int special;          /* the position of font S */
    int special_bold_for; /* .bd S F: the position of F */
    int underline;        /* .uf */
    int space_width;      /* .ss, in 36ths of an em */
    uint64_t revision;    /* changes whenever a width may have, so that widths can be cached */
};

/* Lengths are in typesetter units. */
struct glyph_fit {
    int advance;
    int shift; /* of the image, to centre it under .cs */
    int embolden;
    int position; /* that holds the glyph; FONT_NO_POSITION if it is a blank */
    int shape;    /* as font_class */
};

/* R, I, B and S, as at the start of a job. */
void font_setup_init(struct font_setup *setup);

struct glyph_fit font_setup_fit(const struct font_setup *setup, int position, int points, int slot);

#endif
