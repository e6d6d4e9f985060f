#include "sim/painter.h"

#include "base/memory.h"
#include "sim/metrics.h"
#include "sim/shape.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    PHASES = 4,     /* positions within a pixel, each way */
    FIXED_ONE = 64, /* FreeType's pixel */
    VECTOR = 16,    /* stamps are padded to this many pixels, for the compiler to do at once */
    GREYS = 32,     /* more cannot be seen at a glyph's edge, and make files a fifth larger */
    BUCKET_BITS = 12,
    CACHE_BYTES = 8 << 20,
    REACH_EMS = 2, /* no glyph's ink is further from its origin */
};

/* A glyph as pixels, at one size and phase. */
struct stamp {
    struct stamp *next;
    uint32_t key;
    const struct shape *shape;
    int left, top; /* from the pixel that holds the origin */
    int width, height;
    uint8_t pixels[];
};

struct painter {
    struct typecase *typecase;
    FT_Library library; /* of its own, as threads may not share one */
    FT_Vector *points;
    size_t point_capacity;

    double dpi, widening; /* of the stamps */
    size_t cached_bytes;
    struct stamp *buckets[1 << BUCKET_BITS];
};

/* A mark's origin and size in pixels, from the sheet's top left. */
struct setting {
    double x, y;
    double across, up; /* pixels to a shape unit */
};

struct span {
    int start, end;
};

struct painter *painter_new(struct typecase *typecase)
{
    struct painter *painter = memory_new(1, sizeof *painter);
    painter->typecase = typecase;
    (void)FT_Init_FreeType(&painter->library);
    return painter;
}

static void empty_cache(struct painter *painter)
{
    for (size_t i = 0; i < COUNT_OF(painter->buckets); i++) {
        while (painter->buckets[i]) {
            struct stamp *stamp = painter->buckets[i];
            painter->buckets[i] = stamp->next;
            free(stamp);
        }
    }
    painter->cached_bytes = 0;
}

void painter_free(struct painter *painter)
{
    if (!painter)
        return;
    empty_cache(painter);
    FT_Done_FreeType(painter->library);
    free(painter->points);
    free(painter);
}

int paper_pixels(const struct paper *paper, int units, double dpi)
{
    return (int)lround(units * dpi / paper->units_per_inch);
}

/* Bars
 *
 * A bar is drawn with a square pen a whole number of pixels wide, and never thinner than the bar.
 * So a rule has one thickness wherever it falls, pieces that touch on paper touch in pixels, and
 * rules that share a corner share it exactly. */

static const double rounding_slack = 1e-4;

static double bar_thickness(const struct bar *bar, double scale)
{
    return fmin(bar->right - bar->left, bar->top - bar->bottom) * scale;
}

static int pen_width(double thickness)
{
    return (int)fmax(1, ceil(thickness - rounding_slack));
}

static struct span snap(double start, double end, double thickness)
{
    int pen = pen_width(thickness);
    double centring = (thickness - pen) / 2 + 0.5 + rounding_slack;
    return (struct span){(int)floor(start + centring),
                         (int)floor(end - thickness + centring) + pen};
}

static struct span snap_across(const struct bar *bar, struct setting at)
{
    return snap(at.x + bar->left * at.across, at.x + bar->right * at.across,
                bar_thickness(bar, at.across));
}

static struct span clip(struct span span, int origin, int size)
{
    span.start -= origin;
    span.end -= origin;
    return (struct span){span.start > 0 ? span.start : 0, span.end < size ? span.end : size};
}

static void draw_bar(const struct bar *bar, struct setting at, struct viewport viewport,
                     struct image *image)
{
    struct span down =
        snap(at.y - bar->top * at.up, at.y - bar->bottom * at.up, bar_thickness(bar, at.up));
    struct span rows = clip(down, viewport.top, image->height);
    struct span columns = clip(snap_across(bar, at), viewport.left, image->width);
    for (int y = rows.start; y < rows.end && columns.start < columns.end; y++)
        memset(image_row(image, y) + columns.start, IMAGE_INK,
               (size_t)(columns.end - columns.start));
}

/* Stamps */

/* An outline on a stem is measured from the stem's left edge, and widened as the stem is. */
static double across_in_pixels(const struct shape *shape, FT_Pos x, double scale)
{
    if (!shape->on_stem)
        return (double)x * scale;
    const struct bar *stem = &shape->bars[0];
    double thickness = bar_thickness(stem, scale);
    double part = fmin(fmax((double)(x - stem->left) / (stem->right - stem->left), 0), 1);
    return (double)(x - stem->left) * scale + part * (pen_width(thickness) - thickness);
}

static FT_Outline scale_outline(struct painter *painter, const struct shape *shape,
                                struct setting at, int phase_x, int phase_y)
{
    FT_Outline outline = shape->outline;
    painter->points = memory_grow(painter->points, &painter->point_capacity,
                                  (size_t)outline.n_points, sizeof *painter->points);
    outline.points = painter->points;
    for (int i = 0; i < outline.n_points; i++) {
        FT_Vector point = shape->outline.points[i];
        double x = across_in_pixels(shape, point.x, at.across) + (double)phase_x / PHASES;
        double y = (double)point.y * at.up - (double)phase_y / PHASES;
        outline.points[i] = (FT_Vector){lrint(x * FIXED_ONE), lrint(y * FIXED_ONE)};
    }
    return outline;
}

static int pixel_below(FT_Pos position)
{
    return (int)floor((double)position / FIXED_ONE);
}

static uint8_t grey_for(unsigned coverage)
{
    unsigned level = (coverage * (GREYS - 1) + UINT8_MAX / 2) / UINT8_MAX;
    return (uint8_t)(IMAGE_PAPER - level * IMAGE_PAPER / (GREYS - 1));
}

static struct stamp *cut_stamp(struct painter *painter, FT_Outline *outline)
{
    FT_BBox box;
    FT_Outline_Get_CBox(outline, &box);
    int left = pixel_below(box.xMin);
    int bottom = pixel_below(box.yMin);
    int width = (pixel_below(box.xMax) - left + VECTOR) / VECTOR * VECTOR;
    int height = outline->n_points ? pixel_below(box.yMax) - bottom + 1 : 0;
    size_t size = (size_t)width * (size_t)height;

    struct stamp *stamp = memory_new(1, sizeof *stamp + size);
    *stamp =
        (struct stamp){.left = left, .top = -bottom - height, .width = width, .height = height};
    painter->cached_bytes += sizeof *stamp + size;
    FT_Bitmap bitmap = {.rows = (unsigned)height,
                        .width = (unsigned)width,
                        .pitch = width,
                        .buffer = stamp->pixels,
                        .num_grays = 256,
                        .pixel_mode = FT_PIXEL_MODE_GRAY};
    FT_Outline_Translate(outline, (FT_Pos)-left * FIXED_ONE, (FT_Pos)-bottom * FIXED_ONE);
    (void)FT_Outline_Get_Bitmap(painter->library, outline, &bitmap);
    for (size_t i = 0; i < size; i++)
        stamp->pixels[i] = grey_for(stamp->pixels[i]);
    return stamp;
}

static const struct stamp *find_stamp(struct painter *painter, const struct mark *mark,
                                      struct setting at, int phase_x, int phase_y)
{
    uint32_t key = (uint32_t)mark->font << 24 | (uint32_t)mark->glyph << 16 |
                   (uint32_t)mark->points << 8 | (uint32_t)(phase_y * PHASES + phase_x);
    struct stamp **bucket = &painter->buckets[key * 2654435761U >> (32 - BUCKET_BITS)];
    for (const struct stamp *stamp = *bucket; stamp; stamp = stamp->next) {
        if (stamp->key == key)
            return stamp;
    }
    if (painter->cached_bytes > CACHE_BYTES)
        empty_cache(painter);
    const struct shape *shape = typecase_shape(painter->typecase, mark->font, mark->glyph);
    FT_Outline outline = scale_outline(painter, shape, at, shape->on_stem ? 0 : phase_x, phase_y);
    struct stamp *stamp = cut_stamp(painter, &outline);
    stamp->key = key;
    stamp->shape = shape;
    stamp->next = *bucket;
    *bucket = stamp;
    return stamp;
}

/* The darker pixel wins, so the picture does not depend on the order of the marks. */
static void darken(uint8_t *restrict paper, const uint8_t *restrict ink, int count)
{
    for (int i = 0; i < count; i++)
        paper[i] = ink[i] < paper[i] ? ink[i] : paper[i];
}

static void print_stamp(const struct stamp *stamp, int left, int top, struct image *image)
{
    struct span rows = clip((struct span){top, top + stamp->height}, 0, image->height);
    struct span columns = clip((struct span){left, left + stamp->width}, 0, image->width);
    int count = columns.end - columns.start;
    for (int y = rows.start; y < rows.end && count > 0; y++) {
        uint8_t *paper = image_row(image, y) + columns.start;
        const uint8_t *ink =
            stamp->pixels + (size_t)(y - top) * (size_t)stamp->width + (columns.start - left);
        int done = 0;
        for (; done + VECTOR <= count; done += VECTOR)
            darken(paper + done, ink + done, VECTOR);
        darken(paper + done, ink + done, count - done);
    }
}

/* Splits a position into a pixel and the nearest phase. */
static int split(double position, int *phase)
{
    double steps = floor(position * PHASES + 0.5 + rounding_slack);
    int pixel = (int)floor(steps / PHASES);
    *phase = (int)(steps - (double)pixel * PHASES);
    return pixel;
}

static void draw_mark(struct painter *painter, const struct mark *mark, struct setting at,
                      struct viewport viewport, struct image *image)
{
    int phase_x = 0;
    int phase_y = 0;
    int x = split(at.x, &phase_x);
    int y = split(at.y, &phase_y);
    const struct stamp *stamp = find_stamp(painter, mark, at, phase_x, phase_y);
    const struct shape *shape = stamp->shape;
    if (shape->on_stem)
        x = snap_across(&shape->bars[0], at).start;
    print_stamp(stamp, x + stamp->left - viewport.left, y + stamp->top - viewport.top, image);
    for (int i = 0; i < shape->bar_count; i++)
        draw_bar(&shape->bars[i], at, viewport, image);
}

static bool may_show(struct setting at, struct viewport viewport, const struct image *image)
{
    double widest = at.across > at.up ? at.across : at.up;
    double reach = REACH_EMS * SHAPE_EM * widest + 1;
    double x = at.x - viewport.left;
    double y = at.y - viewport.top;
    return x > -reach && x < image->width + reach && y > -reach && y < image->height + reach;
}

void painter_draw(struct painter *painter, const struct paper *paper, const struct mark *marks,
                  size_t count, struct viewport viewport, struct image *image)
{
    if (viewport.dpi != painter->dpi || viewport.widening != painter->widening)
        empty_cache(painter);
    painter->dpi = viewport.dpi;
    painter->widening = viewport.widening;
    double stretch = 1 + viewport.widening;
    double unit = viewport.dpi / paper->units_per_inch;
    double point = viewport.dpi / POINTS_PER_INCH / SHAPE_EM;
    for (const struct mark *mark = marks; count > 0; mark++, count--) {
        struct setting at = {(mark->at.x + paper->left_edge) * unit * stretch, mark->at.y * unit,
                             mark->points * point * stretch, mark->points * point};
        if (may_show(at, viewport, image))
            draw_mark(painter, mark, at, viewport, image);
    }
}
