#include "preproc/tbl/leftovers.h"

static bool finds_double_rule(const struct tbl_leftovers *leftovers, int row)
{
    while (row < TBL_V7_ROWS && leftovers->rows[row].is_request)
        row++;
    return row < TBL_V7_ROWS && leftovers->rows[row].is_double_rule;
}

void tbl_leftovers_exchange(struct tbl_leftovers *leftovers, struct tbl_table *table)
{
    table->double_rule_beyond = finds_double_rule(leftovers, table->row_count);
    for (int row = 0; row < table->row_count && row < TBL_V7_ROWS; row++) {
        struct tbl_row *current = &table->rows[row];
        if (current->inherits_format)
            current->format = leftovers->rows[row].format;
        leftovers->rows[row] = (struct tbl_leftover){
            .is_request = current->kind == TBL_ROW_REQUEST,
            .is_double_rule = current->strokes == 2,
            .format = current->format,
        };
    }
    if (table->row_count < TBL_V7_ROWS)
        leftovers->rows[table->row_count].format = table->next_format;
}
