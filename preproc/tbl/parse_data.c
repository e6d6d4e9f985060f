/* The lines after the format: entries, text blocks, rules, requests and .T&. */
#include "preproc/tbl/parse.h"

#include "base/memory.h"

static struct tbl_row *add_row(struct tbl_parser *parser, enum tbl_row_kind kind)
{
    struct tbl_table *table = parser->table;
    table->rows = memory_grow(table->rows, &table->row_capacity, (size_t)table->row_count + 1,
                              sizeof *table->rows);
    struct tbl_row *row = &table->rows[table->row_count++];
    *row = (struct tbl_row){
        .kind = kind, .format = table->next_format, .source = {parser->rest, parser->where}};
    tbl_row_widen(row, table->column_count);
    return row;
}

static bool is_inside_equation(const struct tbl_options *options, bool inside, struct tbl_text at)
{
    return inside != tbl_text_skip(&at, inside ? options->equation_close : options->equation_open);
}

/* Where a number lines up: at its last \&, else at its last dot beside a digit, else after its
 * last digit. Equations are passed over, but for one that is never closed and ends in a digit. */
static bool find_alignment(const struct tbl_options *options, struct tbl_text text, size_t *point)
{
    enum { NOTHING, AFTER_DIGIT, DOT, MARKER } best = NOTHING;
    bool inside = false;
    struct tbl_text rest = text;
    for (size_t at = 0; at < text.length; at++, tbl_text_take(&rest, 1)) {
        bool by_digit =
            tbl_text_has_digit_at(text, at + 1) || (at > 0 && tbl_text_has_digit_at(text, at - 1));
        if (tbl_text_starts(rest, "\\&")) {
            best = MARKER;
            *point = at;
        } else if (best <= DOT && text.bytes[at] == '.' && by_digit && !inside) {
            best = DOT;
            *point = at;
        } else if (best <= AFTER_DIGIT && tbl_text_has_digit_at(text, at) &&
                   (!inside || rest.length == 1)) {
            best = AFTER_DIGIT;
            *point = at + 1;
        }
        inside = is_inside_equation(options, inside, rest);
    }
    return best != NOTHING;
}

static struct tbl_entry make_entry(const struct tbl_options *options, enum tbl_key key,
                                   struct tbl_text text)
{
    size_t point = 0;
    if (key == TBL_KEY_ALPHABETIC ||
        (key == TBL_KEY_NUMERIC && find_alignment(options, text, &point))) {
        struct tbl_text head = tbl_text_take(&text, point);
        return (struct tbl_entry){.text = head, .tail = text, .split = true, .block = TBL_NONE};
    }
    return (struct tbl_entry){.text = text, .block = TBL_NONE};
}

/* Leaves the parser at the entry after T}. */
static bool parse_block(struct tbl_parser *parser, int column, struct tbl_entry *entry)
{
    struct tbl_table *table = parser->table;
    struct tbl_block block = {
        .lines = parser->lines + parser->lines_read,
        .where = parser->where,
        .row = table->row_count - 1,
        .column = column,
        .width = table->columns[column].width,
        .table_columns = table->column_count,
    };
    for (; tbl_parser_next_line(parser); block.line_count++) {
        struct tbl_text *rest = &parser->rest;
        if (tbl_text_skip(rest, tbl_text_of("T}")) &&
            (rest->length == 0 || tbl_text_skip(rest, table->options.separator))) {
            table->blocks = memory_grow(table->blocks, &table->block_capacity,
                                        (size_t)table->block_count + 1, sizeof *table->blocks);
            entry->block = table->block_count;
            table->blocks[table->block_count++] = block;
            return true;
        }
    }
    parser->where = block.where;
    return tbl_parser_fail(parser, "expected T} to end this text block, found the table's end");
}

static void warn_if_hidden(struct tbl_parser *parser, int row, int column)
{
    const struct tbl_table *table = parser->table;
    const struct tbl_entry *entry = &tbl_cell(table, row, column)->entry;
    if (tbl_key_strokes(tbl_key(table, row, column)) && entry->text.length > 0 &&
        !tbl_text_strokes(entry->text) && !tbl_spans_down(table, row, column))
        diag_warning(parser->diag, parser->where,
                     "the entry in column %d is left out: the format has a rule there", column + 1);
}

/* An editor hides the spaces, and the table then falls apart with no other sign of why. */
static void warn_if_nearly_block(struct tbl_parser *parser)
{
    struct tbl_text rest = parser->rest;
    if (tbl_text_skip(&rest, tbl_text_of("T{")) && tbl_text_take_while(&rest, " \t").length > 0 &&
        rest.length == 0)
        diag_warning(parser->diag, parser->where, "T{ begins no text block: blanks follow it");
}

static bool parse_entries(struct tbl_parser *parser)
{
    struct tbl_table *table = parser->table;
    struct tbl_text *rest = &parser->rest;
    int row = table->row_count - 1;
    bool more = true;
    for (int column = 0; more && column < table->column_count;
         column = tbl_span_last(table, row, column) + 1) {
        struct tbl_entry *entry = &table->rows[row].cells[column].entry;
        if (tbl_text_is(*rest, "T{")) {
            if (!parse_block(parser, column, entry))
                return false;
            continue;
        }
        warn_if_nearly_block(parser);
        struct tbl_text text = tbl_text_take(rest, tbl_text_find(*rest, table->options.separator));
        more = tbl_text_skip(rest, table->options.separator);
        *entry = make_entry(&table->options, tbl_key(table, row, column), text);
        warn_if_hidden(parser, row, column);
    }
    while (tbl_text_skip(rest, table->options.separator))
        continue;
    if (rest->length > 0)
        diag_warning(parser->diag, parser->where, "entries after the last column are left out");
    return true;
}

/* A format row of nothing but _, = and ^ is set without using a line of data. V7 quirk: only one
 * such row is looked for, so a second one directly after it does use a line. */
static void add_row_without_data(struct tbl_parser *parser)
{
    struct tbl_table *table = parser->table;
    enum tbl_key first = tbl_format_style(table, table->next_format, 0)->key;
    bool uniform = true;
    for (int column = 0; column < table->column_count; column++) {
        enum tbl_key key = tbl_format_style(table, table->next_format, column)->key;
        if (key != TBL_KEY_FROM_ABOVE && !tbl_key_strokes(key))
            return;
        uniform = uniform && key == first;
    }
    add_row(parser, uniform ? TBL_ROW_RULE : TBL_ROW_DATA)->strokes =
        uniform ? tbl_key_strokes(first) : 0;
    table->next_format++;
}

/* V7 quirk: .T& steps to the next format row, which is the first new one only if the data has
 * reached the last of the old. */
static bool parse_request(struct tbl_parser *parser)
{
    add_row(parser, TBL_ROW_REQUEST);
    if (tbl_text_starts(parser->rest, ".TS"))
        diag_warning(parser->diag, parser->where,
                     ".TS inside the table begun at line %ld: is a .TE missing?",
                     parser->table->start.line);
    if (!tbl_text_starts(parser->rest, ".T&") && !tbl_text_starts(parser->rest, ".TC"))
        return true;
    parser->table->next_format++;
    parser->rest.length = 0;
    return tbl_parse_format(parser);
}

static bool parse_row(struct tbl_parser *parser)
{
    struct tbl_table *table = parser->table;
    int rows_before = table->row_count;
    add_row_without_data(parser);
    if (parser->rest.length == 1 && tbl_text_strokes(parser->rest)) {
        bool follows_format_row = table->row_count > rows_before;
        struct tbl_row *row = add_row(parser, TBL_ROW_RULE);
        row->strokes = tbl_text_strokes(parser->rest);
        row->inherits_format = follows_format_row;
        return true;
    }
    add_row(parser, TBL_ROW_DATA);
    if (++table->next_format >= parser->formats_done)
        table->next_format = parser->formats_done - 1;
    return parse_entries(parser);
}

bool tbl_parse_data_line(struct tbl_parser *parser)
{
    const struct tbl_table *table = parser->table;
    bool is_request = tbl_text_starts(parser->rest, ".") && !tbl_text_has_digit_at(parser->rest, 1);
    return (is_request ? parse_request(parser) : parse_row(parser)) &&
           tbl_parser_allow_cells(parser, (size_t)table->row_count * (size_t)table->column_count);
}
