/* The window's pixels, and the few shapes that the viewer paints on them. */
#ifndef GALLEY_SIM_VIEW_CANVAS_H
#define GALLEY_SIM_VIEW_CANVAS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* In pixels. */
struct rect {
    int x, y, width, height;
};

struct colour {
    uint8_t red, green, blue;
    uint8_t opacity;
};

struct canvas {
    uint32_t *pixels; /* 0x00RRGGBB, in rows from the top */
    size_t stride;    /* pixels from one row to the next */
    struct rect clip; /* nothing outside it is touched */
};

/* How much ink covers each pixel of a rectangle, from 0 to 255. */
struct stencil {
    const uint8_t *coverage;
    size_t stride;
    struct rect place;
};

/* Where the two overlap; its width and height are 0 if they do not. */
struct rect rect_intersect(struct rect a, struct rect b);

/* A negative margin shrinks. */
struct rect rect_grow(struct rect rect, int margin);

bool rect_contains(struct rect rect, int x, int y);

/* The same pixels, clipped further. */
struct canvas canvas_within(const struct canvas *canvas, struct rect rect);

void canvas_fill(const struct canvas *canvas, struct rect rect, struct colour colour);
void canvas_fill_rounded(const struct canvas *canvas, struct rect rect, int radius,
                         struct colour colour);

/* Like a highlighter: white takes the colour, and black stays black. */
void canvas_tint(const struct canvas *canvas, struct rect rect, struct colour colour);

/* The line lies inside the rectangle. */
void canvas_outline(const struct canvas *canvas, struct rect rect, int thickness,
                    struct colour colour);

void canvas_stencil(const struct canvas *canvas, const struct stencil *stencil,
                    struct colour colour);

static inline uint32_t *canvas_pixel(const struct canvas *canvas, int x, int y)
{
    return canvas->pixels + (size_t)y * canvas->stride + (size_t)x;
}

static inline uint32_t canvas_pack(unsigned red, unsigned green, unsigned blue)
{
    return red << 16 | green << 8 | blue;
}

#endif
