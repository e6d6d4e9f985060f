#include "teletype/col/line.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <stdlib.h>

void col_line_strike(struct col_line *line, size_t column, uint32_t code_point, bool shifted)
{
    if (column >= line->width_capacity)
        line->topmost =
            memory_grow(line->topmost, &line->width_capacity, column + 1, sizeof *line->topmost);
    while (line->width <= column)
        line->topmost[line->width++] = 0;
    if (line->strike_count == line->strike_capacity)
        line->strikes = memory_grow(line->strikes, &line->strike_capacity, line->strike_count + 1,
                                    sizeof *line->strikes);
    line->strikes[line->strike_count++] =
        (struct col_strike){code_point & 0x1FFFFF, shifted, line->topmost[column]};
    line->topmost[column] = (uint32_t)line->strike_count;
}

void col_line_keep_first(struct col_line *line, size_t count)
{
    for (size_t column = 0; column < line->width; column++) {
        while (line->topmost[column] > count)
            line->topmost[column] = line->strikes[line->topmost[column] - 1].beneath;
    }
    line->strike_count = count;
}

void col_line_free(struct col_line *line)
{
    free(line->strikes);
    free(line->topmost);
    *line = (struct col_line){0};
}

static void shift(struct col_printer *printer, bool shifted)
{
    if (printer->shifted != shifted)
        buffer_add_byte(&printer->out, shifted ? COL_SHIFT_OUT : COL_SHIFT_IN);
    printer->shifted = shifted;
}

void col_printer_advance(struct col_printer *printer, long half_line)
{
    shift(printer, false);
    for (; printer->half_line + 2 <= half_line; printer->half_line += 2) {
        buffer_add_byte(&printer->out, '\n');
        printer->column = 0;
    }
    if (printer->half_line < half_line) {
        buffer_add_byte(&printer->out, COL_ESCAPE);
        buffer_add_byte(&printer->out, '9');
        printer->half_line++;
    }
    if (printer->column > 0)
        buffer_add_byte(&printer->out, '\r');
    printer->column = 0;
}

/* Even a single space becomes a tab if it ends at a tab stop. */
static void move_right(struct col_printer *printer, size_t column)
{
    while (printer->use_tabs && printer->column / COL_TAB_WIDTH < column / COL_TAB_WIDTH) {
        buffer_add_byte(&printer->out, '\t');
        printer->column += COL_TAB_WIDTH - printer->column % COL_TAB_WIDTH;
    }
    for (; printer->column < column; printer->column++)
        buffer_add_byte(&printer->out, ' ');
}

static void type_strike(struct col_printer *printer, const struct col_strike *strike)
{
    shift(printer, strike->shifted);
    utf8_append(&printer->out, strike->code_point);
}

/* V7 quirk: the first strike comes first, but the rest follow latest first. The ink is the same in
 * any order; the bytes are not. */
static void type_column(struct col_printer *printer, const struct col_line *line, size_t column)
{
    const struct col_strike *latest = &line->strikes[line->topmost[column] - 1];
    const struct col_strike *first = latest;
    while (printer->can_backspace && first->beneath)
        first = &line->strikes[first->beneath - 1];
    type_strike(printer, first);
    for (const struct col_strike *over = latest; over != first;
         over = &line->strikes[over->beneath - 1]) {
        buffer_add_byte(&printer->out, '\b');
        type_strike(printer, over);
    }
    printer->column++;
}

void col_printer_type(struct col_printer *printer, const struct col_line *line)
{
    for (size_t column = 0; column < line->width; column++) {
        if (line->topmost[column]) {
            move_right(printer, column);
            type_column(printer, line, column);
        }
    }
}
