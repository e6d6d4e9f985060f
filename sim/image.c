#include "sim/image.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void image_reset(struct image *image, int width, int height, enum image_format format)
{
    uint8_t *pixels = image->pixels;
    *image = (struct image){.width = width, .height = height, .format = format};
    size_t size = image_row_bytes(image) * (size_t)height;
    image->pixels = memory_resize(pixels, size, 1);
    memset(image->pixels, IMAGE_PAPER, size);
}

void image_free(struct image *image)
{
    free(image->pixels);
    *image = (struct image){0};
}
