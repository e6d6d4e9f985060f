/* The format: rows of keys and modifiers, ended by a full stop. */
#include "preproc/tbl/parse.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    DEFAULT_GAP = 3,     /* ens */
    LAST_GAP = 1,        /* ens, between the last column and a box */
    LONGEST_GAP = 4,     /* digits */
    LONGEST_WIDTH = 200, /* characters */
    LARGEST_SIZE = 36,   /* points */
    MOST_WIDENING = 2,   /* columns that V7 lets .T& add, though its manual allows none */
};

/* The row being read. */
struct reading {
    struct tbl_parser *parser;
    int keys;
};

static struct tbl_style *style_at(struct tbl_parser *parser, int column)
{
    struct tbl_table *table = parser->table;
    if (table->format_count == parser->formats_done) {
        table->formats = memory_grow(table->formats, &table->format_capacity,
                                     table->format_count + 1, sizeof *table->formats);
        table->formats[table->format_count++] =
            (struct tbl_format){.styles = memory_new(1, sizeof(struct tbl_style)), .capacity = 1};
    }
    struct tbl_format *format = &table->formats[parser->formats_done];
    format->styles =
        memory_grow(format->styles, &format->capacity, (size_t)column + 1, sizeof *format->styles);
    while (format->count <= (size_t)column)
        format->styles[format->count++] = (struct tbl_style){0};
    return &format->styles[column];
}

static void widen(struct tbl_table *table, int column_count)
{
    table->columns = memory_grow(table->columns, &table->column_capacity, (size_t)column_count,
                                 sizeof *table->columns);
    while (table->column_count < column_count)
        table->columns[table->column_count++] = (struct tbl_column){.gap = TBL_NONE};
}

static bool find_key(char letter, enum tbl_key *key)
{
    static const char *const letters[] = {
        [TBL_KEY_LEFT] = "lL",      [TBL_KEY_CENTRE] = "cC",     [TBL_KEY_RIGHT] = "rR",
        [TBL_KEY_NUMERIC] = "nN",   [TBL_KEY_ALPHABETIC] = "aA", [TBL_KEY_FROM_LEFT] = "sS",
        [TBL_KEY_FROM_ABOVE] = "^", [TBL_KEY_RULE] = "_-",       [TBL_KEY_DOUBLE_RULE] = "=",
    };
    for (size_t i = 0; i < COUNT_OF(letters); i++) {
        if (strchr(letters[i], letter)) {
            *key = (enum tbl_key)i;
            return true;
        }
    }
    return false;
}

static bool add_key(struct reading *reading, enum tbl_key key)
{
    struct tbl_parser *parser = reading->parser;
    if (key == TBL_KEY_FROM_LEFT && reading->keys == 0)
        return tbl_parser_expected(parser, "a key other than 's' in the first column");
    if (key == TBL_KEY_FROM_ABOVE && parser->formats_done == 0)
        return tbl_parser_expected(parser, "a key other than '^' in the first row");
    if (!tbl_parser_allow_cells(parser, ++parser->style_count))
        return false;
    if (key == TBL_KEY_FROM_LEFT) {
        struct tbl_style *spanning = style_at(parser, reading->keys - 1);
        spanning->demoted = tbl_key_splits(spanning->key);
        if (spanning->demoted)
            spanning->key = spanning->key == TBL_KEY_NUMERIC ? TBL_KEY_CENTRE : TBL_KEY_LEFT;
    }
    style_at(parser, reading->keys++)->key = key;
    widen(parser->table, reading->keys);
    tbl_text_take(&parser->rest, 1);
    return true;
}

static bool skip_blank(struct tbl_parser *parser)
{
    return tbl_text_skip(&parser->rest, tbl_text_of(" ")) ||
           tbl_text_skip(&parser->rest, tbl_text_of("\t")) ||
           tbl_text_skip(&parser->rest, parser->table->options.separator);
}

/* A name is a digit, or two characters of any kind unless a blank comes first: "fB|" is one. */
static bool parse_font(struct tbl_parser *parser, struct tbl_style *style)
{
    struct tbl_text *rest = &parser->rest;
    bool enclosed = tbl_text_skip(rest, tbl_text_of("("));
    memset(style->font, 0, sizeof style->font);
    for (size_t i = 0; i < 2 && rest->length > 0; i++) {
        if (enclosed ? rest->bytes[0] == ')' : tbl_text_is(*rest, ".") || skip_blank(parser))
            break;
        bool is_position = tbl_text_has_digit_at(*rest, 0);
        if ((unsigned char)rest->bytes[0] > '~')
            return tbl_parser_expected(parser, "a font name in ASCII");
        style->font[i] = tbl_text_take(rest, 1).bytes[0];
        if (is_position)
            break;
    }
    return !enclosed || tbl_text_skip(rest, tbl_text_of(")")) ||
           tbl_parser_expected(parser, "')' after a font name of one or two characters");
}

static bool parse_points(struct tbl_parser *parser, char points[TBL_LONGEST_SIZE + 1])
{
    size_t length = tbl_text_starts(parser->rest, "+") || tbl_text_starts(parser->rest, "-");
    while (tbl_text_has_digit_at(parser->rest, length))
        length++;
    if (length > TBL_LONGEST_SIZE)
        return tbl_parser_expected(parser, "a number of points, of at most four characters");
    memcpy(points, tbl_text_take(&parser->rest, length).bytes, length);
    points[length] = '\0';
    return true;
}

static bool parse_size(struct tbl_parser *parser, struct tbl_style *style)
{
    return parse_points(parser, style->size) &&
           (strtol(style->size, NULL, 10) <= LARGEST_SIZE ||
            tbl_parser_fail(parser, "expected a point size of at most %d, found %s", LARGEST_SIZE,
                            style->size));
}

static bool parse_width(struct tbl_parser *parser, struct tbl_column *column)
{
    struct tbl_text *rest = &parser->rest;
    bool enclosed = tbl_text_take_while(rest, "(").length > 0;
    column->width = enclosed ? tbl_text_take(rest, tbl_text_find(*rest, tbl_text_of(")")))
                             : tbl_text_take_while(rest, DIGITS);
    if (column->width.length > LONGEST_WIDTH)
        return tbl_parser_fail(parser, "expected a column width of at most %d characters",
                               LONGEST_WIDTH);
    return !enclosed || tbl_text_skip(rest, tbl_text_of(")")) ||
           tbl_parser_expected(parser, "')' after the column width");
}

static bool parse_gap(struct tbl_parser *parser, struct tbl_column *column)
{
    int gap = 0;
    for (int digits = 0; tbl_text_has_digit_at(parser->rest, 0); digits++) {
        if (digits == LONGEST_GAP)
            return tbl_parser_fail(parser, "expected a column gap of at most four digits");
        gap = gap * 10 + (tbl_text_take(&parser->rest, 1).bytes[0] - '0');
    }
    if (gap > column->gap)
        column->gap = gap;
    return true;
}

static bool parse_modifier(struct reading *reading)
{
    struct tbl_parser *parser = reading->parser;
    /* V7 quirk: before a row's first key, modifiers are allowed and do nothing. */
    struct tbl_style unused_style = {0};
    struct tbl_column unused_column = {0};
    int keyed = reading->keys - 1;
    struct tbl_style *style = keyed < 0 ? &unused_style : style_at(parser, keyed);
    struct tbl_column *column = keyed < 0 ? &unused_column : &parser->table->columns[keyed];
    if (tbl_text_has_digit_at(parser->rest, 0))
        return parse_gap(parser, column);

    switch (tbl_text_take(&parser->rest, 1).bytes[0] | ('a' - 'A')) {
    case 'b':
        memcpy(style->font, "3", sizeof "3");
        return true;
    case 'i':
        memcpy(style->font, "2", sizeof "2");
        return true;
    case 'e':
        column->equal = true;
        return true;
    case 'f':
        return keyed < 0 || parse_font(parser, style);
    case 'p':
        return keyed < 0 || parse_size(parser, style);
    case 'v':
        return keyed < 0 || parse_points(parser, style->spacing);
    case 'w':
        return parse_width(parser, column);
    default: /* V7 quirk: d, meant for the bottom of a span, does the same as t. */
        style->at_top = true;
        return true;
    }
}

static void add_bar(struct reading *reading)
{
    struct tbl_style *style = style_at(reading->parser, reading->keys);
    if (style->bars < UINT8_MAX)
        style->bars++;
    reading->parser->table->bar_at_left |= reading->keys == 0;
    tbl_text_take(&reading->parser->rest, 1);
}

static bool end_row(struct reading *reading)
{
    struct tbl_parser *parser = reading->parser;
    struct tbl_table *table = parser->table;
    if (reading->keys == 0)
        return parser->formats_done > 0 || tbl_parser_expected(parser, "a key letter");
    if (tbl_format_style(table, parser->formats_done, table->column_count)->bars > 0) {
        widen(table, table->column_count + 1);
        table->bar_at_right = true;
    }
    parser->formats_done++;
    reading->keys = 0;
    return true;
}

static bool parse_item(struct reading *reading)
{
    struct tbl_parser *parser = reading->parser;
    char next = parser->rest.bytes[0];
    enum tbl_key key = TBL_KEY_LEFT;
    if (find_key(next, &key))
        return add_key(reading, key);
    if (strchr("bBdDeEfFiIpPtTvVwW" DIGITS, next))
        return parse_modifier(reading);
    if (next == ',')
        return end_row(reading) && tbl_text_skip(&parser->rest, tbl_text_of(","));
    if (next == '|') {
        add_bar(reading);
        return true;
    }
    return skip_blank(parser) ||
           tbl_parser_expected(parser, "a key letter, a modifier or the '.' that ends the format");
}

static bool end_format(struct tbl_parser *parser)
{
    tbl_text_take(&parser->rest, 1);
    tbl_text_take_while(&parser->rest, " \t");
    if (parser->rest.length > 0)
        return tbl_parser_expected(parser, "nothing after the '.' that ends the format");

    struct tbl_table *table = parser->table;
    for (int column = 0; column < table->column_count; column++) {
        if (table->columns[column].gap == TBL_NONE)
            table->columns[column].gap = column + 1 < table->column_count ? DEFAULT_GAP : LAST_GAP;
    }
    if (parser->first_column_count == 0)
        parser->first_column_count = table->column_count;
    return table->column_count <= parser->first_column_count + MOST_WIDENING ||
           tbl_parser_fail(parser, "expected no more columns than before .T& (%d), found %d",
                           parser->first_column_count, table->column_count);
}

bool tbl_parse_format(struct tbl_parser *parser)
{
    struct reading reading = {.parser = parser};
    while (!tbl_text_starts(parser->rest, ".")) {
        if (parser->rest.length > 0) {
            if (!parse_item(&reading))
                return false;
            continue;
        }
        if (reading.keys > 0)
            end_row(&reading);
        if (!tbl_parser_next_line(parser))
            return tbl_parser_fail(parser,
                                   "expected a format ending in '.', found the table's end");
    }
    return end_row(&reading) && end_format(parser);
}
