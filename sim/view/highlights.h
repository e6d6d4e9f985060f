/* What the viewer draws over a page: matches, the glyph pointed at and a replay's carriage. */
#ifndef GALLEY_SIM_VIEW_HIGHLIGHTS_H
#define GALLEY_SIM_VIEW_HIGHLIGHTS_H

#include "sim/view/viewer.h"

/* The page must be in view. */
void highlights_draw(struct viewer *viewer, const struct canvas *canvas, size_t page);

#endif
