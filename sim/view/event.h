/* What the reader does, in terms that owe nothing to the window system. */
#ifndef GALLEY_SIM_VIEW_EVENT_H
#define GALLEY_SIM_VIEW_EVENT_H

#include <stdbool.h>
#include <stdint.h>

/* A key is the Unicode character that it types, or one of these. */
enum key {
    KEY_FIRST_SPECIAL = 0x110000,
    KEY_UP = KEY_FIRST_SPECIAL,
    KEY_DOWN,
    KEY_LEFT,
    KEY_RIGHT,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_ENTER,
    KEY_BACKSPACE,
    KEY_TAB,
    KEY_ESCAPE,
    KEY_F1,
    KEY_F5,
    KEY_F11,
    KEY_CONTROL = 0x200000, /* added to a character */
};

enum event_kind {
    EVENT_KEY,
    EVENT_MOVE, /* of the pointer, like the next four */
    EVENT_PRESS,
    EVENT_RELEASE,
    EVENT_LEAVE,
    EVENT_WHEEL,
    EVENT_REDRAW, /* the window was uncovered or resized */
    EVENT_CLOSE,
};

struct event {
    enum event_kind kind;
    uint32_t key;
    int x, y;           /* of the pointer, in pixels */
    double right, down; /* notches that the wheel turned */
    bool control;       /* was held as it did */
};

#endif
