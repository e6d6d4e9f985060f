/* What a mark stands for and how much room it takes, known without any outline font. */
#ifndef GALLEY_SIM_METRICS_H
#define GALLEY_SIM_METRICS_H

#include "base/mark.h"

enum { POINTS_PER_INCH = 72, LINES_PER_INCH = 6 };

/* "R", "I" and so on; for a terminal, "typewriter" or "typewriter bold". */
const char *mark_font_name(const struct mark *mark);

/* Whether it is a Latin or Greek letter. */
bool mark_is_alphabetic(const struct mark *mark);

/* The type size, in device units. */
int mark_em(const struct paper *paper, const struct mark *mark);

/* How far the formatter moves on after this glyph, in device units. */
int mark_advance(const struct paper *paper, const struct mark *mark);

/* The same for a glyph of any size, in ems. */
double glyph_advance(uint8_t font, uint8_t glyph);

static inline bool is_typewriter(uint8_t font)
{
    return font >= MARK_TYPEWRITER;
}

#endif
