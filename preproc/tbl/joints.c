#include "preproc/tbl/joints.h"

enum { RULE_DROP = 2 }; /* points from a baseline down to a rule set just after it */

static enum tbl_joint joint_of(bool before, bool after)
{
    if (before)
        return after ? TBL_JOINT_BOTH : TBL_JOINT_BEFORE;
    return after ? TBL_JOINT_AFTER : TBL_JOINT_NONE;
}

int tbl_joint_inset(enum tbl_joint joint, int strokes, int stroke)
{
    if (joint == TBL_JOINT_NONE)
        return 0;
    bool inside_corner = strokes > 1 && stroke == (joint == TBL_JOINT_AFTER);
    return joint == TBL_JOINT_BOTH || inside_corner ? 1 : -1;
}

enum tbl_joint tbl_horizontal_end(const struct tbl_table *table, int row, int column)
{
    if (table->options.double_box && (column == 0 || column >= table->column_count))
        return joint_of(row > 0, row < table->row_count);
    bool above = row > 0 && tbl_cell(table, row - 1, column)->bars == 2;
    bool below = row + 1 < table->row_count &&
                 tbl_cell(table, row + table->rows[row].only_rules, column)->bars == 2;
    return joint_of(above, below);
}

/* The nearest row above that is not a request, or else the first row. */
static int drawn_above(const struct tbl_table *table, int row)
{
    do
        row--;
    while (row > 0 && table->rows[row].kind == TBL_ROW_REQUEST);
    return row;
}

/* Looks in the row, and failing that in a row of rules just above it. */
static bool has_double_rule(const struct tbl_table *table, int row, int column, bool look_above)
{
    enum tbl_fill fill = tbl_cell(table, row, column)->fill;
    if (fill != TBL_FILL_RULE && fill != TBL_FILL_DOUBLE_RULE && look_above && row > 0) {
        int above = drawn_above(table, row);
        if (table->rows[above].only_rules)
            fill = tbl_cell(table, above, column)->fill;
    }
    return fill == TBL_FILL_DOUBLE_RULE;
}

static enum tbl_joint across_table(const struct tbl_table *table, int column)
{
    return joint_of(column > 0, column < table->column_count);
}

/* V7 quirks: the last row counts as the bottom of a double box, and at the left edge a row of
 * rules above is overlooked. */
static enum tbl_joint vertical_joint(const struct tbl_table *table, int row, int column)
{
    if (table->options.double_box && (row == 0 || row >= table->row_count - 1))
        return across_table(table, column);
    if (row == table->row_count)
        return table->double_rule_beyond ? across_table(table, column) : TBL_JOINT_NONE;
    if (table->rows[row].strokes == 2)
        return across_table(table, column);
    return joint_of(column > 0 && has_double_rule(table, row, column - 1, true),
                    has_double_rule(table, row, column, column > 0));
}

static int strokes_in_cell(const struct tbl_table *table, int row, int column)
{
    column = tbl_span_first(table, row, column);
    int strokes = tbl_key_strokes(tbl_key(table, row, column));
    return strokes ? strokes : tbl_text_strokes(tbl_cell(table, row, column)->entry.text);
}

/* The strokes of a rule that touches the column's left boundary, in a row that also has text. */
static int strokes_beside(const struct tbl_table *table, int row, int column)
{
    int strokes = strokes_in_cell(table, row, column);
    return strokes || column == 0 ? strokes : strokes_in_cell(table, row, column - 1);
}

struct tbl_vertical_end tbl_vertical_top(const struct tbl_table *table, int row, int column)
{
    struct tbl_vertical_end end = {.joint = vertical_joint(table, row, column)};
    if (row == 0) {
        end.letter_high = table->rows[0].only_rules;
        return end;
    }
    int above = drawn_above(table, row);
    if (!table->rows[above].only_rules) {
        int strokes = strokes_beside(table, above, column);
        end.letter_high = strokes == 0;
        end.mid_row = strokes > 0;
        end.points = -(strokes == 2);
    }
    return end;
}

struct tbl_vertical_end tbl_vertical_bottom(const struct tbl_table *table, int row, int column)
{
    int below = row + 1;
    while (below < table->row_count && table->rows[below].kind == TBL_ROW_REQUEST)
        below++;
    struct tbl_vertical_end end = {.joint = vertical_joint(table, below, column)};
    if (below == table->row_count)
        return end;
    if (table->rows[below].only_rules) {
        end.points = RULE_DROP;
    } else {
        int strokes = strokes_beside(table, below, column);
        end.mid_row = strokes > 0;
        end.points = strokes == 2;
    }
    return end;
}
