/* Layout, scrolling and zoom. A letter page fits a window of 844 pixels at 96 to the inch, with a
 * gap of 14 on each side, and then pages are 1070 pixels apart. */
#include "sim/view/camera.h"
#include "tests/tap.h"

#include <math.h>

static struct camera camera_over(size_t pages, size_t columns)
{
    struct camera camera = camera_start((struct desk){8.5, 11, pages, columns, 0});
    camera_resize(&camera, 844, 600, 1);
    return camera;
}

static bool rect_is(struct rect rect, int x, int y, int width, int height)
{
    return rect.x == x && rect.y == y && rect.width == width && rect.height == height;
}

static bool sees(const struct camera *camera, size_t first, size_t end)
{
    size_t got_first;
    size_t got_end;
    camera_visible_pages(camera, &got_first, &got_end);
    return got_first == first && got_end == end;
}

static void scroll(struct camera *camera, double down)
{
    camera_scroll(camera, 0, down);
    camera_arrive(camera);
}

static void go_to(struct camera *camera, size_t page)
{
    camera_go_to(camera, page);
    camera_arrive(camera);
}

static void test_scrolling(struct tap *tap)
{
    struct camera camera = camera_over(10, 1);
    tap_ok(tap, rect_is(camera_page_rect(&camera, 0), 14, 14, 816, 1056),
           "fits the width at first");
    scroll(&camera, -100);
    tap_ok(tap, camera.top == 0, "stops at the top");
    scroll(&camera, 700);
    tap_ok(tap, sees(&camera, 0, 2) && camera.page == 0, "shows parts of two pages");
    scroll(&camera, 200);
    tap_ok(tap, camera.page == 1, "the page most in view is the current one");
    scroll(&camera, 1e9);
    tap_ok(tap, camera.page == 9 && camera_page_rect(&camera, 9).y + 1056 == 600 - 14,
           "stops a gap below the last page");
    go_to(&camera, 4);
    tap_ok(tap, camera_page_rect(&camera, 4).y == 14, "goes to the head of a page");
    go_to(&camera, 400);
    tap_ok(tap, camera.page == 9, "a page past the end is the last");

    camera_go_to(&camera, 0);
    int frames = 0;
    for (; camera_is_gliding(&camera) && frames < 100; frames++)
        camera_glide(&camera, 1.0 / 60);
    tap_ok(tap, frames > 3 && frames < 20 && camera.top == 0, "a glide ends, in %d frames", frames);

    camera_drag_thumb(&camera, 600);
    struct rect thumb = camera_thumb(&camera);
    tap_ok(tap, camera.page == 9 && thumb.y + thumb.height == 600, "the thumb drags to the end");
}

static void test_zoom(struct tap *tap)
{
    struct camera camera = camera_over(10, 1);
    scroll(&camera, 3500);
    struct spot before;
    struct spot after;
    camera_spot_at(&camera, 600, 200, &before);
    camera_zoom_to(&camera, 400, 600, 200);
    tap_ok(tap,
           camera_spot_at(&camera, 600, 200, &after) && after.page == before.page &&
               hypot(after.x - before.x, after.y - before.y) < 1.0 / camera.dpi,
           "zooming keeps the spot under the pointer");
    camera_zoom_step(&camera, true, 0, 0);
    tap_ok(tap, camera_percent(&camera) == 600, "a step in");
    for (int i = 0; i < 30; i++)
        camera_zoom_step(&camera, false, 0, 0);
    tap_ok(tap, camera_percent(&camera) == 10, "steps out end at the least zoom");
    tap_ok(tap, camera_page_rect(&camera, camera.page).x == (844 - 85) / 2 + 1,
           "a narrow page is centred");

    go_to(&camera, 8);
    tap_ok(tap, camera.page == 8, "a page is current even if it cannot be scrolled to the top");
    camera_fit(&camera, FIT_PAGE);
    tap_ok(tap, rect_is(camera_page_rect(&camera, 8), 201, 14, 442, 572), "fits the current page");
}

static void test_keeping_the_place(struct tap *tap)
{
    struct camera camera = camera_over(10, 1);
    scroll(&camera, 3 * 1070 + 2 * 96);
    camera_resize(&camera, 1688, 1200, 2);
    tap_ok(tap, camera.dpi == 192 && camera_percent(&camera) == 100,
           "twice the density is twice the pixels at the same zoom");
    tap_ok(tap, camera_page_rect(&camera, 3).y == 28 - 2 * 192, "resizing keeps the place");

    struct bookmark bookmark = camera_bookmark(&camera);
    double top = camera.top;
    camera_set_desk(&camera, (struct desk){8.5, 11, 2, 1, 0});
    tap_ok(tap, camera.page == 1 && sees(&camera, 1, 2), "losing pages moves up to the last");
    camera_set_desk(&camera, (struct desk){8.5, 11, 20, 1, 0});
    camera_return(&camera, bookmark);
    tap_ok(tap, camera.page == 3 && camera.top == top, "a bookmark leads back");

    camera_reveal(&camera, (struct spot){3, 4, 5});
    tap_ok(tap, camera.goal == top, "what is in view needs no revealing");
    camera_reveal(&camera, (struct spot){15, 4, 9});
    camera_arrive(&camera);
    tap_ok(tap, camera_page_rect(&camera, 15).y + 9 * 192 == 400, "the rest comes a third down");
}

static void test_extremes(struct tap *tap)
{
    struct camera camera = camera_over(5, 2);
    struct spot spot;
    tap_ok(tap, sees(&camera, 0, 4) && camera_page_rect(&camera, 1).y == 14, "two columns");
    tap_ok(tap, camera_spot_at(&camera, 700, 590, &spot) && spot.page == 3, "a spot in the second");
    tap_ok(tap, !camera_spot_at(&camera, 422, 100, &spot), "none in the gap between them");

    camera = camera_over(5, 1);
    camera_set_desk(&camera, (struct desk){8.5, 11, 5, 1, 1});
    tap_ok(tap, rect_is(camera_page_rect(&camera, 0), 14, 14, 816, 528),
           "widened pages are fitted");

    camera = camera_over(0, 1);
    go_to(&camera, 3);
    tap_ok(tap, sees(&camera, 0, 0) && camera.page == 0 && camera_thumb(&camera).height == 0,
           "no pages");

    camera = camera_over(1000000, 1);
    camera_zoom_to(&camera, 1200, 0, 0);
    go_to(&camera, 999999);
    tap_ok(tap, camera_page_rect(&camera, 999999).y == 14, "the millionth page at the most zoom");
}

int main(void)
{
    struct tap tap = {0};
    test_scrolling(&tap);
    test_zoom(&tap);
    test_keeping_the_place(&tap);
    test_extremes(&tap);
    return tap_finish(&tap);
}
