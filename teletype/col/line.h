/* One line of paper, with everything that was struck on it. A zeroed struct is a blank line. */
#ifndef GALLEY_TELETYPE_COL_LINE_H
#define GALLEY_TELETYPE_COL_LINE_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { COL_SHIFT_OUT = 0x0E, COL_SHIFT_IN = 0x0F, COL_ESCAPE = 0x1B, COL_TAB_WIDTH = 8 };

struct col_strike {
    unsigned code_point : 21;
    unsigned shifted : 1; /* in the alternate character set */
    uint32_t beneath;     /* the strike before it in this column; strikes count from 1 */
};

struct col_line {
    struct col_strike *strikes; /* in the order they came */
    size_t strike_count, strike_capacity;
    uint32_t *topmost; /* by column: its latest strike, or 0 */
    size_t width, width_capacity;
};

/* The device that the lines are typed on. */
struct col_printer {
    bool can_backspace;
    bool use_tabs;
    long half_line; /* where the paper stands, from 0 */
    size_t column;
    bool shifted;
    struct buffer out;
};

void col_line_strike(struct col_line *line, size_t column, uint32_t code_point, bool shifted);

/* Takes back all but the first count strikes. */
void col_line_keep_first(struct col_line *line, size_t count);

/* Leaves the line blank and reusable. */
void col_line_free(struct col_line *line);

/* Feeds the paper forward to half_line and returns the carriage. */
void col_printer_advance(struct col_printer *printer, long half_line);

void col_printer_type(struct col_printer *printer, const struct col_line *line);

#endif
