#include "sim/view/control.h"

#include "base/utf8.h"
#include "sim/view/actions.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_TYPED = 200, WHEEL_STEPS = 2 };

/* In pixels at a density of 1: a press that wanders less than this is a click. */
enum { CLICK_SLACK = 4 };

static const double zoom_per_notch = 1.2;

static bool is_digit(uint32_t key)
{
    return key >= '0' && key <= '9';
}

static void erase_character(struct buffer *text)
{
    while (text->length > 0 && (text->bytes[--text->length] & 0xC0) == 0x80)
        continue;
}

static void go_to_typed_page(struct viewer *viewer)
{
    size_t number = strtoul(buffer_string(&viewer->typed), NULL, 10);
    size_t count = viewer->camera.desk.page_count;
    if (number > 0)
        action_go_to(viewer, number - 1);
    if (number > count)
        viewer_notify(viewer, "The last page is %zu", count);
}

/* False if the key is no part of editing the prompt's text. */
static bool edit(struct viewer *viewer, uint32_t key)
{
    struct buffer *typed = &viewer->typed;
    bool printable = key >= ' ' && key < KEY_FIRST_SPECIAL;
    if (key == KEY_BACKSPACE)
        erase_character(typed);
    else if (key == (KEY_CONTROL | 'u'))
        typed->length = 0;
    else if (viewer->prompt == PROMPT_PAGE ? !is_digit(key) : !printable)
        return false;
    else if (typed->length < LONGEST_TYPED)
        utf8_append(typed, key);
    return true;
}

/* False if the key ends the prompt and is to have its usual meaning too. */
static bool answer_prompt(struct viewer *viewer, uint32_t key)
{
    enum prompt prompt = viewer->prompt;
    if (edit(viewer, key)) {
        if (prompt == PROMPT_TEXT)
            search_start(&viewer->search, buffer_string(&viewer->typed),
                         shelf_page_count(viewer_shelf(viewer)), viewer->prompt_page);
        return true;
    }
    viewer->prompt = PROMPT_NONE;
    if (prompt == PROMPT_PAGE && (key == KEY_ENTER || key == 'g' || key == 'G')) {
        go_to_typed_page(viewer);
        return true;
    }
    if (prompt == PROMPT_TEXT && (key == KEY_ESCAPE || viewer->typed.length == 0))
        search_end(&viewer->search);
    return key == KEY_ENTER || key == KEY_ESCAPE;
}

static void press_key(struct viewer *viewer, uint32_t key)
{
    viewer->notice.length = 0;
    if (viewer->prompt != PROMPT_NONE && answer_prompt(viewer, key))
        return;
    enum action action = key_action(key, viewer_is_replaying(viewer));
    if (viewer->help) {
        viewer->help = false;
        if (action == ACTION_HELP || action == ACTION_CANCEL)
            return;
    }
    if (is_digit(key) && key != '0') {
        action_perform(viewer, ACTION_ASK_PAGE);
        edit(viewer, key);
    } else {
        action_perform(viewer, action);
    }
}

static void press_button(struct viewer *viewer)
{
    struct pointer *pointer = &viewer->pointer;
    struct rect thumb = camera_thumb(&viewer->camera);
    struct rect bar = {thumb.x, 0, thumb.width, viewer->camera.height};
    if (viewer->help) {
        viewer->help = false;
    } else if (rect_contains(bar, pointer->x, pointer->y)) {
        bool on_thumb = rect_contains(thumb, pointer->x, pointer->y);
        pointer->grip = GRIP_THUMB;
        pointer->grip_y = on_thumb ? pointer->y - thumb.y : thumb.height / 2;
        if (!on_thumb)
            camera_drag_thumb(&viewer->camera, pointer->y - pointer->grip_y);
    } else {
        pointer->grip = GRIP_PRESSED;
        pointer->grip_x = pointer->x;
        pointer->grip_y = pointer->y;
    }
}

static void drag(struct viewer *viewer)
{
    struct pointer *pointer = &viewer->pointer;
    int right = pointer->x - pointer->grip_x;
    int down = pointer->y - pointer->grip_y;
    if (pointer->grip == GRIP_PRESSED && hypot(right, down) > viewer_scale(viewer, CLICK_SLACK))
        pointer->grip = GRIP_PAPER;
    if (pointer->grip == GRIP_THUMB) {
        camera_drag_thumb(&viewer->camera, down);
    } else if (pointer->grip == GRIP_PAPER) {
        camera_scroll(&viewer->camera, -right, -down);
        camera_arrive(&viewer->camera);
        pointer->grip_x = pointer->x;
        pointer->grip_y = pointer->y;
    }
}

static void release_button(struct viewer *viewer)
{
    bool clicked = viewer->pointer.grip == GRIP_PRESSED;
    viewer->pointer.grip = GRIP_NONE;
    size_t side;
    const struct mark *mark = viewer_pointed_at(viewer, &side);
    if (clicked && mark && viewer_is_replaying(viewer)) {
        viewer->replay.playing = false;
        replay_run_to(&viewer->replay, (size_t)mark->at.page, mark->offset);
    }
}

static void turn_wheel(struct viewer *viewer, const struct event *event)
{
    struct camera *camera = &viewer->camera;
    if (event->control)
        camera_zoom_to(camera, camera_percent(camera) * pow(zoom_per_notch, -event->down), event->x,
                       event->y);
    else
        action_scroll(viewer, event->right * WHEEL_STEPS, event->down * WHEEL_STEPS);
}

static void use_pointer(struct viewer *viewer, const struct event *event)
{
    viewer->pointer.inside = true;
    viewer->pointer.x = event->x;
    viewer->pointer.y = event->y;
    if (event->kind == EVENT_PRESS)
        press_button(viewer);
    else if (event->kind == EVENT_RELEASE)
        release_button(viewer);
    else if (event->kind == EVENT_WHEEL)
        turn_wheel(viewer, event);
    else
        drag(viewer);
}

static const struct mark *mark_under_pointer(struct viewer *viewer)
{
    size_t side;
    return viewer_pointed_at(viewer, &side);
}

void control_handle(struct viewer *viewer, const struct event *event)
{
    const struct camera before = viewer->camera;
    const struct mark *was_under = mark_under_pointer(viewer);
    switch (event->kind) {
    case EVENT_KEY:
        press_key(viewer, event->key);
        break;
    case EVENT_MOVE:
    case EVENT_PRESS:
    case EVENT_RELEASE:
    case EVENT_WHEEL:
        use_pointer(viewer, event);
        break;
    case EVENT_LEAVE:
        viewer->pointer.inside = false;
        break;
    case EVENT_REDRAW:
        break;
    case EVENT_CLOSE:
        viewer->wants_to_quit = true;
        break;
    }

    const struct camera *camera = &viewer->camera;
    bool moved = camera->goal != before.goal || camera->left != before.left ||
                 camera->dpi != before.dpi || camera->page != before.page;
    viewer->has_bookmark &= !moved;
    viewer->wants_redraw |=
        event->kind != EVENT_MOVE || moved || mark_under_pointer(viewer) != was_under;
}
