#include "sim/overlay.h"

#include <stdlib.h>

enum { SPOT_PIXELS = 4 };

/* What full ink takes away from white, in red, green and blue. */
static const int first_dye[IMAGE_RGB] = {35, 225, 225};
static const int second_dye[IMAGE_RGB] = {245, 165, 25};
static const int shared_dye = 95;

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static int darkness(const struct image *image, int x, int y)
{
    return x < image->width && y < image->height ? IMAGE_PAPER - image_row(image, y)[x] : 0;
}

static int excess(const struct image *first, const struct image *second, int x, int y)
{
    return darkness(first, x, y) - darkness(second, x, y);
}

struct mismatch overlay_measure(const struct image *first, const struct image *second,
                                int tolerance)
{
    enum { BLACK_SPOT = SPOT_PIXELS * IMAGE_PAPER };
    struct mismatch mismatch = {0};
    int width = larger(first->width, second->width);
    int height = larger(first->height, second->height);
    int worst = 0;
    for (int y = 0; y < height; y++) {
        int before = 0;
        for (int x = 0; x < width; x++) {
            int column = excess(first, second, x, y) + excess(first, second, x, y + 1);
            int difference = abs(before + column);
            before = column;
            worst = larger(worst, difference);
            if (difference * 100 > tolerance * BLACK_SPOT && mismatch.spots++ == 0) {
                mismatch.x = x;
                mismatch.y = y;
            }
        }
    }
    mismatch.worst = (worst * 100 + BLACK_SPOT - 1) / BLACK_SPOT;
    return mismatch;
}

int overlay_usual_tolerance(int dpi)
{
    return dpi < 300 ? larger(dpi / 10, 15) : 30;
}

void overlay_paint(struct image *overlay, const struct image *first, const struct image *second)
{
    image_reset(overlay, larger(first->width, second->width), larger(first->height, second->height),
                IMAGE_RGB);
    uint8_t *next = overlay->pixels;
    for (int y = 0; y < overlay->height; y++) {
        for (int x = 0; x < overlay->width; x++) {
            int more = excess(first, second, x, y);
            int shared = darkness(first, x, y) - larger(more, 0);
            const int *dye = more > 0 ? first_dye : second_dye;
            for (int i = 0; i < IMAGE_RGB; i++)
                *next++ -= (uint8_t)((shared * shared_dye + abs(more) * dye[i]) / IMAGE_PAPER);
        }
    }
}
