#include "sim/png_file.h"

#include "base/limits.h"
#include "base/memory.h"
#include "sim/deflate.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* A chunk is its length, its type, the data and a checksum. */
enum { FIELD = 4, CHUNK_HEAD = 2 * FIELD, CHUNK_FRAME = 3 * FIELD, DENSITY_BYTES = 9 };

static const char signature[8] = "\x89PNG\r\n\x1A\n";
static const char recipe_keyword[] = "Galley";
static const double metres_per_inch = 0.0254;

static void add_number(struct buffer *file, uint32_t number)
{
    png_save_uint_32((png_bytep)buffer_reserve(file, FIELD), number);
    file->length += FIELD;
}

static size_t begin_chunk(struct buffer *file, const char *type)
{
    size_t start = file->length;
    add_number(file, 0);
    buffer_add(file, type, FIELD);
    return start;
}

static void end_chunk(struct buffer *file, size_t start)
{
    png_bytep chunk = (png_bytep)file->bytes + start;
    uInt length = (uInt)(file->length - start - CHUNK_HEAD);
    png_save_uint_32(chunk, length);
    add_number(file, (uint32_t)crc32(0, chunk + FIELD, FIELD + length));
}

static void add_header(struct buffer *file, const struct image *image)
{
    size_t start = begin_chunk(file, "IHDR");
    add_number(file, (uint32_t)image->width);
    add_number(file, (uint32_t)image->height);
    uint8_t colour = image->format == IMAGE_GREY ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB;
    uint8_t form[] = {8, colour, PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE,
                      PNG_INTERLACE_NONE};
    buffer_add(file, form, sizeof form);
    end_chunk(file, start);
}

static void add_recipe(struct buffer *file, const struct recipe *recipe)
{
    size_t start = begin_chunk(file, "pHYs");
    uint32_t per_metre = (uint32_t)lround(recipe->dpi / metres_per_inch);
    add_number(file, per_metre);
    add_number(file, per_metre);
    buffer_add_byte(file, PNG_RESOLUTION_METER);
    end_chunk(file, start);

    start = begin_chunk(file, "tEXt");
    buffer_add(file, recipe_keyword, sizeof recipe_keyword);
    recipe_write(recipe, file);
    end_chunk(file, start);
}

/* No row is filtered: that would hide the repeats of each glyph, which are what compresses. */
static void add_pixels(struct buffer *file, const struct image *image)
{
    size_t start = begin_chunk(file, "IDAT");
    struct deflater *deflater = deflater_new(file);
    for (int y = 0; y < image->height; y++) {
        deflater_add(deflater, &(uint8_t){PNG_FILTER_VALUE_NONE}, 1);
        deflater_add(deflater, image_row(image, y), image_row_bytes(image));
    }
    deflater_finish(deflater);
    end_chunk(file, start);
}

void png_file_encode(struct buffer *file, const struct image *image, const struct recipe *recipe)
{
    file->length = 0;
    buffer_add(file, signature, sizeof signature);
    add_header(file, image);
    add_recipe(file, recipe);
    add_pixels(file, image);
    end_chunk(file, begin_chunk(file, "IEND"));
}

bool png_file_has_signature(const uint8_t *bytes, size_t length)
{
    return length >= sizeof signature && memcmp(bytes, signature, sizeof signature) == 0;
}

/* libpng's simple interface, which spares us setjmp, does not give out these chunks. */
static void read_recipe(const struct buffer *file, struct recipe *recipe)
{
    double density = 0;
    for (size_t at = sizeof signature; file->length - at >= CHUNK_FRAME;) {
        png_const_bytep chunk = (png_const_bytep)file->bytes + at;
        png_const_bytep data = chunk + CHUNK_HEAD;
        size_t length = png_get_uint_32(chunk);
        if (length > file->length - at - CHUNK_FRAME)
            break;
        if (memcmp(chunk + FIELD, "pHYs", FIELD) == 0 && length == DENSITY_BYTES &&
            data[length - 1] == PNG_RESOLUTION_METER)
            density = png_get_uint_32(data) * metres_per_inch;
        if (memcmp(chunk + FIELD, "tEXt", FIELD) == 0 && length >= sizeof recipe_keyword &&
            memcmp(data, recipe_keyword, sizeof recipe_keyword) == 0) {
            char *text = memory_copy_bytes(data, length);
            recipe_read(recipe, text + sizeof recipe_keyword);
            free(text);
        }
        at += CHUNK_FRAME + length;
    }
    if (recipe->dpi == 0)
        recipe->dpi = (int)lround(density);
}

bool png_file_decode(const struct buffer *file, const char *name, struct image *image,
                     struct recipe *recipe, struct diag *diag)
{
    struct location where = {name, 0};
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (png_image_begin_read_from_memory(&png, file->bytes, file->length)) {
        if ((uint64_t)png.width * png.height > LIMIT_IMAGE_PIXELS) {
            diag_error(diag, where, "more than the limit of %d pixels", LIMIT_IMAGE_PIXELS);
            png_image_free(&png);
            return false;
        }
        png.format = PNG_FORMAT_GRAY;
        png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
        image_reset(image, (int)png.width, (int)png.height, IMAGE_GREY);
        if (png_image_finish_read(&png, NULL, image->pixels, 0, NULL)) {
            read_recipe(file, recipe);
            return true;
        }
    }
    diag_error(diag, where, "damaged PNG file: %s", png.message);
    return false;
}
