/* Marks to grey pixels, through a cache of glyph images. Each thread needs its own painter. */
#ifndef GALLEY_SIM_PAINTER_H
#define GALLEY_SIM_PAINTER_H

#include "base/mark.h"
#include "sim/image.h"
#include "sim/typecase.h"

/* Which part of a page an image shows. A mark's origin falls at pixel
 * ((x + paper.left_edge) * dpi / paper.units_per_inch - left, y * dpi / units_per_inch - top),
 * unless the page is widened. */
struct viewport {
    double dpi;
    int left, top;   /* pixels from the sheet's top left to the image's */
    double widening; /* of everything: 0 keeps the true shape, and 1 doubles each width */
};

struct painter;

struct painter *painter_new(struct typecase *typecase);
void painter_free(struct painter *painter);

/* Adds the marks' ink to a grey image, whatever page they are on. A change of scale empties the
 * cache, which is also kept to a few megabytes. */
void painter_draw(struct painter *painter, const struct paper *paper, const struct mark *marks,
                  size_t count, struct viewport viewport, struct image *image);

/* A length in device units, to the nearest pixel. */
int paper_pixels(const struct paper *paper, int units, double dpi);

#endif
