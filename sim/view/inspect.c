#include "sim/view/inspect.h"

#include "fonts/glyph.h"
#include "sim/metrics.h"

#include <inttypes.h>
#include <math.h>

/* In ems. */
static const double ascent = 0.77;
static const double thinnest = 0.2;

struct spot inspect_spot(const struct paper *paper, struct place place)
{
    double inch = paper->units_per_inch;
    return (struct spot){(size_t)place.page, ((double)place.x + paper->left_edge) / inch,
                         place.y / inch};
}

struct extent inspect_extent(const struct paper *paper, const struct mark *mark)
{
    struct spot origin = inspect_spot(paper, mark->at);
    double em = (double)mark->points / POINTS_PER_INCH;
    double advance = (double)mark_advance(paper, mark) / paper->units_per_inch;
    double padding = fmax(thinnest * em - advance, 0) / 2;
    return (struct extent){origin.x - padding, origin.y - ascent * em, origin.x + advance + padding,
                           origin.y + (1 - ascent) * em};
}

/* A stream can send a mark any distance off the paper, which must not overflow an int. */
static int to_pixels(double inches, double dpi)
{
    const double far = 10000;
    return (int)lround(fmax(-far, fmin(inches, far)) * dpi);
}

struct rect inspect_rect(struct extent extent, struct rect page, const struct camera *camera)
{
    double across = camera_dpi_across(camera);
    int left = to_pixels(extent.left, across);
    int top = to_pixels(extent.top, camera->dpi);
    return (struct rect){page.x + left, page.y + top, to_pixels(extent.right, across) - left,
                         to_pixels(extent.bottom, camera->dpi) - top};
}

const struct mark *inspect_find(const struct paper *paper, const struct mark_list *marks,
                                struct spot spot)
{
    const struct mark *nearest = NULL;
    double least = HUGE_VAL;
    for (size_t i = 0; i < marks->count; i++) {
        struct extent body = inspect_extent(paper, &marks->items[i]);
        if (spot.x < body.left || spot.x > body.right || spot.y < body.top || spot.y > body.bottom)
            continue;
        double distance =
            hypot(spot.x - (body.left + body.right) / 2, spot.y - (body.top + body.bottom) / 2);
        if (distance <= least) {
            least = distance;
            nearest = &marks->items[i];
        }
    }
    return nearest;
}

void inspect_describe(const struct mark *mark, struct buffer *text)
{
    buffer_printf(text, "%s   font %s", glyph_table[mark->glyph].input, mark_font_name(mark));
    if (!is_typewriter(mark->font))
        buffer_printf(text, " (%d)", mark->position);
    buffer_printf(text,
                  "   %d point   page %" PRId32 ", x %" PRId32 ", y %" PRId32 "   offset %" PRIu32,
                  mark->points, mark->at.page + 1, mark->at.x, mark->at.y, mark->offset);
}
