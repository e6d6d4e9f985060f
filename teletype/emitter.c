#include "teletype/emitter.h"

#include "base/memory.h"
#include "fonts/setup.h"
#include "teletype/plain.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BOLD_POSITION = 2, TAB_CELLS = 8, NOMINAL_POINTS = 10 };

/* Lengths are in 1/240 inch. */
struct emitter {
    struct device device;
    const struct tty_table *table;
    struct tty_emitter_options options;
    struct buffer *out;
    int64_t column;
    int64_t across, down; /* motion owed, and sent only when a character needs it */
    int font;             /* of the last styled character */
    bool bold;
    struct tty_plain plain;
};

static bool has(const struct emitter *e, enum tty_string string)
{
    return e->table->strings[string][0] != '\0';
}

static inline void send(struct emitter *e, const char *bytes, int times)
{
    for (; times > 0; times--) {
        for (const char *at = bytes; *at; at++)
            buffer_add_byte(e->out, *at);
    }
}

static void send_string(struct emitter *e, enum tty_string string)
{
    send(e, e->table->strings[string], 1);
}

/* Covers what it can of the distance in whole steps, and returns the rest. */
static inline int send_steps(struct emitter *e, const char *bytes, int distance, int step)
{
    if (distance < step)
        return distance;
    size_t times = (size_t)(distance / step);
    if (bytes[0] && !bytes[1]) {
        memset(buffer_reserve(e->out, times), bytes[0], times);
        e->out->length += times;
    } else {
        send(e, bytes, (int)times);
    }
    return distance % step;
}

/* Returns the length still to go. */
static int feed_paper(struct emitter *e, int length, bool upward)
{
    const struct tty_table *table = e->table;
    const char *whole = upward ? table->strings[TTY_LINE_UP] : e->column == 0 ? "\n" : "";
    if (*whole)
        length = send_steps(e, whole, length, table->line_pitch);
    enum tty_string half = upward ? TTY_HALF_UP : TTY_HALF_DOWN;
    if (has(e, half))
        return send_steps(e, table->strings[half], length, table->half_pitch);

    /* V7 quirk: without half lines it sends newlines, even to go up, and spaces out again from the
     * margin, even where a newline does not return the carriage. */
    if (length >= table->line_pitch)
        e->across = e->column;
    return send_steps(e, "\n", length, table->line_pitch);
}

static int send_tabs(struct emitter *e, int64_t from, int length)
{
    int pitch = TAB_CELLS * e->table->space_width;
    for (int gap = pitch - (int)(from % pitch); gap <= length && gap % e->table->space_width == 0;
         gap = pitch) {
        buffer_add_byte(e->out, '\t');
        length -= gap;
    }
    return length;
}

/* Pays the motion owed: by lines, half lines, cells, then plot steps. What remains is lost. */
NEVER_INLINE static void move_by_steps(struct emitter *e)
{
    const struct tty_table *table = e->table;
    int64_t from = e->column;
    e->across = wrap16(e->across);
    e->column += e->across;

    bool upward = wrap16(e->down) < 0;
    int height = abs(wrap16(e->down));
    if (height)
        height = feed_paper(e, height, upward);

    bool leftward = wrap16(e->across) < 0;
    int length = abs(wrap16(e->across));
    if (e->options.output_tabs && !leftward)
        length = send_tabs(e, from, length);
    length = send_steps(e, leftward ? "\b" : " ", length, table->space_width);

    if ((length || height) && has(e, TTY_PLOT_ENTER)) {
        send_string(e, TTY_PLOT_ENTER);
        send_steps(e, table->strings[leftward ? TTY_STEP_LEFT : TTY_STEP_RIGHT], length,
                   table->horizontal_step);
        send_steps(e, table->strings[upward ? TTY_STEP_UP : TTY_STEP_DOWN], height,
                   table->vertical_step);
        send_string(e, TTY_PLOT_LEAVE);
    }
    e->across = e->down = 0;
}

static inline void move(struct emitter *e)
{
    if (!e->down && tty_plain_write_gap(&e->plain, e->across, e->out)) {
        e->column += e->across;
        e->across = 0;
    } else {
        move_by_steps(e);
    }
}

static enum tty_string step_string(uint8_t byte)
{
    switch (byte & ~TTY_PLOT_COUNT_MASK) {
    case TTY_PLOT_LEFT:
        return TTY_STEP_LEFT;
    case TTY_PLOT_DOWN:
        return TTY_STEP_DOWN;
    case TTY_PLOT_UP:
        return TTY_STEP_UP;
    default:
        return TTY_STEP_RIGHT;
    }
}

/* Draws one plot sequence, which ends where it began, and returns what follows it. */
static const uint8_t *send_plot(struct emitter *e, const uint8_t *at)
{
    send_string(e, TTY_PLOT_ENTER);
    at += *at == TTY_PLOT;
    while (*at) {
        uint8_t byte = *at++;
        if (byte < TTY_PLOT)
            buffer_add_byte(e->out, (char)byte);
        else if (byte & TTY_PLOT_COUNT_MASK)
            send(e, e->table->strings[step_string(byte)], byte & TTY_PLOT_COUNT_MASK);
        else
            break;
    }
    send_string(e, TTY_PLOT_LEAVE);
    buffer_add_byte(e->out, ' ');
    return at;
}

static void print_character(struct emitter *e, token t, int underline_font)
{
    const struct tty_character *character = &e->table->characters[token_code(t) - CODE_SPACE];
    const uint8_t *at = (const uint8_t *)(character->bytes ? character->bytes : "");
    int cells = t & TOKEN_ZERO_WIDTH ? 0 : character->cells;
    if (*at && (e->across || e->down))
        move(e);
    e->column += (int64_t)cells * e->table->cell;

    if (token_size(t))
        e->font = token_font(t);
    if (e->bold != (e->font == BOLD_POSITION) && has(e, TTY_BOLD_ENTER)) {
        e->bold = !e->bold;
        send_string(e, e->bold ? TTY_BOLD_ENTER : TTY_BOLD_LEAVE);
    }
    if (e->font == underline_font) {
        send(e, "_", cells);
        send(e, "\b", cells);
    }
    while (*at) {
        if (*at < TTY_PLOT)
            buffer_add_byte(e->out, (char)*at++);
        else
            at = send_plot(e, at);
    }
    send(e, "\b", character->cells - cells);
}

static inline bool can_print_run(const struct emitter *e, token t)
{
    return tty_plain_is_character(&e->plain, t) &&
           (e->bold == (token_font(t) == BOLD_POSITION) || !has(e, TTY_BOLD_ENTER));
}

/* The same as print_character, for a plain one and some that follow. Returns where it stopped. */
static const token *print_run(struct emitter *e, const token *at, const token *end,
                              int underline_font)
{
    if (e->across || e->down)
        move(e);
    e->font = token_font(*at);
    size_t cells = e->font == underline_font
                       ? tty_plain_write_underlined(&e->plain, &at, end, e->out)
                       : tty_plain_write(&e->plain, &at, end, e->out);
    e->column += (int64_t)cells * e->table->cell;
    return at;
}

static struct device_outcome put_line(struct device *device, const struct device_line *line)
{
    struct emitter *e = (struct emitter *)device;
    e->column = e->across = 0;
    e->down += line->space_before + line->spacing;
    if (line->count > 0)
        e->down -= e->table->line_pitch; /* which the line's own end supplies */
    if (e->down)
        move(e);
    for (size_t i = 0; i < line->count;) {
        const token *at = line->tokens + i++;
        int code = token_code(*at);
        if (code == CODE_ACROSS)
            e->across += token_value(*at);
        else if (code == CODE_DOWN)
            e->down += token_value(*at);
        else if (code == CODE_SPACE)
            e->across += e->table->cell;
        else if (can_print_run(e, *at))
            i = (size_t)(print_run(e, at, line->tokens + line->count, line->fonts->underline) -
                         line->tokens);
        else if (code > CODE_SPACE)
            print_character(e, *at, line->fonts->underline);
    }
    if (line->count > 0)
        send_string(e, TTY_LINE_END);
    e->down += line->space_after;
    sink_drain(device->sink);
    return (struct device_outcome){0};
}

static const struct tty_character *character_in(const struct device *device, int slot)
{
    return &((const struct emitter *)device)->table->characters[slot];
}

static int width(const struct device *device, const struct font_setup *fonts, token style, int slot)
{
    (void)fonts;
    (void)style;
    return character_in(device, slot)->cells * ((const struct emitter *)device)->table->cell;
}

static bool underlines(const struct device *device, int slot)
{
    return character_in(device, slot)->underlined;
}

static void stop(struct device *device, const struct font_setup *fonts)
{
    (void)fonts;
    sink_flush(device->sink);
    /* Standard input may be the document, so V7 listens on standard error. */
    char key = '\0';
    while (key != '\n' && isatty(STDERR_FILENO) && read(STDERR_FILENO, &key, 1) == 1) {
    }
}

static void finish(struct device *device, enum device_ending ending)
{
    (void)ending;
    struct emitter *e = (struct emitter *)device;
    move(e);
    send_string(e, TTY_EPILOGUE);
    sink_flush(device->sink);
}

static void destroy(struct device *device)
{
    free(device);
}

struct device *tty_emitter_new(struct sink *sink, const struct tty_table *table,
                               const struct tty_emitter_options *options)
{
    struct emitter *e = memory_new(1, sizeof *e);
    e->device = (struct device){
        .kind = DEVICE_TERMINAL,
        .prints_ascii = true,
        .units_per_inch = TTY_UNITS_PER_INCH,
        .horizontal_step = table->horizontal_step,
        .vertical_step = table->vertical_step,
        .gap_unit = options->equal_gaps ? table->horizontal_step : table->gap_unit,
        .sizes = {[1] = {.points = NOMINAL_POINTS}},
        .size_count = 1,
        .fixed_em = table->space_width,
        .fixed_half_line = table->half_pitch,
        .sink = sink,
        .width = width,
        .underlines = underlines,
        .put_line = put_line,
        .put_bytes = device_put_bytes_plainly,
        .flush = device_flush_plainly,
        .stop = stop,
        .finish = finish,
        .destroy = destroy,
    };
    e->table = table;
    e->options = *options;
    e->out = &sink->pending;
    tty_plain_init(&e->plain, table, options->output_tabs);
    send_string(e, TTY_PROLOGUE);
    return &e->device;
}
