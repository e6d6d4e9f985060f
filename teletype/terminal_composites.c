/* Reads the daisy wheels' character table backward: from strikes to the character they build. The
 * other tables' overstrikes are all in it too. */
#include "teletype/terminal_codes.h"

#include <stdlib.h>

/* No two strikes of a character are further apart than this, in units. */
enum { WIDEST_STEP = 4 * TERMINAL_PLOT_ACROSS };

struct offset {
    int x, y;
};

static void take_steps(struct offset *pen, uint8_t byte)
{
    int count = byte & TTY_PLOT_COUNT_MASK;
    switch (byte & ~TTY_PLOT_COUNT_MASK) {
    case TTY_PLOT_RIGHT:
        pen->x += count * TERMINAL_PLOT_ACROSS;
        break;
    case TTY_PLOT_LEFT:
        pen->x -= count * TERMINAL_PLOT_ACROSS;
        break;
    case TTY_PLOT_DOWN:
        pen->y += count * TERMINAL_PLOT_DOWN;
        break;
    default:
        pen->y -= count * TERMINAL_PLOT_DOWN;
    }
}

/* Returns the number of strikes if the marks begin with all of them, and where the cell is. */
static size_t match(const char *bytes, const struct mark *marks, size_t count, struct place *cell)
{
    struct offset pen = {0, 0};
    size_t strikes = 0;
    bool plotting = false;
    bool advanced = false;
    for (; *bytes; bytes++) {
        uint8_t byte = (uint8_t)*bytes;
        if (byte >= TTY_PLOT) {
            plotting = true;
            take_steps(&pen, byte);
        } else if (byte == '\b') {
            advanced = false;
        } else {
            if (advanced || strikes == count || marks[strikes].glyph != byte - ' ')
                return 0;
            struct place at = marks[strikes].at;
            if (strikes++ == 0)
                *cell = (struct place){at.page, at.x - pen.x, at.y - pen.y};
            if (at.x != cell->x + pen.x || at.y != cell->y + pen.y)
                return 0;
            advanced = !plotting;
        }
    }
    return strikes;
}

size_t terminal_find_composite(const struct mark *marks, size_t count, struct mark *whole)
{
    if (count < 2 || abs(marks[1].at.x - marks[0].at.x) > WIDEST_STEP)
        return 0;
    const struct tty_character *characters = tty_table_builtin("450")->characters;
    size_t longest = 1;
    for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
        struct place cell;
        const char *bytes = characters[slot].bytes;
        size_t strikes = bytes ? match(bytes, marks, count, &cell) : 0;
        if (strikes > longest) {
            longest = strikes;
            *whole = marks[0];
            whole->glyph = (uint8_t)slot;
            whole->at = cell;
        }
    }
    return longest > 1 ? longest : 0;
}
