/* The ink of one glyph, fitted to the width that the formatter gives it. */
#ifndef GALLEY_SIM_SHAPE_H
#define GALLEY_SIM_SHAPE_H

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <stdbool.h>
#include <stdint.h>

/* Coordinates run right and up from the glyph's origin, SHAPE_EM to the em. */
enum { SHAPE_EM = 10000, SHAPE_BARS = 2 };

/* A rectangle that has to meet its neighbours, and so is snapped to whole pixels. */
struct bar {
    int left, right, bottom, top;
};

struct shape {
    FT_Outline outline;
    struct bar bars[SHAPE_BARS];
    int bar_count;
    bool on_stem; /* the outline grows out of the first bar, and must be snapped with it */

    /* For PDF: the glyph that the outline came from or, if Galley drew it, one that can carry its
     * text. */
    bool drawn;
    const struct face *face; /* NULL if there is none */
    unsigned index;
    double stretch; /* of its width */
    double height;  /* likewise */
    double shift;   /* to the right, in ems */
};

/* The rules, bracket pieces and emblems that no font gets right. False for any other glyph. */
bool shape_draw(struct shape *shape, FT_Library library, uint8_t font, uint8_t glyph);

/* An empty frame, for a glyph that no face has. */
void shape_draw_missing(struct shape *shape, FT_Library library);

#endif
