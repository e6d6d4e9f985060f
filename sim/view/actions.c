#include "sim/view/actions.h"

#include "sim/view/inspect.h"

#include <stdint.h>
#include <string.h>
#include <sys/stat.h>

/* In pixels at a density of 1. */
enum { SCROLL_STEP = 48 };

void action_go_to(struct viewer *viewer, size_t page)
{
    camera_go_to(&viewer->camera, page);
    if (viewer_is_replaying(viewer))
        replay_go_to(&viewer->replay, viewer->camera.page);
}

void action_scroll(struct viewer *viewer, double right, double down)
{
    int step = viewer_scale(viewer, SCROLL_STEP);
    camera_scroll(&viewer->camera, right * step, down * step);
}

/* A little of the last screenful stays in view. */
static void scroll_screen(struct viewer *viewer, bool back)
{
    struct camera *camera = &viewer->camera;
    double distance = camera->height * 0.9;
    camera_scroll(camera, 0, back ? -distance : distance);
}

static void turn_page(struct viewer *viewer, bool back)
{
    const struct camera *camera = &viewer->camera;
    size_t stride = viewer_is_replaying(viewer) ? 1 : camera->desk.columns;
    if (back)
        action_go_to(viewer, camera->page > stride ? camera->page - stride : 0);
    else if ((camera->page / stride + 1) * stride < camera->desk.page_count)
        action_go_to(viewer, camera->page + stride);
    else
        scroll_screen(viewer, false);
}

static void turn_screen(struct viewer *viewer, bool back)
{
    if (viewer->camera.fit == FIT_PAGE && !viewer_is_replaying(viewer))
        turn_page(viewer, back);
    else
        scroll_screen(viewer, back);
}

static void ask(struct viewer *viewer, enum prompt prompt)
{
    viewer->prompt = prompt;
    viewer->prompt_page = viewer->camera.page;
    viewer->typed.length = 0;
    if (prompt == PROMPT_TEXT)
        search_end(&viewer->search);
}

static void find_again(struct viewer *viewer, bool backward)
{
    if (!viewer->search.phrase)
        viewer_notify(viewer, "Press / to search");
    else if (search_again(&viewer->search, viewer->camera.page, backward))
        viewer_show_hit(viewer);
}

static void print_glyph(struct viewer *viewer)
{
    size_t side;
    const struct mark *mark = viewer_pointed_at(viewer, &side);
    if (!mark) {
        viewer_notify(viewer, "Point at a glyph first");
        return;
    }
    struct buffer text = {0};
    inspect_describe(mark, &text);
    FILE *output = viewer->setup.output;
    if (fprintf(output, "%s\n", buffer_string(&text)) < 0 || fflush(output) != 0)
        diag_error(viewer->setup.diag, NOWHERE, "cannot write to standard output");
    buffer_free(&text);
}

/* Both, the first alone, the second alone. A replay is always of one. */
static void switch_job(struct viewer *viewer)
{
    if (viewer->side_count == 1) {
        viewer_notify(viewer, "There is only one job; galley view A B shows two");
        return;
    }
    if (viewer_is_overlaid(viewer)) {
        viewer->alone = true;
        return;
    }
    viewer->leading = (viewer->leading + 1) % viewer->side_count;
    viewer->alone = viewer->leading > 0;
    search_recount(&viewer->search, shelf_page_count(viewer_shelf(viewer)));
    if (viewer_is_replaying(viewer) && viewer_shelf(viewer)->job)
        viewer_start_replay(viewer);
    else
        viewer_end_replay(viewer);
}

/* For page 3 of dir/paper.ms, paper-3.png in the current folder; or paper-3-2.png and so on, since
 * one key must not destroy a file. */
static void choose_image_name(const char *job_name, size_t page, struct buffer *path)
{
    const char *slash = strrchr(job_name, '/');
    const char *stem = slash ? slash + 1 : job_name;
    int length = (int)strcspn(stem, ".");
    if (length == 0 || strcmp(stem, VIEWER_UNNAMED) == 0) {
        stem = "page";
        length = (int)strlen(stem);
    }
    buffer_printf(path, "%.*s-%zu.png", length, stem, page + 1);
    struct stat status;
    for (size_t copy = 2; lstat(buffer_string(path), &status) == 0; copy++) {
        path->length = 0;
        buffer_printf(path, "%.*s-%zu-%zu.png", length, stem, page + 1, copy);
    }
}

static void save_page(struct viewer *viewer)
{
    const struct side *side = &viewer->sides[viewer->leading];
    size_t page = viewer->camera.page;
    if (page >= shelf_page_count(&side->shelf)) {
        viewer_notify(viewer, "There is no page to save");
        return;
    }
    struct buffer path = {0};
    choose_image_name(viewer->setup.names[viewer->leading], page, &path);
    bool saved = sheet_save(side->shelf.job, page, side->recipe, viewer->setup.typecase,
                            buffer_string(&path), viewer->setup.diag);
    viewer_notify(viewer, "%s %s", saved ? "Saved" : "Could not save", buffer_string(&path));
    buffer_free(&path);
}

static void toggle_replay(struct viewer *viewer)
{
    if (viewer_is_replaying(viewer))
        viewer_end_replay(viewer);
    else if (shelf_page_count(viewer_shelf(viewer)) > 0)
        viewer_start_replay(viewer);
    else
        viewer_notify(viewer, "There is nothing to replay");
}

static void step_replay(struct viewer *viewer, enum action action)
{
    struct replay *replay = &viewer->replay;
    replay->playing = false;
    if (action == ACTION_STEP_BACK)
        replay_step_back(replay);
    else if (action == ACTION_SWEEP)
        replay_sweep(replay);
    else
        replay_step(replay);
    viewer_show_carriage(viewer);
}

static void cancel(struct viewer *viewer)
{
    if (viewer->search.phrase)
        search_end(&viewer->search);
    else if (viewer_is_replaying(viewer))
        viewer_end_replay(viewer);
    else
        viewer->wants_full_screen = false;
}

void action_perform(struct viewer *viewer, enum action action)
{
    struct camera *camera = &viewer->camera;
    switch (action) {
    case ACTION_NONE:
        break;
    case ACTION_UP:
    case ACTION_DOWN:
        action_scroll(viewer, 0, action == ACTION_UP ? -1 : 1);
        break;
    case ACTION_LEFT:
    case ACTION_RIGHT:
        action_scroll(viewer, action == ACTION_LEFT ? -1 : 1, 0);
        break;
    case ACTION_SCREEN_UP:
    case ACTION_SCREEN_DOWN:
        turn_screen(viewer, action == ACTION_SCREEN_UP);
        break;
    case ACTION_PREVIOUS_PAGE:
    case ACTION_NEXT_PAGE:
        turn_page(viewer, action == ACTION_PREVIOUS_PAGE);
        break;
    case ACTION_FIRST_PAGE:
    case ACTION_LAST_PAGE:
        action_go_to(viewer, action == ACTION_FIRST_PAGE ? 0 : SIZE_MAX);
        break;
    case ACTION_ASK_PAGE:
    case ACTION_ASK_TEXT:
        ask(viewer, action == ACTION_ASK_PAGE ? PROMPT_PAGE : PROMPT_TEXT);
        break;
    case ACTION_ZOOM_IN:
    case ACTION_ZOOM_OUT:
        camera_zoom_step(camera, action == ACTION_ZOOM_IN, camera->width / 2, camera->height / 2);
        break;
    case ACTION_TRUE_SIZE:
        camera_zoom_to(camera, 100, camera->width / 2, camera->height / 2);
        break;
    case ACTION_FIT_WIDTH:
    case ACTION_FIT_PAGE:
        camera_fit(camera, action == ACTION_FIT_WIDTH ? FIT_WIDTH : FIT_PAGE);
        break;
    case ACTION_FULL_SCREEN:
        viewer->wants_full_screen = !viewer->wants_full_screen;
        break;
    case ACTION_NEXT_MATCH:
    case ACTION_PREVIOUS_MATCH:
        find_again(viewer, action == ACTION_PREVIOUS_MATCH);
        break;
    case ACTION_INSPECT:
        print_glyph(viewer);
        break;
    case ACTION_SWITCH_JOB:
        switch_job(viewer);
        break;
    case ACTION_SAVE:
        save_page(viewer);
        break;
    case ACTION_RELOAD:
        viewer->wants_reload = true;
        break;
    case ACTION_HELP:
        viewer->help = true;
        break;
    case ACTION_CANCEL:
        cancel(viewer);
        break;
    case ACTION_QUIT:
        viewer->wants_to_quit = true;
        break;
    case ACTION_REPLAY:
        toggle_replay(viewer);
        break;
    case ACTION_PLAY:
        viewer->replay.playing = !viewer->replay.playing;
        break;
    case ACTION_STEP:
    case ACTION_STEP_BACK:
    case ACTION_SWEEP:
        step_replay(viewer, action);
        break;
    case ACTION_FASTER:
    case ACTION_SLOWER:
        replay_change_gear(&viewer->replay, action == ACTION_FASTER);
        break;
    }
}
