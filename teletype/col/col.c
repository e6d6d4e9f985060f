#include "teletype/col/col.h"

#include "base/decode.h"
#include "base/limits.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "teletype/col/line.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* Half-lines that can still be typed on. This is V7's figure because a stream can see it: the
     * paper stops at the oldest of them. */
    WINDOW = 256,
    BLOCK_SIZE = 16384,
    LONGEST_REUSED_LINE = 1024,
    DELETE = 0x7F,
    BYTE_ORDER_MARK = 0xFEFF,
};

struct col {
    const struct col_options *options;
    FILE *out;
    struct diag *diag;
    struct location where;
    bool stopped;

    struct col_line window[WINDOW];
    size_t cells;      /* strikes and columns in the window */
    long half_line;    /* where the input has put the paper, from 0 */
    long furthest;     /* the highest half_line so far */
    bool half_above;   /* without -f: the paper is really half a line above half_line */
    size_t on_arrival; /* strikes that were on this line when the paper came to it */
    size_t column;
    bool shifted;
    bool after_escape;

    struct col_printer printer;
};

static struct col_line *current_line(struct col *col)
{
    return &col->window[col->half_line % WINDOW];
}

static long oldest_half_line(const struct col *col)
{
    return col->furthest < WINDOW ? 0 : col->furthest - WINDOW + 1;
}

static void write_out(struct col *col)
{
    struct buffer *pending = &col->printer.out;
    if (pending->length && fwrite(pending->bytes, 1, pending->length, col->out) < pending->length)
        col->stopped = true;
    pending->length = 0;
}

static void retire(struct col *col, long half_line)
{
    struct col_line *line = &col->window[half_line % WINDOW];
    if (line->strike_count > 0) {
        col_printer_advance(&col->printer, half_line);
        col_printer_type(&col->printer, line);
    }
    size_t cells = line->strike_count + line->width;
    col->cells -= cells;
    line->strike_count = line->width = 0;
    if (cells > LONGEST_REUSED_LINE)
        col_line_free(line);
    if (col->printer.out.length >= BLOCK_SIZE)
        write_out(col);
}

static void feed(struct col *col, long half_lines)
{
    if (half_lines < 0 && col->half_line == oldest_half_line(col))
        return;
    col->half_line += half_lines;
    if (col->half_line < oldest_half_line(col))
        col->half_line = oldest_half_line(col);
    while (col->furthest < col->half_line) {
        if (++col->furthest >= WINDOW)
            retire(col, col->furthest - WINDOW);
    }
    col->on_arrival = current_line(col)->strike_count;
}

/* Without -f, text between two lines belongs to the lower one. */
static void feed_half(struct col *col, int direction)
{
    if (col->options->half_lines) {
        feed(col, direction);
        return;
    }
    if (col->half_above == (direction < 0))
        feed(col, 2L * direction);
    col->half_above = !col->half_above;
}

static void strike(struct col *col, uint32_t code_point)
{
    struct col_line *line = current_line(col);
    size_t added = 1 + (col->column < line->width ? 0 : col->column + 1 - line->width);
    if (col->cells + added > LIMIT_COL_CELLS) {
        diag_error(col->diag, col->where, "limit on characters and columns held (%d) exceeded",
                   LIMIT_COL_CELLS);
        col->on_arrival = line->strike_count;
        col->stopped = true;
        return;
    }
    col->cells += added;
    col_line_strike(line, col->column++, code_point, col->shifted);
}

static void take_escaped(struct col *col, uint32_t code_point)
{
    col->after_escape = false;
    if (code_point == '7')
        feed(col, -2);
    else if (code_point == '8' || code_point == '9')
        feed_half(col, code_point == '8' ? -1 : 1);
}

static void take_control(struct col *col, uint32_t code_point)
{
    switch (code_point) {
    case '\n':
        feed(col, 2);
        col->column = 0;
        col->where.line++;
        break;
    case '\v':
        feed(col, -2);
        break;
    case '\r':
        col->column = 0;
        break;
    case ' ':
        col->column++;
        break;
    case '\t':
        col->column += COL_TAB_WIDTH - col->column % COL_TAB_WIDTH;
        break;
    case '\b':
        col->column -= col->column > 0;
        break;
    case COL_SHIFT_OUT:
    case COL_SHIFT_IN:
        col->shifted = code_point == COL_SHIFT_OUT;
        break;
    default:
        col->after_escape = code_point == COL_ESCAPE;
        break;
    }
}

static bool is_printable(uint32_t code_point)
{
    return (code_point > ' ' && code_point < DELETE) ||
           (code_point >= 0xA0 && code_point != BYTE_ORDER_MARK);
}

/* Returns the bytes used: all but a character that the next block may complete. */
static size_t take_text(struct col *col, const struct buffer *text, bool at_end)
{
    size_t at = 0;
    while (at < text->length && !col->stopped) {
        uint32_t code_point = (uint8_t)text->bytes[at];
        size_t left = text->length - at;
        size_t used = code_point <= DELETE ? 1 : utf8_decode(text->bytes + at, left, &code_point);
        if (used == 0 && left < UTF8_LONGEST && !at_end)
            break;
        if (used == 0) {
            /* Outside UTF-8 the top bit is parity, as in V7, where it also disarms a control. */
            code_point = is_printable(code_point & DELETE) && !col->after_escape
                             ? code_point & DELETE
                             : DELETE;
            used = 1;
        }
        at += used;
        if (col->after_escape)
            take_escaped(col, code_point);
        else if (is_printable(code_point))
            strike(col, code_point);
        else
            take_control(col, code_point);
    }
    return at;
}

static bool opens_as_utf16(const struct buffer *raw)
{
    return raw->length >= 2 &&
           (memcmp(raw->bytes, "\xFF\xFE", 2) == 0 || memcmp(raw->bytes, "\xFE\xFF", 2) == 0);
}

/* The decoder takes a carriage return for the end of a line, which a terminal does not. So only
 * UTF-16, which is an editor's work and never nroff's, goes through it. */
static void take_stream(struct col *col, FILE *in)
{
    struct buffer raw = {0};
    struct buffer decoded = {0};
    struct decoder decoder = {.encoding = ENCODING_GUESS};
    struct buffer *text = NULL;
    for (bool at_end = false; !at_end && !col->stopped;) {
        size_t length = fread(buffer_reserve(&raw, BLOCK_SIZE), 1, BLOCK_SIZE, in);
        if (ferror(in))
            diag_error(col->diag, col->where, "cannot read: %s", strerror(errno));
        raw.length += length;
        at_end = feof(in) || ferror(in);
        if (!text)
            text = opens_as_utf16(&raw) ? &decoded : &raw;
        if (text == &decoded)
            buffer_drop_front(&raw,
                              decode(&decoder, (uint8_t *)raw.bytes, raw.length, at_end, text));
        buffer_drop_front(text, take_text(col, text, at_end));
    }
    buffer_free(&raw);
    buffer_free(&decoded);
}

/* V7 quirk: text counts only once the paper has moved on, so an unfinished last line is lost. */
static void drop_unfinished_line(struct col *col)
{
    struct col_line *line = current_line(col);
    if (line->strike_count > col->on_arrival && !col->stopped)
        diag_warning(col->diag, col->where, "the last line is left out: it has no newline");
    col_line_keep_first(line, col->on_arrival);
}

void col_filter(const struct col_options *options, FILE *in, FILE *out, struct diag *diag)
{
    struct col *col = memory_new(1, sizeof *col);
    col->options = options;
    col->out = out;
    col->diag = diag;
    col->where = (struct location){"<stdin>", 1};
    col->printer.can_backspace = !options->no_backspaces;
    col->printer.use_tabs = !options->no_tabs;

    take_stream(col, in);
    drop_unfinished_line(col);
    for (long half_line = oldest_half_line(col); half_line <= col->furthest; half_line++)
        retire(col, half_line);
    col_printer_advance(&col->printer, col->furthest + col->furthest % 2);
    write_out(col);

    for (size_t i = 0; i < WINDOW; i++)
        col_line_free(&col->window[i]);
    buffer_free(&col->printer.out);
    free(col);
}
