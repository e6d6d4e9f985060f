#include "sim/view/viewer.h"

#include "base/memory.h"
#include "sim/view/inspect.h"

#include <math.h>
#include <stdlib.h>

/* In pixels at a density of 1. */
enum { STATUS_BAR_HEIGHT = 28, PANEL_WIDTH = 270 };

enum { PAGES_SEARCHED_AT_ONCE = 16 };

static const double frame_seconds = 1.0 / 60;
static const double longest_frame_seconds = 0.1;
static const double notice_seconds = 5;

/* Stands in until there is a job. */
static const struct desk letter_paper = {.page_width = 8.5, .page_height = 11, .columns = 1};

struct viewer *viewer_new(const struct viewer_setup *setup)
{
    struct viewer *viewer = memory_new(1, sizeof *viewer);
    viewer->setup = *setup;
    viewer->side_count = setup->names[1] ? 2 : 1;
    for (size_t i = 0; i < viewer->side_count; i++)
        viewer->sides[i].loading = true;
    viewer->camera = camera_start(letter_paper);
    viewer->has_bookmark = true;
    viewer->bookmark = (struct bookmark){.page = setup->first_page, .top_page = setup->first_page};
    return viewer;
}

void viewer_free(struct viewer *viewer)
{
    for (size_t i = 0; i < viewer->side_count; i++)
        shelf_reset(&viewer->sides[i].shelf, NULL);
    search_end(&viewer->search);
    replay_end(&viewer->replay);
    buffer_free(&viewer->typed);
    buffer_free(&viewer->notice);
    free(viewer);
}

static void lay_out(struct viewer *viewer, double density)
{
    int panel = viewer_is_replaying(viewer) ? (int)lround(PANEL_WIDTH * density) : 0;
    int width = viewer->width - panel;
    int height = viewer->height - (int)lround(STATUS_BAR_HEIGHT * density);
    camera_resize(&viewer->camera, width > 1 ? width : 1, height > 1 ? height : 1, density);
    if (viewer->has_bookmark)
        camera_return(&viewer->camera, viewer->bookmark);
    viewer->wants_redraw = true;
}

void viewer_resize(struct viewer *viewer, int width, int height, double density)
{
    if (width == viewer->width && height == viewer->height && density == viewer->camera.density)
        return;
    viewer->width = width;
    viewer->height = height;
    lay_out(viewer, density);
}

/* Room for both jobs. */
static struct desk measure_desk(const struct viewer *viewer)
{
    struct desk desk = {.columns = viewer->setup.columns ? viewer->setup.columns : 1,
                        .widening = viewer->setup.widening};
    for (size_t i = 0; i < viewer->side_count; i++) {
        const struct job *job = viewer->sides[i].shelf.job;
        if (!job)
            continue;
        const struct paper *paper = job_paper(job);
        desk.page_width = fmax(desk.page_width, (double)paper->width / paper->units_per_inch);
        desk.page_height = fmax(desk.page_height, (double)paper->length / paper->units_per_inch);
        if (job_page_count(job) > desk.page_count)
            desk.page_count = job_page_count(job);
    }
    return desk.page_count > 0 ? desk : letter_paper;
}

void viewer_replace_job(struct viewer *viewer, size_t side, const struct job *job,
                        const struct recipe *recipe)
{
    /* The new job may be short only for now, so the place is kept until the reader moves. */
    if (!viewer->has_bookmark)
        viewer->bookmark = camera_bookmark(&viewer->camera);
    viewer->has_bookmark = true;
    shelf_reset(&viewer->sides[side].shelf, job);
    viewer->sides[side].recipe = recipe;
    bool was_replaying = side == viewer->leading && viewer_is_replaying(viewer);
    viewer_update_job(viewer, side, viewer->sides[side].loading);
    if (was_replaying)
        viewer_start_replay(viewer);
}

void viewer_update_job(struct viewer *viewer, size_t side, bool loading)
{
    struct camera *camera = &viewer->camera;
    size_t old_count = camera->desk.page_count;
    viewer->sides[side].loading = loading;
    camera_set_desk(camera, measure_desk(viewer));
    if (viewer->setup.follow && camera->desk.page_count > old_count) {
        viewer->has_bookmark = false;
        camera_go_to(camera, camera->desk.page_count - 1);
    }
    if (viewer->has_bookmark)
        camera_return(camera, viewer->bookmark);

    size_t page_count = shelf_page_count(viewer_shelf(viewer));
    if (side == viewer->leading)
        search_recount(&viewer->search, page_count);
    if (viewer->setup.replay && page_count > (loading ? viewer->setup.first_page : 0)) {
        viewer->setup.replay = false;
        viewer_start_replay(viewer);
        viewer->replay.playing = true;
    }
    viewer->wants_redraw = true;
}

void viewer_start_replay(struct viewer *viewer)
{
    replay_start(&viewer->replay, viewer_shelf(viewer)->job, viewer->camera.page);
    lay_out(viewer, viewer->camera.density);
    viewer_show_carriage(viewer);
}

void viewer_end_replay(struct viewer *viewer)
{
    replay_end(&viewer->replay);
    lay_out(viewer, viewer->camera.density);
}

static void show(struct viewer *viewer, struct place place)
{
    const struct job *job = viewer_shelf(viewer)->job;
    viewer->has_bookmark = false;
    if ((size_t)place.page < job_page_count(job))
        camera_reveal(&viewer->camera, inspect_spot(job_paper(job), place));
}

void viewer_show_carriage(struct viewer *viewer)
{
    show(viewer, viewer->replay.machine->carriage);
}

void viewer_show_hit(struct viewer *viewer)
{
    const struct mark *mark = search_hit_mark(&viewer->search, viewer_shelf(viewer));
    if (mark)
        show(viewer, mark->at);
}

/* A replay that has caught up with a job still arriving waits for more, without ticking. */
static bool replay_is_running(const struct viewer *viewer)
{
    const struct replay *replay = &viewer->replay;
    return replay->playing && replay->machine->offset < job_machine(replay->job)->offset;
}

static void play(struct viewer *viewer, double seconds)
{
    struct replay *replay = &viewer->replay;
    uint32_t offset = replay->machine->offset;
    replay_play(replay, seconds);
    if (replay->machine->offset != offset) {
        viewer_show_carriage(viewer);
        viewer->wants_redraw = true;
    }
    if (!replay_is_running(viewer) && !viewer->sides[viewer->leading].loading) {
        replay->playing = false;
        viewer_notify(viewer, "The job is finished");
    }
}

static void search_a_little(struct viewer *viewer)
{
    for (int i = 0; i < PAGES_SEARCHED_AT_ONCE; i++)
        if (search_work(&viewer->search, viewer_shelf(viewer))) {
            viewer_show_hit(viewer);
            viewer->wants_redraw = true;
        }
    viewer->wants_redraw |= !search_is_busy(&viewer->search);
}

void viewer_tick(struct viewer *viewer, double now)
{
    /* After a long sleep, whatever woke us starts from its beginning. */
    double seconds = now - viewer->now > longest_frame_seconds ? frame_seconds : now - viewer->now;
    viewer->now = now;
    if (search_is_busy(&viewer->search))
        search_a_little(viewer);
    if (viewer->replay.playing)
        play(viewer, seconds);
    if (camera_is_gliding(&viewer->camera)) {
        camera_glide(&viewer->camera, seconds);
        viewer->wants_redraw = true;
    }
    if (isinf(viewer->notice_ends))
        viewer->notice_ends = now + notice_seconds;
    if (viewer->notice.length > 0 && now >= viewer->notice_ends) {
        viewer->notice.length = 0;
        viewer->wants_redraw = true;
    }
}

double viewer_deadline(const struct viewer *viewer)
{
    if (search_is_busy(&viewer->search))
        return viewer->now;
    if (replay_is_running(viewer) || camera_is_gliding(&viewer->camera))
        return viewer->now + frame_seconds;
    return viewer->notice.length > 0 ? viewer->notice_ends : HUGE_VAL;
}

void viewer_notify(struct viewer *viewer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    viewer->notice.length = 0;
    buffer_vprintf(&viewer->notice, format, arguments);
    va_end(arguments);
    viewer->notice_ends = HUGE_VAL; /* the time may be stale, so the next tick starts the clock */
    viewer->wants_redraw = true;
}

const struct mark *viewer_pointed_at(struct viewer *viewer, size_t *side)
{
    const struct pointer *pointer = &viewer->pointer;
    struct rect pages = {0, 0, viewer->camera.width, viewer->camera.height};
    struct spot spot;
    if (!pointer->inside || viewer->help || !rect_contains(pages, pointer->x, pointer->y) ||
        !camera_spot_at(&viewer->camera, pointer->x, pointer->y, &spot))
        return NULL;
    size_t last = viewer_is_overlaid(viewer) ? viewer->side_count - 1 : viewer->leading;
    for (*side = viewer->leading; *side <= last; ++*side) {
        struct shelf *shelf = &viewer->sides[*side].shelf;
        const struct mark *mark =
            shelf->job ? inspect_find(job_paper(shelf->job), shelf_marks(shelf, spot.page), spot)
                       : NULL;
        if (mark)
            return mark;
    }
    return NULL;
}
