/* What the control codes mean on each family of terminals. */
#ifndef GALLEY_TELETYPE_TERMINAL_CODES_H
#define GALLEY_TELETYPE_TERMINAL_CODES_H

#include "base/mark.h"
#include "teletype/table.h"

/* A plot step, in units. */
enum {
    TERMINAL_PLOT_ACROSS = TTY_UNITS_PER_INCH / 60,
    TERMINAL_PLOT_DOWN = TTY_UNITS_PER_INCH / 48,
};

/* "Space", "backspace", "feed" and "up" are single steps in plot mode. */
enum terminal_action {
    TERMINAL_STRIKE,
    TERMINAL_IDLE,
    TERMINAL_SPACE,
    TERMINAL_BACKSPACE,
    TERMINAL_TAB,
    TERMINAL_RETURN,
    TERMINAL_RETURN_FROM_PLOT,
    TERMINAL_NEW_LINE,
    TERMINAL_FEED,
    TERMINAL_UP,
    TERMINAL_HALF_UP,
    TERMINAL_HALF_DOWN,
    TERMINAL_FORM_FEED,
    TERMINAL_SHIFT_OUT,
    TERMINAL_SHIFT_IN,
    TERMINAL_PLOT_ENTER,
    TERMINAL_PLOT_LEAVE,
    TERMINAL_PLOT_TOGGLE,
    TERMINAL_BOLD_TOGGLE,
    TERMINAL_SET_CELL,
    TERMINAL_SET_LINE,
    TERMINAL_UNKNOWN,
};

struct terminal_family;

const struct terminal_family *terminal_family_of(const struct tty_table *table);

/* Returns the length of the codeword that starts the bytes, which may be more than there are. */
size_t terminal_decode(const struct terminal_family *family, const uint8_t *bytes, size_t length,
                       enum terminal_action *action);

const char *terminal_action_name(enum terminal_action action);

/* The slot of the glyph that a printing code strikes. */
int terminal_glyph(uint8_t code, bool shifted_out);

/* Recognises what nroff builds by overstriking and plotting: see struct paper. */
size_t terminal_find_composite(const struct mark *marks, size_t count, struct mark *whole);

#endif
