/* Pixels in memory. */
#ifndef GALLEY_SIM_IMAGE_H
#define GALLEY_SIM_IMAGE_H

#include <stddef.h>
#include <stdint.h>

enum { IMAGE_INK = 0, IMAGE_PAPER = 255 };
enum image_format { IMAGE_GREY = 1, IMAGE_RGB = 3 }; /* the value is the bytes in a pixel */

/* Rows run from the top, with no padding. A zeroed struct is an empty image. */
struct image {
    uint8_t *pixels;
    int width, height;
    enum image_format format;
};

/* Makes the image blank paper of this size, reusing its memory if it can. */
void image_reset(struct image *image, int width, int height, enum image_format format);
void image_free(struct image *image);

static inline size_t image_row_bytes(const struct image *image)
{
    return (size_t)image->width * image->format;
}

static inline uint8_t *image_row(const struct image *image, int y)
{
    return image->pixels + (size_t)y * image_row_bytes(image);
}

#endif
