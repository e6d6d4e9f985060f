/* Draws horizontal and vertical rules. The strokes of a multiple rule are two points apart. */
#include "preproc/tbl/emit.h"

#include "preproc/tbl/joints.h"

/* A horizontal rule. */
struct rule {
    int row, first, last; /* columns */
    int strokes;
    bool mid_row;  /* among text, and so half an em above the baseline */
    bool is_short; /* as wide as the columns' contents, not from boundary to boundary */
};

void tbl_emit_reduced_spacing(struct tbl_emitter *emitter)
{
    if (!emitter->out->line_printer)
        tbl_put(emitter->out, ".nr " TBL_SPACING " \\n(.v\n" TBL_REDUCE_SPACING);
}

void tbl_emit_usual_spacing(struct tbl_emitter *emitter)
{
    if (!emitter->out->line_printer)
        tbl_put(emitter->out, ".vs \\n(" TBL_SPACING "u\n");
}

/* The motion is h or v. */
static void move_points(struct tbl_emitter *emitter, char motion, int points)
{
    if (points != 0)
        tbl_put(emitter->out, "\\%c'%dp'", motion, points);
}

static void add_points(struct tbl_emitter *emitter, int points)
{
    if (points != 0)
        tbl_put(emitter->out, "%+dp", points);
}

/* From the middle of a rule to its first stroke, and then from each stroke to the next. */
static void move_to_stroke(struct tbl_emitter *emitter, char motion, int strokes, int stroke)
{
    move_points(emitter, motion, stroke == 0 ? 1 - strokes : 2);
}

static void move_to_boundary(struct tbl_emitter *emitter, int column)
{
    const struct tbl_column_names *names = emitter->names.columns;
    if (column == 0)
        tbl_put(emitter->out, "\\h'|0'");
    else
        tbl_put(emitter->out, "\\h'(|\\n(%su+|\\n(%su)/2u'", names[column].left,
                names[column - 1].right);
}

/* Rule characters hang below the baseline, further the bigger they are. */
static void allow_for_size(struct tbl_emitter *emitter, bool up)
{
    if (emitter->table->options.has_rule_size)
        tbl_put(emitter->out, "\\v'%s\\n(" TBL_RULE_SIZE "p/6u'", up ? "-" : "");
}

static void begin_rule_size(struct tbl_emitter *emitter)
{
    tbl_put(emitter->out, "\\s\\n(" TBL_RULE_SIZE);
    allow_for_size(emitter, true);
}

static void draw_short_stroke(struct tbl_emitter *emitter, const struct rule *rule)
{
    tbl_put(emitter->out, "\\h'|\\n(%su'", emitter->names.columns[rule->first].left);
    begin_rule_size(emitter);
    tbl_put(emitter->out, "\\l'|\\n(%su'", emitter->names.columns[rule->last].right);
}

static void draw_full_stroke(struct tbl_emitter *emitter, const struct rule *rule, int strokes,
                             int stroke)
{
    const struct tbl_table *table = emitter->table;
    const struct tbl_column_names *names = emitter->names.columns;
    enum tbl_joint left = tbl_horizontal_end(table, rule->row, rule->first);
    enum tbl_joint right = tbl_horizontal_end(table, rule->row, rule->last + 1);
    move_to_boundary(emitter, rule->first);
    move_points(emitter, 'h', tbl_joint_inset(left, strokes, stroke));
    begin_rule_size(emitter);
    if (rule->last + 1 == table->column_count)
        tbl_put(emitter->out, "\\l'|\\n(" TBL_WIDTH "u");
    else
        tbl_put(emitter->out, "\\l'(|\\n(%su+|\\n(%su)/2u", names[rule->last].right,
                names[rule->last + 1].left);
    add_points(emitter, -tbl_joint_inset(right, strokes, stroke));
    tbl_put(emitter->out, "\\(%s'", emitter->out->line_printer ? "ru" : "ul");
}

static void draw_rule(struct tbl_emitter *emitter, const struct rule *rule)
{
    int strokes = emitter->out->line_printer ? 1 : rule->strokes;
    if (rule->mid_row)
        tbl_put(emitter->out, "\\v'-.5m'");
    for (int stroke = 0; stroke < strokes; stroke++) {
        move_to_stroke(emitter, 'v', strokes, stroke);
        if (rule->is_short)
            draw_short_stroke(emitter, rule);
        else
            draw_full_stroke(emitter, rule, strokes, stroke);
        allow_for_size(emitter, false);
        tbl_put(emitter->out, "\\s0");
    }
    move_points(emitter, 'v', 1 - strokes);
    if (rule->mid_row)
        tbl_put(emitter->out, "\\v'+.5m'");
}

static bool interrupts_rule(const struct tbl_table *table, int row, int column)
{
    int above = table->rows[row].above;
    return tbl_spans_down(table, above, column) && !tbl_cell(table, above, column)->entry.split;
}

void tbl_emit_rule_row(struct tbl_emitter *emitter, int row, int strokes)
{
    const struct tbl_table *table = emitter->table;
    tbl_emit_reduced_spacing(emitter);
    for (int column = 0; column < table->column_count; column++) {
        if (interrupts_rule(table, row, column))
            continue;
        struct rule rule = {.row = row, .first = column, .strokes = strokes};
        while (column + 1 < table->column_count && !interrupts_rule(table, row, column + 1))
            column++;
        rule.last = column;
        draw_rule(emitter, &rule);
    }
    tbl_put(emitter->out, "\n");
    tbl_emit_usual_spacing(emitter);
}

/* Like neighbours are joined into one rule, which the first of them draws. */
void tbl_emit_rule_in_cell(struct tbl_emitter *emitter, int row, int column, int strokes)
{
    const struct tbl_table *table = emitter->table;
    const struct tbl_cell *cell = tbl_cell(table, row, column);
    struct rule rule = {
        .row = row,
        .first = column,
        .strokes = strokes,
        .mid_row = !table->rows[row].only_rules,
        .is_short = tbl_text_starts(cell->entry.text, "\\"),
    };
    if (cell->fill == TBL_FILL_TEXT ||
        (!rule.is_short && column > 0 && tbl_cell(table, row, column - 1)->fill == cell->fill))
        return;
    rule.last = tbl_span_last(table, row, column);
    while (!rule.is_short && rule.last + 1 < table->column_count &&
           tbl_cell(table, row, rule.last + 1)->fill == cell->fill)
        rule.last++;
    draw_rule(emitter, &rule);
}

void tbl_emit_box_bottom(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    draw_rule(emitter, &(struct rule){.row = table->row_count,
                                      .last = table->column_count - 1,
                                      .strokes = table->options.double_box ? 2 : 1});
}

/* Draws from the bottom up to the mark, and comes back to the baseline. */
static void draw_vertical_stroke(struct tbl_emitter *emitter, const char *mark,
                                 struct tbl_vertical_end top, struct tbl_vertical_end bottom)
{
    struct tbl_output *out = emitter->out;
    const char *height = top.letter_high ? "\\n(" TBL_EM "u" : "1v";
    if (bottom.mid_row)
        tbl_put(out, "\\v'1v-.5m'");
    move_points(emitter, 'v', bottom.points);
    begin_rule_size(emitter);
    tbl_put(out, "\\h'-\\n(" TBL_BAR_OFFSET "u'\\L'|\\n(%su-%s%s%s", mark, height,
            top.mid_row ? "-(.5m)" : "", bottom.mid_row ? "-(1v-.5m)" : "");
    add_points(emitter, top.points - bottom.points);
    tbl_put(out, "'\\s0\\v'" TBL_HERE "u-\\n(%su+%s%s", mark, height, top.mid_row ? "+.5m" : "");
    add_points(emitter, -top.points);
    tbl_put(out, "'");
    allow_for_size(emitter, false);
}

static void draw_vertical(struct tbl_emitter *emitter, int first, int last, int column, int strokes)
{
    const struct tbl_table *table = emitter->table;
    for (int stroke = 0; stroke < strokes; stroke++) {
        struct tbl_vertical_end top = tbl_vertical_top(table, first, column);
        struct tbl_vertical_end bottom = tbl_vertical_bottom(table, last, column);
        top.points += tbl_joint_inset(top.joint, strokes, stroke);
        /* V7 quirk: at the bottom, strokes after the second stop short of any joint. */
        bool stops_short = stroke >= 2 && bottom.joint != TBL_JOINT_NONE;
        bottom.points -= stops_short ? 1 : tbl_joint_inset(bottom.joint, strokes, stroke);
        move_to_stroke(emitter, 'h', strokes, stroke);
        draw_vertical_stroke(emitter, emitter->names.marks[table->rows[first].mark], top, bottom);
    }
}

void tbl_emit_bars(struct tbl_emitter *emitter, int row, int column)
{
    const struct tbl_cell *cell = tbl_cell(emitter->table, row, column);
    move_to_boundary(emitter, column);
    draw_vertical(emitter, cell->bars_top, row, column, cell->bars);
}

void tbl_emit_box_side(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    tbl_put(emitter->out, "\\h'|\\n(" TBL_WIDTH "u'");
    draw_vertical(emitter, 0, table->row_count - 1, table->column_count,
                  table->options.double_box ? 2 : 1);
}
