/* Looks at a rectangle of an X server's screen, for tests/view.sh. The screen is the file that
 * Xvfb -fbdir keeps, in xwd's format, at a depth of 24.
 *
 *     view_probe SCREEN X Y WIDTH HEIGHT count RRGGBB      pixels of that colour
 *     view_probe SCREEN X Y WIDTH HEIGHT box RRGGBB        left, top, right and bottom of those
 *     view_probe SCREEN X Y WIDTH HEIGHT differ PNG X Y    pixels unlike the image's, put at X, Y
 */
#include "sim/png_file.h"
#include "sim/view/canvas.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The header is of big-endian 32-bit fields. */
enum {
    XWD_HEADER_BYTES = 0,
    XWD_WIDTH = 4,
    XWD_HEIGHT = 5,
    XWD_BYTE_ORDER = 7,
    XWD_ROW_BYTES = 12,
    XWD_COLOURS = 19,
    XWD_FIELDS = 25,
    XWD_COLOUR_BYTES = 12,
};

static size_t field(const struct buffer *screen, size_t index)
{
    const uint8_t *bytes = (const uint8_t *)screen->bytes + 4 * index;
    return (size_t)bytes[0] << 24 | (size_t)bytes[1] << 16 | (size_t)bytes[2] << 8 | bytes[3];
}

static uint32_t pixel(const struct buffer *screen, int x, int y)
{
    const uint8_t *bytes = (const uint8_t *)screen->bytes + field(screen, XWD_HEADER_BYTES) +
                           field(screen, XWD_COLOURS) * XWD_COLOUR_BYTES +
                           field(screen, XWD_ROW_BYTES) * (size_t)y + 4 * (size_t)x;
    return field(screen, XWD_BYTE_ORDER) ? canvas_pack(bytes[1], bytes[2], bytes[3])
                                         : canvas_pack(bytes[2], bytes[1], bytes[0]);
}

static bool read_whole(const char *path, struct buffer *contents)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    for (size_t got = 1; got > 0; contents->length += got)
        got = fread(buffer_reserve(contents, BUFSIZ), 1, BUFSIZ, file);
    return fclose(file) == 0;
}

static int number(const char *text)
{
    return (int)strtol(text, NULL, 10);
}

static void find_colour(const struct buffer *screen, struct rect area, uint32_t colour, bool box)
{
    long count = 0;
    int left = INT_MAX;
    int top = INT_MAX;
    int right = 0;
    int bottom = 0;
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            if (pixel(screen, x, y) == colour) {
                top = count++ ? top : y;
                left = x < left ? x : left;
                right = x < right ? right : x + 1;
                bottom = y + 1;
            }
    if (!box)
        printf("%ld\n", count);
    else if (count > 0)
        printf("%d %d %d %d\n", left, top, right, bottom);
}

static bool compare(const struct buffer *screen, struct rect area, const char *path, int left,
                    int top)
{
    struct image image = {0};
    struct buffer file = {0};
    struct diag diag = {.program = "view_probe", .stream = stderr};
    bool read =
        read_whole(path, &file) && png_file_decode(&file, path, &image, &(struct recipe){0}, &diag);
    buffer_free(&file);
    area = rect_intersect(area, (struct rect){left, top, image.width, image.height});
    long count = 0;
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++) {
            unsigned grey = image_row(&image, y - top)[x - left];
            count += pixel(screen, x, y) != canvas_pack(grey, grey, grey);
        }
    image_free(&image);
    return read && area.width > 0 && printf("%ld\n", count) > 0;
}

int main(int argc, char **argv)
{
    struct buffer screen = {0};
    bool done = argc >= 8 && read_whole(argv[1], &screen) && screen.length > 4 * (size_t)XWD_FIELDS;
    if (done) {
        struct rect area = rect_intersect(
            (struct rect){number(argv[2]), number(argv[3]), number(argv[4]), number(argv[5])},
            (struct rect){0, 0, (int)field(&screen, XWD_WIDTH), (int)field(&screen, XWD_HEIGHT)});
        if (strcmp(argv[6], "differ") == 0)
            done = argc == 10 && compare(&screen, area, argv[7], number(argv[8]), number(argv[9]));
        else
            find_colour(&screen, area, (uint32_t)strtoul(argv[7], NULL, 16),
                        strcmp(argv[6], "box") == 0);
    }
    buffer_free(&screen);
    return !done;
}
