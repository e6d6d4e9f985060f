/* What a machine leaves on paper: the seam between the devices and the simulator's pages. */
#ifndef GALLEY_BASE_MARK_H
#define GALLEY_BASE_MARK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A point on a baseline, in device units from the page's top left. */
struct place {
    int32_t page; /* from 0 */
    int32_t x, y;
};

/* A mark's font is an index into font_table (fonts/font.h), or one of these. */
enum { MARK_TYPEWRITER = 0xFE, MARK_TYPEWRITER_BOLD = 0xFF, MARK_FONT_CODES };

struct mark {
    struct place at; /* the glyph's left end */
    uint32_t offset; /* in the stream, of the code that made it */
    uint8_t glyph;   /* a slot of glyph_table (fonts/glyph.h) */
    uint8_t font;
    uint8_t position; /* where the font is mounted, from 1 */
    uint8_t points;
};

/* A zeroed struct is an empty list. Its owner frees items. */
struct mark_list {
    struct mark *items;
    size_t count;
    size_t capacity;
};

/* Lengths are in device units. */
struct paper {
    int units_per_inch;
    int width, length; /* of a page; if they differ, of the longest */
    int left_edge;     /* how far the sheet extends to the left of x = 0 */
    bool typewritten;  /* by a terminal; otherwise typeset */

    /* Where characters are built from several strikes: finds the one that the first of these
     * marks begins, and returns how many marks it takes, or 0. Otherwise NULL. */
    size_t (*find_composite)(const struct mark *marks, size_t count, struct mark *whole);
};

#endif
