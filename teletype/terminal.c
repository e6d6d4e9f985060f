#include "teletype/terminal.h"

#include "base/memory.h"
#include "teletype/terminal_codes.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    PAGE_WIDTH = TTY_UNITS_PER_INCH * 17 / 2,
    PAGE_LENGTH = TTY_UNITS_PER_INCH * 11,
    CELL_STEP = TTY_UNITS_PER_INCH / 120,
    TAB_CELLS = 8,
    FARTHEST_RIGHT = 1 << 24, /* no right margin is documented; this only prevents overflow */
    SMALLEST_POINTS = 6,
    PICA_POINTS = 12,
    BOLD_POSITION = 3,
};

struct terminal {
    struct machine machine;
    const struct terminal_family *family;
    int cell, line_pitch; /* units */
    int64_t distance;     /* units below the top of the first page */
    bool plotting, shifted_out, bold;
    bool started;  /* something has been struck, or the paper has moved */
    bool mid_line; /* something has been struck since the last line ended */

    struct {
        int64_t longest_fed, carriage_travel;
        uint32_t strikes;
    } totals;
};

static void move_across(struct terminal *terminal, int units)
{
    struct place *carriage = &terminal->machine.carriage;
    int x = carriage->x + units;
    if (x < 0)
        x = 0; /* nroff relies on backspace stopping at the margin */
    if (x > FARTHEST_RIGHT)
        x = FARTHEST_RIGHT;
    terminal->totals.carriage_travel += abs(x - carriage->x);
    terminal->machine.moving_left = units < 0;
    carriage->x = x;
}

static void place_paper(struct terminal *terminal, int64_t distance)
{
    terminal->distance = distance;
    machine_find_page(&terminal->machine, 0, distance);
}

static void move_down(struct terminal *terminal, int64_t units)
{
    terminal->started = true;
    place_paper(terminal, terminal->distance + units);
    int64_t fed = terminal->distance - terminal->line_pitch;
    if (fed > terminal->totals.longest_fed)
        terminal->totals.longest_fed = fed;
}

static void end_line(struct terminal *terminal)
{
    move_across(terminal, -terminal->machine.carriage.x);
    terminal->mid_line = false;
}

/* Ten to the inch is 12-point type; a finer pitch implies a wheel to match. */
static uint8_t points_for(int cell)
{
    int points = cell / CELL_STEP;
    if (points < SMALLEST_POINTS)
        return SMALLEST_POINTS;
    return (uint8_t)(points < PICA_POINTS ? points : PICA_POINTS);
}

static void strike(struct terminal *terminal, uint8_t code, struct step *step)
{
    step->marked = true;
    step->mark = (struct mark){.at = terminal->machine.carriage,
                               .offset = step->offset,
                               .glyph = (uint8_t)terminal_glyph(code, terminal->shifted_out),
                               .font = terminal->bold ? MARK_TYPEWRITER_BOLD : MARK_TYPEWRITER,
                               .position = terminal->bold ? BOLD_POSITION : 1,
                               .points = points_for(terminal->cell)};
    terminal->totals.strikes++;
    terminal->started = terminal->mid_line = true;
    if (!terminal->plotting)
        move_across(terminal, terminal->cell);
}

static void tab(struct terminal *terminal)
{
    int stop = TAB_CELLS * terminal->cell;
    if (stop > 0)
        move_across(terminal, stop - terminal->machine.carriage.x % stop);
}

static void form_feed(struct terminal *terminal)
{
    const struct machine *machine = &terminal->machine;
    move_down(terminal, machine->paper.length - machine->carriage.y + terminal->line_pitch);
}

static void set_pitch(struct terminal *terminal, uint8_t argument, struct step *step)
{
    if (argument == 0 || argument > '~') {
        step->fault = "pitch out of range";
    } else if (step->action == TERMINAL_SET_CELL) {
        terminal->cell = (argument - 1) * CELL_STEP;
    } else {
        terminal->line_pitch = (argument - 1) * TERMINAL_PLOT_DOWN;
        if (!terminal->started)
            place_paper(terminal, terminal->line_pitch);
    }
}

static void obey(struct terminal *terminal, const uint8_t *bytes, struct step *step)
{
    int across = terminal->plotting ? TERMINAL_PLOT_ACROSS : terminal->cell;
    int down = terminal->plotting ? TERMINAL_PLOT_DOWN : terminal->line_pitch;
    enum terminal_action action = step->action;
    switch (action) {
    case TERMINAL_STRIKE:
        strike(terminal, bytes[0], step);
        break;
    case TERMINAL_IDLE:
        break;
    case TERMINAL_SPACE:
    case TERMINAL_BACKSPACE:
        move_across(terminal, action == TERMINAL_SPACE ? across : -across);
        break;
    case TERMINAL_TAB:
        tab(terminal);
        break;
    case TERMINAL_RETURN:
    case TERMINAL_RETURN_FROM_PLOT:
        terminal->plotting &= action == TERMINAL_RETURN;
        end_line(terminal);
        break;
    case TERMINAL_NEW_LINE:
        end_line(terminal);
        move_down(terminal, down);
        break;
    case TERMINAL_FEED:
    case TERMINAL_UP:
        move_down(terminal, action == TERMINAL_FEED ? down : -down);
        break;
    case TERMINAL_HALF_UP:
    case TERMINAL_HALF_DOWN:
        move_down(terminal, terminal->line_pitch / (action == TERMINAL_HALF_DOWN ? 2 : -2));
        break;
    case TERMINAL_FORM_FEED:
        form_feed(terminal);
        break;
    case TERMINAL_SHIFT_OUT:
    case TERMINAL_SHIFT_IN:
        terminal->shifted_out = action == TERMINAL_SHIFT_OUT;
        break;
    case TERMINAL_PLOT_ENTER:
    case TERMINAL_PLOT_LEAVE:
        terminal->plotting = action == TERMINAL_PLOT_ENTER;
        break;
    case TERMINAL_PLOT_TOGGLE:
        terminal->plotting = !terminal->plotting;
        break;
    case TERMINAL_BOLD_TOGGLE:
        terminal->bold = !terminal->bold;
        break;
    case TERMINAL_SET_CELL:
    case TERMINAL_SET_LINE:
        set_pitch(terminal, bytes[2], step);
        break;
    case TERMINAL_UNKNOWN:
        step->fault = "illegal code for this terminal";
        break;
    }
}

static size_t run(struct machine *machine, const uint8_t *bytes, size_t length, struct step *step)
{
    struct terminal *terminal = (struct terminal *)machine;
    enum terminal_action action = TERMINAL_UNKNOWN;
    size_t used = terminal_decode(terminal->family, bytes, length, &action);
    if (used > length)
        return 0;
    step->action = (uint8_t)action;
    obey(terminal, bytes, step);
    return used;
}

static void describe(const struct machine *machine, const struct step *step, struct buffer *text)
{
    const struct terminal *terminal = (const struct terminal *)machine;
    buffer_add_string(text, terminal_action_name(step->action));
    if (step->marked)
        buffer_printf(text, " %s", glyph_table[step->mark.glyph].input);
    else if (step->action == TERMINAL_SET_CELL)
        buffer_printf(text, " %d", terminal->cell);
    else if (step->action == TERMINAL_SET_LINE)
        buffer_printf(text, " %d", terminal->line_pitch);
}

static void read_state(const struct machine *machine, struct panel *panel)
{
    const struct terminal *terminal = (const struct terminal *)machine;
    panel_add(panel, "carriage", "%" PRId32, machine->carriage.x);
    panel_add(panel, "cell", "%d", terminal->cell);
    panel_add(panel, "line", "%d", terminal->line_pitch);
    panel_add(panel, "mode", "%s", terminal->plotting ? "plot" : "text");
    panel_add(panel, "shift", "%s", terminal->shifted_out ? "out" : "in");
    panel_add(panel, "bold", "%s", terminal->bold ? "on" : "off");
}

static void read_totals(const struct machine *machine, struct panel *panel)
{
    const struct terminal *terminal = (const struct terminal *)machine;
    panel_add_inches(panel, "paper", machine, terminal->totals.longest_fed);
    panel_add(panel, "strikes", "%" PRIu32, terminal->totals.strikes);
    panel_add_inches(panel, "carriage travel", machine, terminal->totals.carriage_travel);
}

static bool at_rest(const struct machine *machine)
{
    const struct terminal *terminal = (const struct terminal *)machine;
    return !terminal->mid_line && !terminal->plotting;
}

static const struct machine_type terminal_type = {
    sizeof(struct terminal), run, describe, read_state, read_totals, at_rest, NULL,
};

struct machine *terminal_new(const struct tty_table *table, int page_length)
{
    struct terminal *terminal = memory_new(1, sizeof *terminal);
    terminal->machine = (struct machine){
        .type = &terminal_type,
        .name = table->device,
        .paper = {.units_per_inch = TTY_UNITS_PER_INCH,
                  .width = PAGE_WIDTH,
                  .length = page_length > 0 ? page_length : PAGE_LENGTH,
                  .typewritten = true,
                  .find_composite = terminal_find_composite},
    };
    terminal->family = terminal_family_of(table);
    terminal->cell = table->cell;
    terminal->line_pitch = table->line_pitch;
    place_paper(terminal, table->line_pitch);
    return &terminal->machine;
}

const struct tty_table *terminal_of(const uint8_t *bytes, size_t length)
{
    const struct tty_table *best = NULL;
    size_t best_length = 0;
    for (size_t i = 0; i < tty_table_count; i++) {
        const char *prologue = tty_tables[i].strings[TTY_PROLOGUE];
        size_t size = strlen(prologue);
        if (size > best_length && size <= length && memcmp(prologue, bytes, size) == 0) {
            best = &tty_tables[i];
            best_length = size;
        }
    }
    return best;
}
