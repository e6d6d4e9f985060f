#include "sim/view/highlights.h"

#include "sim/view/inspect.h"
#include "sim/view/match.h"
#include "sim/view/theme.h"

#include <math.h>
#include <stdlib.h>

/* In pixels at a density of 1. */
enum { ARROW_LENGTH = 11, TRAIL_THICKNESS = 3, TRAIL_DROP = 9 };

/* In inches: the carriage's stem stands this far above the baseline. */
static const double stem_height = 0.16;

struct page_view {
    struct viewer *viewer;
    const struct canvas *canvas;
    size_t page;
    struct rect sheet;
};

static struct rect in_pixels(const struct page_view *view, struct extent extent)
{
    return inspect_rect(extent, view->sheet, &view->viewer->camera);
}

static struct extent unite(struct extent a, struct extent b)
{
    return (struct extent){fmin(a.left, b.left), fmin(a.top, b.top), fmax(a.right, b.right),
                           fmax(a.bottom, b.bottom)};
}

/* One band for each line that the spans are on. */
static void draw_match(const struct page_view *view, const struct text_span *spans, size_t count,
                       struct colour colour)
{
    struct shelf *shelf = viewer_shelf(view->viewer);
    const struct mark *marks = shelf_marks(shelf, view->page)->items;
    struct extent band = inspect_extent(job_paper(shelf->job), &marks[spans[0].mark]);
    for (size_t i = 1; i < count; i++) {
        struct extent body = inspect_extent(job_paper(shelf->job), &marks[spans[i].mark]);
        if (body.left >= band.left && fabs(body.bottom - band.bottom) < body.bottom - body.top) {
            band = unite(band, body);
        } else {
            canvas_tint(view->canvas, in_pixels(view, band), colour);
            band = body;
        }
    }
    canvas_tint(view->canvas, in_pixels(view, band), colour);
}

static void draw_matches(const struct page_view *view)
{
    const struct search *search = &view->viewer->search;
    const struct page_text *text = shelf_text(viewer_shelf(view->viewer), view->page);
    const struct text_span *spans = text->spans;
    size_t first = 0;
    struct match match = {0};
    for (size_t index = 0; match_next(search->phrase, text->utf8.bytes, &match); index++) {
        while (first < text->span_count && spans[first].start + spans[first].length <= match.start)
            first++;
        size_t end = first;
        while (end < text->span_count && spans[end].start < match.end)
            end++;
        bool is_hit = search->found && search->hit.page == view->page && search->hit.index == index;
        if (end > first)
            draw_match(view, spans + first, end - first, is_hit ? THEME_HIT : THEME_MATCH);
    }
}

static void draw_pointed(const struct page_view *view)
{
    struct viewer *viewer = view->viewer;
    size_t side;
    const struct mark *mark = viewer_pointed_at(viewer, &side);
    if (!mark || (size_t)mark->at.page != view->page)
        return;
    struct extent body = inspect_extent(job_paper(viewer->sides[side].shelf.job), mark);
    int line = viewer_scale(viewer, 1);
    canvas_outline(view->canvas, rect_grow(in_pixels(view, body), line), line, THEME_POINTED);
}

static struct colour faint(struct colour colour, uint8_t opacity)
{
    colour.opacity = opacity;
    return colour;
}

/* A stem where the next glyph would fall, over an arrow as long as the sweep so far. */
static void draw_carriage(const struct page_view *view)
{
    const struct viewer *viewer = view->viewer;
    const struct machine *machine = viewer->replay.machine;
    struct place start = machine->carriage;
    start.x = viewer->replay.sweep_from;
    struct spot from = inspect_spot(&machine->paper, start);
    struct spot at = inspect_spot(&machine->paper, machine->carriage);
    struct rect sweep = in_pixels(view, (struct extent){from.x, at.y - stem_height, at.x, at.y});
    int x = sweep.x + sweep.width;
    int baseline = sweep.y + sweep.height;
    int axis = baseline + viewer_scale(viewer, TRAIL_DROP);
    int line = viewer_scale(viewer, 1);
    int thickness = viewer_scale(viewer, TRAIL_THICKNESS);
    struct colour colour = machine->moving_left ? THEME_LEFTWARD : THEME_RIGHTWARD;

    const struct canvas *canvas = view->canvas;
    canvas_fill(canvas, (struct rect){view->sheet.x, baseline, view->sheet.width, line},
                faint(colour, 60));
    canvas_fill(canvas,
                (struct rect){sweep.width < 0 ? x : sweep.x, axis - thickness / 2, abs(sweep.width),
                              thickness},
                faint(colour, 170));
    canvas_fill(canvas, (struct rect){x - line, sweep.y, 2 * line, axis - sweep.y}, colour);
    int length = viewer_scale(viewer, ARROW_LENGTH);
    for (int i = 0; i < length; i++) {
        int spread = (length - i) / 2;
        int column = machine->moving_left ? x - 1 - i + line : x + i - line;
        canvas_fill(canvas, (struct rect){column, axis - spread, 1, 2 * spread + 1}, colour);
    }
}

static void draw_flash(const struct page_view *view)
{
    const struct replay *replay = &view->viewer->replay;
    const struct tape_line *latest = replay_recall(replay, 0);
    if (latest && latest->step.marked)
        canvas_tint(view->canvas,
                    in_pixels(view, inspect_extent(&replay->machine->paper, &latest->step.mark)),
                    THEME_MATCH);
}

void highlights_draw(struct viewer *viewer, const struct canvas *canvas, size_t page)
{
    struct page_view view = {viewer, canvas, page, camera_page_rect(&viewer->camera, page)};
    if (viewer->search.phrase)
        draw_matches(&view);
    if (viewer_is_replaying(viewer) && (size_t)viewer->replay.machine->carriage.page == page) {
        draw_flash(&view);
        draw_carriage(&view);
    }
    draw_pointed(&view);
}
