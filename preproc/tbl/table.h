/* The model of one table. parse.h fills it in, resolve.h completes it, and emit.h turns it into
 * roff. Rows and columns count from 0. Its texts point into the source lines. */
#ifndef GALLEY_PREPROC_TBL_TABLE_H
#define GALLEY_PREPROC_TBL_TABLE_H

#include "base/diag.h"
#include "preproc/tbl/text.h"

#include <stdbool.h>
#include <stdint.h>

enum { TBL_NONE = -1 }; /* no row, no text block, no mark, or no gap given */

struct tbl_line {
    struct tbl_text text;
    struct location where;
};

/* The key letters of a format. */
enum tbl_key {
    TBL_KEY_LEFT,        /* l */
    TBL_KEY_CENTRE,      /* c */
    TBL_KEY_RIGHT,       /* r */
    TBL_KEY_NUMERIC,     /* n */
    TBL_KEY_ALPHABETIC,  /* a */
    TBL_KEY_FROM_LEFT,   /* s */
    TBL_KEY_FROM_ABOVE,  /* ^ */
    TBL_KEY_RULE,        /* _ */
    TBL_KEY_DOUBLE_RULE, /* = */
    TBL_KEY_ABSENT,      /* in a row that holds no data */
};

enum { TBL_LONGEST_SIZE = 4 };

/* A key and its modifiers. A zeroed struct is a plain l. */
struct tbl_style {
    enum tbl_key key;
    bool demoted; /* from n to c, or from a to l, because those cannot span */
    bool at_top;  /* of a vertical span, not in its middle */
    uint8_t bars; /* vertical rules on its left */
    char font[3];
    char size[TBL_LONGEST_SIZE + 1];    /* points, perhaps signed */
    char spacing[TBL_LONGEST_SIZE + 1]; /* points, perhaps signed; for text blocks */
};

/* One row of the format. Columns past its end are plain. */
struct tbl_format {
    struct tbl_style *styles;
    size_t count, capacity;
};

struct tbl_column {
    int gap;               /* ens to the next column */
    bool equal;            /* in width to the other columns so marked */
    struct tbl_text width; /* the least, in ens unless it says otherwise */

    /* Resolved: which kinds of entry occur. An unused kind gets no field and no tab stop. */
    bool has_whole, has_head, has_tail;
};

/* What crosses a cell from side to side. */
enum tbl_fill { TBL_FILL_BLANK, TBL_FILL_TEXT, TBL_FILL_RULE, TBL_FILL_DOUBLE_RULE };

/* An n or a entry is split at its point of alignment into a head and a tail. */
struct tbl_entry {
    struct tbl_text text; /* the head, if it is split */
    struct tbl_text tail;
    bool split;
    int block; /* in place of text */
};

/* After resolving, a vertical span has its entry in its last row and \^ in the others, since it
 * can be placed only when its height is known. */
struct tbl_cell {
    struct tbl_entry entry;

    /* Resolved. */
    int top, bottom; /* the rows of its vertical span, or its own row */
    enum tbl_fill fill;
    int bars;     /* vertical rules on its left */
    int bars_top; /* if they end in this row, the row where they begin */
};

enum tbl_row_kind { TBL_ROW_DATA, TBL_ROW_RULE, TBL_ROW_REQUEST };

struct tbl_row {
    enum tbl_row_kind kind;
    int strokes; /* of a rule: 1, 2, or 0 for a format row of nothing but ^ */
    size_t format;
    bool inherits_format; /* see leftovers.h */
    struct tbl_line source;
    struct tbl_cell *cells;
    int cell_count;

    /* Resolved. */
    int above;       /* the nearest row of data */
    bool only_rules; /* some horizontal rule, and no text */
    int mark;        /* numbers the rows where vertical rules begin; the box's is 0 */
};

/* T{ ... T} */
struct tbl_block {
    const struct tbl_line *lines;
    size_t line_count;
    struct location where;
    int row, column; /* where it was written */

    /* As they stood then: .T& may change them later. */
    struct tbl_text width;
    int table_columns;
};

struct tbl_options {
    bool centre, expand, box, double_box, all_box;
    bool has_rule_size;
    struct tbl_text rule_size;                     /* points */
    struct tbl_text separator;                     /* between entries */
    struct tbl_text equation_open, equation_close; /* eqn's delimiters, or empty */
};

struct tbl_table {
    struct location start, end; /* .TS and .TE */
    struct tbl_options options;
    bool bar_at_left;
    bool bar_at_right; /* which has an empty last column to stand before */

    struct tbl_format *formats;
    size_t format_count, format_capacity;
    size_t next_format; /* for another row of data */
    struct tbl_column *columns;
    int column_count;
    size_t column_capacity;
    struct tbl_row *rows;
    int row_count;
    size_t row_capacity;
    struct tbl_block *blocks;
    int block_count;
    size_t block_capacity;

    bool double_rule_beyond; /* the last row; see leftovers.h */
    int mark_count;          /* resolved */
};

void tbl_table_free(struct tbl_table *table);

/* Gives the row an empty cell in each column where it has none. */
void tbl_row_widen(struct tbl_row *row, int column_count);

bool tbl_is_boxed(const struct tbl_table *table);

/* These take any column from 0 up: beyond the last are empty cells in the plain style. */
const struct tbl_style *tbl_format_style(const struct tbl_table *table, size_t format, int column);
const struct tbl_style *tbl_style(const struct tbl_table *table, int row, int column);
enum tbl_key tbl_key(const struct tbl_table *table, int row, int column);
const struct tbl_cell *tbl_cell(const struct tbl_table *table, int row, int column);

/* The first column of the horizontal span that a cell is in, and the last. */
int tbl_span_first(const struct tbl_table *table, int row, int column);
int tbl_span_last(const struct tbl_table *table, int row, int column);

/* Whether the cell's vertical span goes on into the next row of data. The row may be TBL_NONE. */
bool tbl_spans_down(const struct tbl_table *table, int row, int column);

/* The strokes of a horizontal rule that a key or an entry asks for: 1, 2, or 0 for no rule. */
int tbl_key_strokes(enum tbl_key key);
int tbl_text_strokes(struct tbl_text text);

bool tbl_key_splits(enum tbl_key key);

/* Whether there is text or a text block, leaving the tail aside. */
bool tbl_entry_has_text(const struct tbl_entry *entry);

/* Special entries. */
#define TBL_SPAN_ENTRY "\\^"
#define TBL_REPEAT_ENTRY "\\R"

#endif
