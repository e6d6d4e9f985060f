/* Where a mark is to the eye, and what there is to say about it. */
#ifndef GALLEY_SIM_VIEW_INSPECT_H
#define GALLEY_SIM_VIEW_INSPECT_H

#include "base/buffer.h"
#include "base/mark.h"
#include "sim/view/camera.h"

/* In inches from the page's top left. */
struct extent {
    double left, top, right, bottom;
};

struct spot inspect_spot(const struct paper *paper, struct place place);

/* The body of the type: an em tall and as wide as the glyph's advance, but never too thin to
 * point at. */
struct extent inspect_extent(const struct paper *paper, const struct mark *mark);

/* In the window's pixels, for an extent on a page that lies there. */
struct rect inspect_rect(struct extent extent, struct rect page, const struct camera *camera);

/* Of the marks whose extents hold the spot, the one whose middle is nearest; or NULL. Of
 * overstrikes, the last. */
const struct mark *inspect_find(const struct paper *paper, const struct mark_list *marks,
                                struct spot spot);

/* Appends its name, font, size, position and offset, in the terms of galley dump. */
void inspect_describe(const struct mark *mark, struct buffer *text);

#endif
