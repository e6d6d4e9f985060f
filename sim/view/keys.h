/* What each key means. One table serves both the keyboard and the help overlay. */
#ifndef GALLEY_SIM_VIEW_KEYS_H
#define GALLEY_SIM_VIEW_KEYS_H

#include "sim/view/event.h"

#include <stddef.h>

enum action {
    ACTION_NONE,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_SCREEN_UP,
    ACTION_SCREEN_DOWN,
    ACTION_PREVIOUS_PAGE,
    ACTION_NEXT_PAGE,
    ACTION_FIRST_PAGE,
    ACTION_LAST_PAGE,
    ACTION_ASK_PAGE,
    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,
    ACTION_TRUE_SIZE,
    ACTION_FIT_WIDTH,
    ACTION_FIT_PAGE,
    ACTION_FULL_SCREEN,
    ACTION_ASK_TEXT,
    ACTION_NEXT_MATCH,
    ACTION_PREVIOUS_MATCH,
    ACTION_INSPECT,
    ACTION_SWITCH_JOB,
    ACTION_SAVE,
    ACTION_RELOAD,
    ACTION_HELP,
    ACTION_CANCEL,
    ACTION_QUIT,
    ACTION_REPLAY,
    ACTION_PLAY,
    ACTION_STEP,
    ACTION_STEP_BACK,
    ACTION_SWEEP,
    ACTION_FASTER,
    ACTION_SLOWER,
};

enum { BINDING_KEYS = 3, HELP_LINE_BINDINGS = 3 };

struct binding {
    enum action action;
    uint32_t keys[BINDING_KEYS]; /* 0 ends a shorter list */
};

/* A line of help, and the bindings that it explains. */
struct key_line {
    const char *keys;
    const char *meaning;
    struct binding bindings[HELP_LINE_BINDINGS];
};

struct key_group {
    const char *title;
    const struct key_line *lines;
    size_t line_count;
};

/* The replay group applies only during one, and then comes before the others. */
enum { KEYS_MOVING, KEYS_ZOOM, KEYS_GENERAL, KEYS_REPLAY, KEY_GROUPS };
extern const struct key_group key_groups[KEY_GROUPS];

enum action key_action(uint32_t key, bool replaying);

#endif
