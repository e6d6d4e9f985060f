/* Two grey images laid over each other. Where one is smaller, it is taken to be blank beyond. */
#ifndef GALLEY_SIM_OVERLAY_H
#define GALLEY_SIM_OVERLAY_H

#include "sim/image.h"

struct mismatch {
    size_t spots;
    int x, y;  /* the first, in pixels */
    int worst; /* per cent of black, rounded up */
};

/* Finds the spots, two pixels square, whose mean darkness differs by more than so many per cent.
 * Another rasteriser changes edges a little and both ways; a wrong letter moves whole strokes. */
struct mismatch overlay_measure(const struct image *first, const struct image *second,
                                int tolerance);

/* The finer the image, the more a wrong letter stands out, so the more drift can be allowed. */
int overlay_usual_tolerance(int dpi);

/* Ink only in the first comes out red, only in the second blue, and in both pale grey. */
void overlay_paint(struct image *overlay, const struct image *first, const struct image *second);

#endif
