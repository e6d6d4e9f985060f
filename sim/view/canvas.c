#include "sim/view/canvas.h"

#include <math.h>

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int most(int a, int b)
{
    return a > b ? a : b;
}

struct rect rect_intersect(struct rect a, struct rect b)
{
    int left = most(a.x, b.x);
    int top = most(a.y, b.y);
    int right = least(a.x + a.width, b.x + b.width);
    int bottom = least(a.y + a.height, b.y + b.height);
    if (right <= left || bottom <= top)
        return (struct rect){0};
    return (struct rect){left, top, right - left, bottom - top};
}

struct rect rect_grow(struct rect rect, int margin)
{
    return (struct rect){rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                         rect.height + 2 * margin};
}

bool rect_contains(struct rect rect, int x, int y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

struct canvas canvas_within(const struct canvas *canvas, struct rect rect)
{
    return (struct canvas){canvas->pixels, canvas->stride, rect_intersect(canvas->clip, rect)};
}

static unsigned mix(unsigned under, unsigned over, unsigned share)
{
    return (under * (UINT8_MAX - share) + over * share + UINT8_MAX / 2) / UINT8_MAX;
}

static void blend(uint32_t *pixel, struct colour colour, unsigned coverage)
{
    unsigned share = coverage * colour.opacity / UINT8_MAX;
    *pixel = canvas_pack(mix(*pixel >> 16 & UINT8_MAX, colour.red, share),
                         mix(*pixel >> 8 & UINT8_MAX, colour.green, share),
                         mix(*pixel & UINT8_MAX, colour.blue, share));
}

void canvas_fill(const struct canvas *canvas, struct rect rect, struct colour colour)
{
    rect = rect_intersect(rect, canvas->clip);
    uint32_t solid = canvas_pack(colour.red, colour.green, colour.blue);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        uint32_t *row = canvas_pixel(canvas, rect.x, y);
        if (colour.opacity == UINT8_MAX)
            for (int x = 0; x < rect.width; x++)
                row[x] = solid;
        else
            for (int x = 0; x < rect.width; x++)
                blend(&row[x], colour, UINT8_MAX);
    }
}

void canvas_tint(const struct canvas *canvas, struct rect rect, struct colour colour)
{
    rect = rect_intersect(rect, canvas->clip);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        uint32_t *row = canvas_pixel(canvas, rect.x, y);
        for (int x = 0; x < rect.width; x++)
            row[x] = canvas_pack(mix(0, colour.red, row[x] >> 16 & UINT8_MAX),
                                 mix(0, colour.green, row[x] >> 8 & UINT8_MAX),
                                 mix(0, colour.blue, row[x] & UINT8_MAX));
    }
}

/* The part of a disc that lies in a square at one of a rectangle's corners. */
static void fill_corner(const struct canvas *canvas, struct rect square, int centre_x, int centre_y,
                        struct colour colour)
{
    struct rect shown = rect_intersect(square, canvas->clip);
    for (int y = shown.y; y < shown.y + shown.height; y++)
        for (int x = shown.x; x < shown.x + shown.width; x++) {
            double inside = square.width + 0.5 - hypot(x + 0.5 - centre_x, y + 0.5 - centre_y);
            if (inside > 0)
                blend(canvas_pixel(canvas, x, y), colour, (unsigned)(fmin(inside, 1) * UINT8_MAX));
        }
}

void canvas_fill_rounded(const struct canvas *canvas, struct rect rect, int radius,
                         struct colour colour)
{
    radius = least(radius, least(rect.width, rect.height) / 2);
    struct rect core = rect_grow(rect, -radius);
    int right = core.x + core.width;
    int bottom = core.y + core.height;
    canvas_fill(canvas, (struct rect){core.x, rect.y, core.width, radius}, colour);
    canvas_fill(canvas, (struct rect){rect.x, core.y, rect.width, core.height}, colour);
    canvas_fill(canvas, (struct rect){core.x, bottom, core.width, radius}, colour);
    fill_corner(canvas, (struct rect){rect.x, rect.y, radius, radius}, core.x, core.y, colour);
    fill_corner(canvas, (struct rect){right, rect.y, radius, radius}, right, core.y, colour);
    fill_corner(canvas, (struct rect){rect.x, bottom, radius, radius}, core.x, bottom, colour);
    fill_corner(canvas, (struct rect){right, bottom, radius, radius}, right, bottom, colour);
}

void canvas_outline(const struct canvas *canvas, struct rect rect, int thickness,
                    struct colour colour)
{
    struct rect hole = rect_grow(rect, -thickness);
    canvas_fill(canvas, (struct rect){rect.x, rect.y, rect.width, thickness}, colour);
    canvas_fill(canvas, (struct rect){rect.x, hole.y, thickness, hole.height}, colour);
    canvas_fill(canvas, (struct rect){hole.x + hole.width, hole.y, thickness, hole.height}, colour);
    canvas_fill(canvas, (struct rect){rect.x, hole.y + hole.height, rect.width, thickness}, colour);
}

void canvas_stencil(const struct canvas *canvas, const struct stencil *stencil,
                    struct colour colour)
{
    struct rect shown = rect_intersect(stencil->place, canvas->clip);
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        const uint8_t *coverage = stencil->coverage +
                                  (size_t)(y - stencil->place.y) * stencil->stride +
                                  (size_t)(shown.x - stencil->place.x);
        uint32_t *row = canvas_pixel(canvas, shown.x, y);
        for (int x = 0; x < shown.width; x++)
            if (coverage[x])
                blend(&row[x], colour, coverage[x]);
    }
}
