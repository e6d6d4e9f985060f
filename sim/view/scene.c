#include "sim/view/scene.h"

#include "base/memory.h"
#include "sim/overlay.h"
#include "sim/painter.h"
#include "sim/view/highlights.h"
#include "sim/view/panels.h"
#include "sim/view/theme.h"

#include <stdlib.h>

/* In pixels at a density of 1. */
enum { SHADOW_DEPTH = 3, THUMB_MARGIN = 3 };

struct scene {
    struct viewer *viewer;
    struct painter *painter;
    struct lettering *lettering;
    struct image first, second, overlay; /* kept only to save allocating them */
};

/* The part of a page that is in view. */
struct opening {
    size_t page;
    struct rect shown;
    struct viewport viewport;
};

struct scene *scene_new(struct viewer *viewer)
{
    struct scene *scene = memory_new(1, sizeof *scene);
    scene->viewer = viewer;
    scene->painter = painter_new(viewer->setup.typecase);
    scene->lettering = lettering_new();
    return scene;
}

void scene_free(struct scene *scene)
{
    image_free(&scene->first);
    image_free(&scene->second);
    image_free(&scene->overlay);
    lettering_free(scene->lettering);
    painter_free(scene->painter);
    free(scene);
}

/* Paints the marks that the stream makes before the offset end. */
static void paint(struct scene *scene, struct image *image, const struct opening *opening,
                  struct shelf *shelf, uint32_t end)
{
    const struct mark_list *marks = shelf_marks(shelf, opening->page);
    size_t count = marks->count;
    while (count > 0 && marks->items[count - 1].offset >= end)
        count--;
    if (count > 0)
        painter_draw(scene->painter, job_paper(shelf->job), marks->items, count, opening->viewport,
                     image);
}

static void show_image(const struct canvas *canvas, struct rect shown, const struct image *image)
{
    for (int y = 0; y < shown.height; y++) {
        const uint8_t *from = image_row(image, y);
        uint32_t *row = canvas_pixel(canvas, shown.x, shown.y + y);
        if (image->format == IMAGE_GREY)
            for (int x = 0; x < shown.width; x++)
                row[x] = canvas_pack(from[x], from[x], from[x]);
        else
            for (int x = 0; x < shown.width; x++, from += IMAGE_RGB)
                row[x] = canvas_pack(from[0], from[1], from[2]);
    }
}

/* To an eighth of its darkness. */
static void fade(struct image *image)
{
    uint8_t *pixels = image->pixels;
    size_t count = image_row_bytes(image) * (size_t)image->height;
    for (size_t i = 0; i < count; i++)
        pixels[i] = (uint8_t)(IMAGE_PAPER - (IMAGE_PAPER - pixels[i]) / 8);
}

static void draw_ink(struct scene *scene, const struct canvas *canvas,
                     const struct opening *opening)
{
    struct viewer *viewer = scene->viewer;
    const struct image *picture = &scene->first;
    image_reset(&scene->first, opening->shown.width, opening->shown.height, IMAGE_GREY);
    paint(scene, &scene->first, opening, viewer_shelf(viewer), UINT32_MAX);
    if (viewer_is_replaying(viewer)) { /* what is yet to come is a ghost */
        fade(&scene->first);
        paint(scene, &scene->first, opening, viewer_shelf(viewer), viewer->replay.machine->offset);
    } else if (viewer_is_overlaid(viewer)) {
        image_reset(&scene->second, opening->shown.width, opening->shown.height, IMAGE_GREY);
        paint(scene, &scene->second, opening, &viewer->sides[1].shelf, UINT32_MAX);
        overlay_paint(&scene->overlay, &scene->first, &scene->second);
        picture = &scene->overlay;
    }
    show_image(canvas, opening->shown, picture);
}

static void draw_page(struct scene *scene, const struct canvas *canvas, size_t page)
{
    struct viewer *viewer = scene->viewer;
    struct rect sheet = camera_page_rect(&viewer->camera, page);
    for (int depth = viewer_scale(viewer, SHADOW_DEPTH); depth > 0; depth--)
        canvas_outline(canvas, rect_grow(sheet, depth), depth, THEME_SHADOW);

    struct rect shown = rect_intersect(sheet, canvas->clip);
    if (shown.width == 0)
        return;
    struct viewport viewport = {viewer->camera.dpi, shown.x - sheet.x, shown.y - sheet.y,
                                viewer->camera.desk.widening};
    draw_ink(scene, canvas, &(struct opening){page, shown, viewport});
    highlights_draw(viewer, canvas, page);
}

void scene_draw(struct scene *scene, const struct canvas *canvas)
{
    const struct camera *camera = &scene->viewer->camera;
    struct canvas desk = canvas_within(canvas, (struct rect){0, 0, camera->width, camera->height});
    canvas_fill(&desk, desk.clip, THEME_DESK);

    size_t first;
    size_t end;
    camera_visible_pages(camera, &first, &end);
    for (size_t page = first; page < end; page++)
        draw_page(scene, &desk, page);

    struct rect thumb = rect_grow(camera_thumb(camera), -viewer_scale(scene->viewer, THUMB_MARGIN));
    if (thumb.width > 0)
        canvas_fill_rounded(&desk, thumb, thumb.width, THEME_THUMB);
    panels_draw(scene->viewer, scene->lettering, canvas);
}
