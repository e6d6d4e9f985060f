#include "cli/viewer/loop.h"

#include "cli/viewer/feed.h"
#include "sim/view/caption.h"
#include "sim/view/control.h"
#include "sim/view/scene.h"
#include "sim/view/window.h"

#include <math.h>
#include <string.h>
#include <time.h>

/* Reading stops after this long to let the window respond. */
static const double reading_seconds = 0.02;

/* The window holds back this long for a page, so that it does not open empty, or open only to
 * close again on input that turns out to be no use. */
static const double opening_seconds = 0.15;

struct loop {
    struct viewer *viewer;
    struct scene *scene;
    struct window *window;
    struct feed feeds[VIEWER_SIDES];
    double opens_by; /* infinite once it has */
};

static double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void fit_to_window(struct loop *loop)
{
    struct window_size size = window_size(loop->window);
    viewer_resize(loop->viewer, size.width, size.height, size.density);
}

static void take_events(struct loop *loop)
{
    struct viewer *viewer = loop->viewer;
    struct event event;
    while (!viewer->wants_to_quit && window_next_event(loop->window, &event)) {
        if (event.kind == EVENT_REDRAW)
            fit_to_window(loop);
        control_handle(viewer, &event);
    }
    window_set_full_screen(loop->window, viewer->wants_full_screen);
    for (size_t i = 0; i < viewer->side_count && viewer->wants_reload; i++)
        feed_reload(&loop->feeds[i]);
    viewer->wants_reload = false;
}

/* The window is yet to open, and there are pages enough to fill it. */
static bool can_open(const struct loop *loop)
{
    const struct camera *camera = &loop->viewer->camera;
    size_t first;
    size_t end;
    camera_visible_pages(camera, &first, &end);
    return !isinf(loop->opens_by) && end < camera->desk.page_count;
}

static void take_input(struct loop *loop)
{
    double stop = clock_seconds() + reading_seconds;
    for (bool more = true; more && !can_open(loop) && clock_seconds() < stop;) {
        more = false;
        for (size_t i = 0; i < loop->viewer->side_count; i++) {
            more |= feed_advance(&loop->feeds[i], clock_seconds());
            loop->viewer->wants_to_quit |= loop->feeds[i].hopeless;
        }
    }
}

static void draw(struct loop *loop)
{
    struct viewer *viewer = loop->viewer;
    bool holding_back = viewer->camera.desk.page_count == 0 && !isinf(loop->opens_by) &&
                        clock_seconds() < loop->opens_by;
    if (!viewer->wants_redraw || viewer->wants_to_quit || holding_back)
        return;
    struct canvas canvas;
    if (!window_begin_frame(loop->window, &canvas)) {
        viewer->wants_to_quit = true;
        return;
    }
    struct buffer title = {0};
    caption_title(viewer, &title);
    scene_draw(loop->scene, &canvas);
    window_show_frame(loop->window, buffer_string(&title));
    buffer_free(&title);
    viewer->wants_redraw = false;
    loop->opens_by = HUGE_VAL;
}

static void wait_for_more(struct loop *loop)
{
    int descriptors[VIEWER_SIDES * FEED_DESCRIPTORS];
    size_t sides = loop->viewer->side_count;
    double deadline = fmin(viewer_deadline(loop->viewer), loop->opens_by);
    for (size_t i = 0; i < sides; i++)
        deadline =
            fmin(deadline, feed_wait_for(&loop->feeds[i], descriptors + i * FEED_DESCRIPTORS));
    window_wait(loop->window, descriptors, sides * FEED_DESCRIPTORS, deadline - clock_seconds());
}

static void run(struct loop *loop)
{
    loop->scene = scene_new(loop->viewer);
    loop->opens_by = clock_seconds() + opening_seconds;
    fit_to_window(loop);
    while (!loop->viewer->wants_to_quit) {
        wait_for_more(loop);
        take_events(loop);
        take_input(loop);
        viewer_tick(loop->viewer, clock_seconds());
        draw(loop);
    }
    scene_free(loop->scene);
}

static const char *name_of(const char *path)
{
    return strcmp(path, "-") == 0 ? VIEWER_UNNAMED : path;
}

void loop_view_files(const struct options *options, struct viewer_setup setup)
{
    size_t count = options->file_count;
    bool overlay = count == VIEWER_SIDES;
    setup.names[0] = count > 0 ? name_of(options->files[0]) : VIEWER_UNNAMED;
    setup.names[1] = overlay ? name_of(options->files[1]) : NULL;
    if (overlay && strcmp(options->files[0], "-") == 0 && strcmp(options->files[1], "-") == 0) {
        diag_error(setup.diag, NOWHERE, "only one of two jobs can be standard input");
        return;
    }
    struct loop loop = {.viewer = viewer_new(&setup)};

    bool opened = true;
    for (size_t i = 0; i < loop.viewer->side_count && opened; i++) {
        loop.feeds[i] = (struct feed){.options = options,
                                      .paths = i ? options->files + i : options->files,
                                      .path_count = overlay ? 1 : count,
                                      .viewer = loop.viewer,
                                      .side = i};
        opened = feed_open(&loop.feeds[i]);
    }
    loop.window = opened ? window_open(setup.columns, setup.diag) : NULL;
    if (loop.window) {
        run(&loop);
        window_close(loop.window);
    }
    viewer_free(loop.viewer);
    for (size_t i = 0; i < VIEWER_SIDES; i++)
        feed_close(&loop.feeds[i]);
}
