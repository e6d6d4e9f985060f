/* Reads the lines between .TS and .TE into the model: options, then a format, then data. */
#ifndef GALLEY_PREPROC_TBL_PARSE_H
#define GALLEY_PREPROC_TBL_PARSE_H

#include "preproc/tbl/table.h"

/* The table is zeroed but for its start and end, and the lines must outlive it. Returns false
 * after reporting an error. The table needs freeing in either case. */
bool tbl_parse(struct tbl_table *table, const struct tbl_line *lines, size_t line_count,
               struct diag *diag);

/* The rest is shared by the parts of the parser. */

struct tbl_parser {
    struct tbl_table *table;
    struct diag *diag;
    const struct tbl_line *lines;
    size_t line_count, lines_read;
    struct tbl_text rest; /* of the current line */
    struct location where;

    size_t formats_done;    /* complete rows of the format */
    size_t style_count;     /* in all the rows of the format */
    int first_column_count; /* before any .T&; 0 until then */
};

/* False, and located at .TE, when there are no more. */
bool tbl_parser_next_line(struct tbl_parser *parser);

/* These report an error, and return false. The second quotes what comes next instead. */
PRINTF_LIKE(2, 3) bool tbl_parser_fail(struct tbl_parser *parser, const char *format, ...);
bool tbl_parser_expected(struct tbl_parser *parser, const char *wanted);

/* Reports an error, and returns false, if that is too many for one table. */
bool tbl_parser_allow_cells(struct tbl_parser *parser, size_t count);

/* Each begins with what is left of the current line. */
bool tbl_parse_options(struct tbl_parser *parser);
bool tbl_parse_format(struct tbl_parser *parser);
bool tbl_parse_data_line(struct tbl_parser *parser);

#endif
