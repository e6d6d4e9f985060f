/* What nroff knows of a terminal. docs/teletype.md describes the fields. */
#ifndef GALLEY_TELETYPE_TABLE_H
#define GALLEY_TELETYPE_TABLE_H

#include "fonts/glyph.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TTY_UNITS_PER_INCH = 240 };

/* In the order of a V7 terminal file. */
enum tty_string {
    TTY_PROLOGUE,
    TTY_EPILOGUE,
    TTY_LINE_END,
    TTY_HALF_UP,
    TTY_HALF_DOWN,
    TTY_LINE_UP,
    TTY_BOLD_ENTER,
    TTY_BOLD_LEAVE,
    TTY_PLOT_ENTER,
    TTY_PLOT_LEAVE,
    TTY_STEP_UP,
    TTY_STEP_DOWN,
    TTY_STEP_RIGHT,
    TTY_STEP_LEFT,
    TTY_STRING_COUNT,
};

/* In a character's bytes, one with the top bit set is a run of plot steps. The first such byte
 * enters plot mode, and TTY_PLOT itself does nothing else. */
enum tty_plot {
    TTY_PLOT = 0x80,
    TTY_PLOT_RIGHT = 0x80,
    TTY_PLOT_LEFT = 0xA0,
    TTY_PLOT_DOWN = 0xC0,
    TTY_PLOT_UP = 0xE0,
    TTY_PLOT_COUNT_MASK = 0x1F,
};

struct tty_character {
    const char *bytes; /* NULL in an unused slot */
    uint8_t cells;
    bool underlined; /* in the underline font, outside .cu and titles */
};

/* Lengths are in 1/240 inch, and none is zero. */
struct tty_table {
    const char *name;   /* the argument of -T */
    const char *device; /* for people */
    bool raw_newlines;  /* the terminal driver must not add a return to a line feed */
    int horizontal_step, vertical_step;
    int line_pitch, half_pitch;
    int cell, space_width, gap_unit;
    const char *strings[TTY_STRING_COUNT];
    const struct tty_character *characters; /* by slot */
};

/* The 12 terminals of the Seventh Edition; the default comes first. */
extern const struct tty_table tty_tables[];
extern const size_t tty_table_count;

/* NULL if there is no such terminal. */
const struct tty_table *tty_table_builtin(const char *name);

/* Reads a V7 /usr/lib/term/tabNAME file into one block for the caller to free. NULL if the bytes
 * are not such a file. */
struct tty_table *tty_table_parse(const uint8_t *bytes, size_t length);

#endif
