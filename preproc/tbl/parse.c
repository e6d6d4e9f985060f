#include "preproc/tbl/parse.h"

#include "base/limits.h"

enum { LONGEST_QUOTATION = 20 }; /* characters */

bool tbl_parser_next_line(struct tbl_parser *parser)
{
    if (parser->lines_read == parser->line_count) {
        parser->rest = (struct tbl_text){0};
        parser->where = parser->table->end;
        return false;
    }
    const struct tbl_line *line = &parser->lines[parser->lines_read++];
    parser->rest = line->text;
    parser->where = line->where;
    return true;
}

bool tbl_parser_fail(struct tbl_parser *parser, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diag_verror(parser->diag, parser->where, format, arguments);
    va_end(arguments);
    return false;
}

bool tbl_parser_expected(struct tbl_parser *parser, const char *wanted)
{
    if (parser->rest.length == 0)
        return tbl_parser_fail(parser, "expected %s, found the end of the line", wanted);
    struct tbl_text beyond = parser->rest;
    for (int i = 0; i < LONGEST_QUOTATION; i++)
        tbl_text_take_character(&beyond);
    struct tbl_text found = {parser->rest.bytes, parser->rest.length - beyond.length};
    return tbl_parser_fail(parser, "expected %s, found \"%.*s%s\"", wanted, TBL_SHOW(found),
                           beyond.length ? "..." : "");
}

bool tbl_parser_allow_cells(struct tbl_parser *parser, size_t count)
{
    return count <= LIMIT_TABLE_CELLS ||
           tbl_parser_fail(parser, "table cell limit (%d) exceeded", LIMIT_TABLE_CELLS);
}

bool tbl_parse(struct tbl_table *table, const struct tbl_line *lines, size_t line_count,
               struct diag *diag)
{
    struct tbl_parser parser = {
        .table = table, .diag = diag, .lines = lines, .line_count = line_count};
    table->options.separator = tbl_text_of("\t");
    tbl_parser_next_line(&parser);
    bool has_options = tbl_text_find(parser.rest, tbl_text_of(";")) < parser.rest.length;
    if ((has_options && !tbl_parse_options(&parser)) || !tbl_parse_format(&parser))
        return false;
    while (tbl_parser_next_line(&parser)) {
        if (!tbl_parse_data_line(&parser))
            return false;
    }
    for (int row = 0; row < table->row_count; row++)
        tbl_row_widen(&table->rows[row], table->column_count);
    return true;
}
