#include "preproc/tbl/resolve.h"

static void link_rows(struct tbl_table *table)
{
    int above = TBL_NONE;
    for (int row = 0; row < table->row_count; row++) {
        table->rows[row].above = above;
        table->rows[row].mark = TBL_NONE;
        if (table->rows[row].kind == TBL_ROW_DATA)
            above = row;
    }
}

static bool asks_to_be_spanned(const struct tbl_table *table, int row, int column)
{
    return tbl_key(table, row, column) == TBL_KEY_FROM_ABOVE ||
           (tbl_spans_down(table, row, column) && !tbl_cell(table, row, column)->entry.split);
}

/* Moves each spanning entry down to the last row of its span. */
static bool sink_spans(struct tbl_table *table, int row, struct diag *diag)
{
    const struct tbl_entry placeholder = {.text = tbl_text_of(TBL_SPAN_ENTRY), .block = TBL_NONE};
    int above = table->rows[row].above;
    for (int column = 0; column < table->column_count; column++) {
        if (!asks_to_be_spanned(table, row, column))
            continue;
        if (above == TBL_NONE) {
            diag_error(diag, table->rows[row].source.where,
                       "expected a row of data above the vertical span in column %d", column + 1);
            return false;
        }
        table->rows[row].cells[column].entry = table->rows[above].cells[column].entry;
        table->rows[above].cells[column].entry = placeholder;
    }
    return true;
}

static void find_span_ends(struct tbl_table *table, int column)
{
    for (int row = 0; row < table->row_count; row++) {
        int above = table->rows[row].above;
        struct tbl_cell *cell = &table->rows[row].cells[column];
        cell->top =
            tbl_spans_down(table, above, column) ? tbl_cell(table, above, column)->top : row;
        cell->bottom = row;
    }
    for (int row = table->row_count - 1; row >= 0; row--) {
        int above = table->rows[row].above;
        if (table->rows[row].kind == TBL_ROW_DATA && tbl_spans_down(table, above, column))
            table->rows[above].cells[column].bottom = tbl_cell(table, row, column)->bottom;
    }
}

/* V7 quirk: an entry counts by the key of the row it has sunk to, so a split entry in a ^ row does
 * not earn its column a field for heads or tails. */
static void note_usage(struct tbl_column *column, enum tbl_key key, const struct tbl_entry *entry)
{
    if (tbl_key_strokes(key))
        return;
    bool split = tbl_key_splits(key) && entry->split;
    bool has_tail = split && entry->tail.length > 0;
    column->has_tail |= has_tail;
    column->has_head |= split && tbl_entry_has_text(entry);
    column->has_whole |= !has_tail && tbl_entry_has_text(entry);
}

static enum tbl_fill rule_fill(int strokes)
{
    return strokes == 2 ? TBL_FILL_DOUBLE_RULE : TBL_FILL_RULE;
}

/* V7 quirk: an n entry is judged by its head alone and an a entry by its tail, so that ".5", or a
 * text block under a, passes for blank. */
static enum tbl_fill find_fill(const struct tbl_table *table, int row, int column)
{
    if (table->rows[row].kind == TBL_ROW_RULE)
        return rule_fill(table->rows[row].strokes);
    enum tbl_key key = tbl_key(table, row, column);
    if (tbl_key_strokes(key))
        return rule_fill(tbl_key_strokes(key));
    if (key == TBL_KEY_FROM_LEFT)
        return tbl_cell(table, row, column - 1)->fill;
    if (key == TBL_KEY_FROM_ABOVE || key == TBL_KEY_ABSENT)
        return TBL_FILL_BLANK;
    const struct tbl_entry *entry = &tbl_cell(table, row, column)->entry;
    if (entry->block != TBL_NONE && key != TBL_KEY_ALPHABETIC)
        return TBL_FILL_TEXT;
    struct tbl_text text = key == TBL_KEY_ALPHABETIC ? entry->tail : entry->text;
    if (text.length == 0 || tbl_text_is(text, TBL_SPAN_ENTRY))
        return TBL_FILL_BLANK;
    return tbl_text_strokes(text) ? rule_fill(tbl_text_strokes(text)) : TBL_FILL_TEXT;
}

static int count_bars(const struct tbl_table *table, int row, int column)
{
    if (tbl_key(table, row, column) == TBL_KEY_FROM_LEFT &&
        tbl_cell(table, row, column)->fill == TBL_FILL_TEXT)
        return 0;
    int bars = tbl_style(table, row, column)->bars;
    if (bars > 0)
        return bars;
    if (column > 0)
        return table->options.all_box;
    return table->options.double_box ? 2 : tbl_is_boxed(table);
}

static void classify_cells(struct tbl_table *table, int row)
{
    bool has_text = false;
    bool has_rule = false;
    for (int column = 0; column < table->column_count; column++) {
        struct tbl_cell *cell = &table->rows[row].cells[column];
        note_usage(&table->columns[column], tbl_key(table, row, column), &cell->entry);
        cell->fill = find_fill(table, row, column);
        cell->bars = count_bars(table, row, column);
        has_text |= cell->fill == TBL_FILL_TEXT;
        has_rule |= cell->fill == TBL_FILL_RULE || cell->fill == TBL_FILL_DOUBLE_RULE;
    }
    table->rows[row].only_rules = has_rule && !has_text;
}

/* Vertical rules that begin in a row reach up to the first horizontal rule since the last row of
 * data, unless the end of a repeated heading (.TH) lies between. */
static void begin_bars(struct tbl_table *table)
{
    int rule = TBL_NONE;
    bool after_heading = false;
    for (int row = 0; row < table->row_count; row++) {
        struct tbl_row *current = &table->rows[row];
        int top = rule == TBL_NONE || after_heading ? row : rule;
        for (int column = 0; column < table->column_count; column++) {
            struct tbl_cell *cell = &current->cells[column];
            if (current->above == TBL_NONE)
                cell->bars_top = 0;
            else if (tbl_cell(table, current->above, column)->bars == cell->bars)
                cell->bars_top = tbl_cell(table, current->above, column)->bars_top;
            else
                cell->bars_top = top;
        }
        if (current->kind == TBL_ROW_DATA) {
            rule = TBL_NONE;
            after_heading = false;
        } else if (current->kind == TBL_ROW_REQUEST) {
            after_heading |= tbl_text_is(current->source.text, ".TH");
        } else if (rule == TBL_NONE) {
            rule = row;
        }
    }
}

/* Rules are drawn upwards, whole, from the row where they end, so only that row keeps its top. */
static void end_bars(struct tbl_table *table)
{
    int last = table->row_count - 1;
    int below = last;
    for (int row = last; row >= 0; row--) {
        for (int column = 0; column < table->column_count; column++) {
            struct tbl_cell *cell = &table->rows[row].cells[column];
            if (cell->bars == 0 ||
                (row < last && tbl_cell(table, below, column)->bars == cell->bars))
                cell->bars_top = TBL_NONE;
        }
        if (table->rows[row].kind == TBL_ROW_DATA)
            below = row;
    }
}

/* Macro packages see the order: -ms sets the first six marks again after a repeated heading. */
static void number_marks(struct tbl_table *table)
{
    table->mark_count = 1;
    for (int row = 0; row < table->row_count; row++) {
        for (int column = 0; column < table->column_count; column++) {
            int top = tbl_cell(table, row, column)->bars_top;
            if (top != TBL_NONE && table->rows[top].mark == TBL_NONE)
                table->rows[top].mark = table->mark_count++;
        }
    }
    if (tbl_is_boxed(table) && table->row_count > 0)
        table->rows[0].mark = 0;
}

bool tbl_resolve(struct tbl_table *table, struct diag *diag)
{
    link_rows(table);
    for (int row = 1; row < table->row_count; row++) {
        if (!sink_spans(table, row, diag))
            return false;
    }
    for (int column = 0; column < table->column_count; column++)
        find_span_ends(table, column);
    for (int row = 0; row < table->row_count; row++)
        classify_cells(table, row);
    begin_bars(table);
    end_bars(table);
    number_marks(table);
    return true;
}
