#include "preproc/tbl/table.h"

#include "base/memory.h"

#include <stdlib.h>

static const struct tbl_cell empty_cell = {.entry.block = TBL_NONE, .bars_top = TBL_NONE};

void tbl_table_free(struct tbl_table *table)
{
    for (size_t format = 0; format < table->format_count; format++)
        free(table->formats[format].styles);
    for (int row = 0; row < table->row_count; row++)
        free(table->rows[row].cells);
    free(table->formats);
    free(table->columns);
    free(table->rows);
    free(table->blocks);
}

void tbl_row_widen(struct tbl_row *row, int column_count)
{
    if (row->cell_count < column_count)
        row->cells = memory_resize(row->cells, (size_t)column_count, sizeof *row->cells);
    while (row->cell_count < column_count)
        row->cells[row->cell_count++] = empty_cell;
}

bool tbl_is_boxed(const struct tbl_table *table)
{
    return table->options.box || table->options.double_box || table->options.all_box;
}

const struct tbl_style *tbl_format_style(const struct tbl_table *table, size_t format, int column)
{
    static const struct tbl_style plain = {.key = TBL_KEY_LEFT};
    if (format >= table->format_count || (size_t)column >= table->formats[format].count)
        return &plain;
    return &table->formats[format].styles[column];
}

const struct tbl_style *tbl_style(const struct tbl_table *table, int row, int column)
{
    return tbl_format_style(table, table->rows[row].format, column);
}

enum tbl_key tbl_key(const struct tbl_table *table, int row, int column)
{
    if (table->rows[row].kind != TBL_ROW_DATA)
        return TBL_KEY_ABSENT;
    return tbl_style(table, row, column)->key;
}

const struct tbl_cell *tbl_cell(const struct tbl_table *table, int row, int column)
{
    return column < table->rows[row].cell_count ? &table->rows[row].cells[column] : &empty_cell;
}

int tbl_span_first(const struct tbl_table *table, int row, int column)
{
    while (tbl_key(table, row, column) == TBL_KEY_FROM_LEFT)
        column--;
    return column;
}

int tbl_span_last(const struct tbl_table *table, int row, int column)
{
    while (tbl_key(table, row, column + 1) == TBL_KEY_FROM_LEFT)
        column++;
    return column;
}

bool tbl_spans_down(const struct tbl_table *table, int row, int column)
{
    return row != TBL_NONE && tbl_text_is(tbl_cell(table, row, column)->entry.text, TBL_SPAN_ENTRY);
}

int tbl_key_strokes(enum tbl_key key)
{
    return key == TBL_KEY_DOUBLE_RULE ? 2 : key == TBL_KEY_RULE;
}

int tbl_text_strokes(struct tbl_text text)
{
    tbl_text_skip(&text, tbl_text_of("\\"));
    return tbl_text_is(text, "=") ? 2 : tbl_text_is(text, "_");
}

bool tbl_key_splits(enum tbl_key key)
{
    return key == TBL_KEY_NUMERIC || key == TBL_KEY_ALPHABETIC;
}

bool tbl_entry_has_text(const struct tbl_entry *entry)
{
    return entry->text.length > 0 || entry->block != TBL_NONE;
}
