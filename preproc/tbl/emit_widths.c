/* Measures the entries and places the columns. Until the last step a column's right register holds
 * its width, and its middle register the distance of the point of alignment from its left. */
#include "preproc/tbl/emit.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define SCRATCH "\\n(" TBL_SCRATCH

struct measuring {
    struct tbl_emitter *emitter;
    const struct tbl_table *table;
    struct tbl_output *out;
    const struct tbl_column_names *names;
    bool *aligned; /* by column: whether its middle register is in use */
};

static void widen_to_scratch(struct measuring *measuring, const char *name)
{
    tbl_put(measuring->out, ".if \\n(%s<" SCRATCH " .nr %s " SCRATCH "\n", name, name);
}

/* Begins a request that puts the width of an entry in the scratch register. */
static void begin_width(struct measuring *measuring, int row, const struct tbl_entry *entry,
                        const struct tbl_style *style)
{
    const struct tbl_names *names = &measuring->emitter->names;
    struct tbl_output *out = measuring->out;
    tbl_output_locate(out, measuring->table->rows[row].source.where);
    if (entry->block != TBL_NONE) {
        tbl_put(out, ".nr " TBL_SCRATCH " \\n(%s", names->blocks[entry->block].width);
        return;
    }
    tbl_put(out, ".nr " TBL_SCRATCH " \\w%c", names->field);
    tbl_emit_font(measuring->emitter, style->font);
    tbl_put(out, "%s%s%.*s%s%s%c", style->size[0] ? "\\s" : "", style->size, TBL_SHOW(entry->text),
            style->font[0] ? "\\fP" : "", style->size[0] ? "\\s0" : "", names->field);
}

static void measure(struct measuring *measuring, int row, const struct tbl_entry *entry,
                    const struct tbl_style *style, const char *widest)
{
    if (!tbl_entry_has_text(entry) || tbl_text_is(entry->text, TBL_SPAN_ENTRY))
        return;
    begin_width(measuring, row, entry, style);
    tbl_put(measuring->out, "\n");
    widen_to_scratch(measuring, widest);
}

static void begin_aligning(struct measuring *measuring, int column)
{
    if (!measuring->aligned[column])
        tbl_put(measuring->out, ".nr " TBL_WIDEST_HEAD " 0\n.nr " TBL_WIDEST_TAIL " 0\n");
    measuring->aligned[column] = true;
}

/* The style in which a cell counts towards its own column's width, or NULL if it does not. */
static const struct tbl_style *measured_style(const struct tbl_table *table, int row, int column)
{
    const struct tbl_cell *cell = tbl_cell(table, row, column);
    if (table->rows[row].kind != TBL_ROW_DATA ||
        tbl_key(table, cell->top, column + 1) == TBL_KEY_FROM_LEFT ||
        tbl_text_starts(cell->entry.text, TBL_REPEAT_ENTRY))
        return NULL;
    const struct tbl_style *style = tbl_style(table, cell->top, column);
    bool sets_text = style->key == TBL_KEY_LEFT || style->key == TBL_KEY_CENTRE ||
                     style->key == TBL_KEY_RIGHT || tbl_key_splits(style->key);
    return sets_text ? style : NULL;
}

/* V7 quirk: a tail is measured in the table's own font and size, whatever it is set in. */
static void measure_split(struct measuring *measuring, int row, int column,
                          const struct tbl_style *style)
{
    const struct tbl_cell *cell = tbl_cell(measuring->table, row, column);
    const struct tbl_entry tail = {.text = cell->entry.tail, .block = TBL_NONE};
    begin_aligning(measuring, column);
    measure(measuring, cell->top, &cell->entry, style, TBL_WIDEST_HEAD);
    if (!tbl_text_strokes(tail.text))
        measure(measuring, cell->top, &tail, &(struct tbl_style){0}, TBL_WIDEST_TAIL);
}

/* Returns whether the column has an a key. */
static bool measure_text(struct measuring *measuring, int column)
{
    bool alphabetic = false;
    for (int row = 0; row < measuring->table->row_count; row++) {
        const struct tbl_cell *cell = tbl_cell(measuring->table, row, column);
        const struct tbl_style *style = measured_style(measuring->table, row, column);
        if (!style)
            continue;
        alphabetic |= style->key == TBL_KEY_ALPHABETIC;
        if (cell->entry.split && tbl_key_splits(style->key))
            measure_split(measuring, row, column, style);
        else if (cell->entry.block == TBL_NONE)
            measure(measuring, cell->top, &cell->entry, style, measuring->names[column].right);
    }
    return alphabetic;
}

static void measure_blocks(struct measuring *measuring, int column)
{
    const char *macro = measuring->names[column].blocks;
    tbl_output_locate(measuring->out, measuring->table->start);
    tbl_put(measuring->out, ".%s\n.rm %s\n", macro, macro);
    for (int row = 0; row < measuring->table->row_count; row++) {
        const struct tbl_cell *cell = tbl_cell(measuring->table, row, column);
        const struct tbl_style *style = measured_style(measuring->table, row, column);
        if (!style || cell->entry.block == TBL_NONE)
            continue;
        if (style->key == TBL_KEY_ALPHABETIC) {
            const char *width = measuring->emitter->names.blocks[cell->entry.block].width;
            begin_aligning(measuring, column);
            tbl_put(measuring->out,
                    ".if \\n(%s>\\n(" TBL_WIDEST_TAIL " .nr " TBL_WIDEST_TAIL " \\n(%s\n", width,
                    width);
        }
        measure(measuring, cell->top, &cell->entry, style, measuring->names[column].right);
    }
}

/* Heads and tails together are centred in the column. */
static void align(struct measuring *measuring, int column)
{
    const char *middle = measuring->names[column].middle;
    const char *right = measuring->names[column].right;
    struct tbl_output *out = measuring->out;
    tbl_put(out, ".nr %s \\n(" TBL_WIDEST_HEAD "\n", middle);
    tbl_put(out, ".nr " TBL_SCRATCH " \\n(%s+\\n(" TBL_WIDEST_TAIL "\n", middle);
    widen_to_scratch(measuring, right);
    tbl_put(out, ".if " SCRATCH "<\\n(%s .nr %s +(\\n(%s-" SCRATCH ")/2\n", right, middle, right);
}

/* An entry wider than the columns it spans shares the excess among all but the first of them. */
static void measure_span(struct measuring *measuring, int row, int first, int last)
{
    const struct tbl_table *table = measuring->table;
    const struct tbl_entry *entry = &tbl_cell(table, row, first)->entry;
    struct tbl_output *out = measuring->out;
    if (!tbl_entry_has_text(entry) || tbl_text_strokes(entry->text) ||
        tbl_spans_down(table, row, first))
        return;
    begin_width(measuring, row, entry, tbl_style(table, row, first));
    for (int column = first; column <= last; column++) {
        tbl_put(out, "-\\n(%s", measuring->names[column].right);
        if (column < last && !table->options.expand)
            tbl_put(out, "-%dn", table->columns[column].gap);
    }
    tbl_put(out, "\n.if " SCRATCH ">0 .nr " TBL_SCRATCH " " SCRATCH "/%d\n", last - first);
    tbl_put(out, ".if " SCRATCH "<0 .nr " TBL_SCRATCH " 0\n");
    for (int column = first + 1; column <= last; column++) {
        if (measuring->aligned[column])
            tbl_put(out, ".nr %s +" SCRATCH "/2\n", measuring->names[column].middle);
        tbl_put(out, ".nr %s +" SCRATCH "\n", measuring->names[column].right);
    }
}

static void measure_column(struct measuring *measuring, int column)
{
    const struct tbl_table *table = measuring->table;
    const char *right = measuring->names[column].right;
    struct tbl_output *out = measuring->out;
    tbl_put(out, ".nr %s 0\n", right);
    bool alphabetic = measure_text(measuring, column);
    measure_blocks(measuring, column);
    tbl_output_locate(out, table->start);
    if (alphabetic) /* such entries are indented by at least an en on each side */
        tbl_put(out, ".if \\n(" TBL_WIDEST_TAIL ">=\\n(%s .nr %s \\n(" TBL_WIDEST_TAIL "u+2n\n",
                right, right);
    if (measuring->aligned[column])
        align(measuring, column);
    if (table->columns[column].width.length > 0) {
        tbl_put(out, ".nr " TBL_SCRATCH " %.*sn\n", TBL_SHOW(table->columns[column].width));
        widen_to_scratch(measuring, right);
    }
    for (int row = 0; row < table->row_count; row++) {
        if (tbl_key(table, row, column) == TBL_KEY_FROM_LEFT &&
            tbl_key(table, row, column + 1) != TBL_KEY_FROM_LEFT)
            measure_span(measuring, row, tbl_span_first(table, row, column), column);
    }
}

static void equalise(struct measuring *measuring)
{
    const struct tbl_table *table = measuring->table;
    struct tbl_output *out = measuring->out;
    tbl_put(out, ".nr " TBL_SCRATCH " 0\n");
    for (int column = 0; column < table->column_count; column++) {
        const char *right = measuring->names[column].right;
        if (table->columns[column].equal)
            tbl_put(out, ".if \\n(%s>" SCRATCH " .nr " TBL_SCRATCH " \\n(%s\n", right, right);
    }
    for (int column = 0; column < table->column_count; column++) {
        const struct tbl_column_names *names = &measuring->names[column];
        if (!table->columns[column].equal)
            continue;
        if (measuring->aligned[column]) /* the middle moves in proportion, to a whole per cent */
            tbl_put(out, ".nr %s (100*\\n(%s/\\n(%s)*" SCRATCH "/100\n", names->middle,
                    names->middle, names->right);
        tbl_put(out, ".nr %s " SCRATCH "\n", names->right);
    }
}

/* Puts in the scratch register the unit of the gaps that makes the table as wide as the line. */
static void stretch_gaps(struct measuring *measuring)
{
    const struct tbl_table *table = measuring->table;
    struct tbl_output *out = measuring->out;
    int gaps = tbl_is_boxed(table) ? 1 : -table->columns[table->column_count - 1].gap;
    tbl_put(out, ".nr " TBL_SCRATCH " 0");
    for (int column = 0; column < table->column_count; column++) {
        tbl_put(out, "+\\n(%s", measuring->names[column].right);
        gaps += table->columns[column].gap;
    }
    tbl_put(out,
            "\n.nr " TBL_SCRATCH " \\n(.l-" SCRATCH "\n"
            ".nr " TBL_SCRATCH " " SCRATCH "/%d\n"
            ".if " SCRATCH "<0 .nr " TBL_SCRATCH " 0\n",
            gaps);
}

static void place_columns(struct measuring *measuring)
{
    const struct tbl_table *table = measuring->table;
    struct tbl_output *out = measuring->out;
    if (table->options.expand)
        stretch_gaps(measuring);
    else
        tbl_put(out, ".nr " TBL_SCRATCH " 1n\n");
    tbl_put(out, ".nr " TBL_LEFT_EDGE " 0\n");
    const char *edge = TBL_LEFT_EDGE;
    int gap = tbl_is_boxed(table) || table->bar_at_left;
    for (int column = 0; column < table->column_count; column++) {
        const struct tbl_column_names *names = &measuring->names[column];
        tbl_put(out, ".nr %s \\n(%s+(%d*" SCRATCH ")\n", names->left, edge, gap);
        tbl_put(out, ".nr %s +\\n(%s\n", names->right, names->left);
        if (measuring->aligned[column])
            tbl_put(out, ".nr %s +\\n(%s\n", names->middle, names->left);
        if (table->bar_at_right && column + 1 == table->column_count)
            tbl_put(out, ".nr %s (\\n(%s+\\n(%s)/2\n", names->right, names->left, edge);
        edge = names->right;
        gap = table->columns[column].gap;
    }
    tbl_put(out, ".nr " TBL_WIDTH " \\n(%s\n", edge);
    if (tbl_is_boxed(table))
        tbl_put(out, ".nr " TBL_WIDTH " +%d*" SCRATCH "\n", gap);
}

/* The typesetter's paper ends there. The words are V7's, as is its name for standard input. */
static void warn_if_too_wide(struct measuring *measuring)
{
    struct location end = measuring->table->end;
    tbl_output_about_file(measuring->out, end.file);
    tbl_put(measuring->out,
            ".if t .if (\\n(" TBL_WIDTH "+\\n(.o)>7.65i .tm Table at line %ld file ", end.line);
    tbl_put_file_name(measuring->out, strcmp(end.file, "<stdin>") == 0 ? "Input" : end.file);
    tbl_put(measuring->out, " is too wide - \\n(" TBL_WIDTH " units\n");
    tbl_output_locate(measuring->out, measuring->table->start);
}

void tbl_emit_widths(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    struct measuring measuring = {
        .emitter = emitter,
        .table = table,
        .out = emitter->out,
        .names = emitter->names.columns,
        .aligned = memory_new((size_t)table->column_count, sizeof(bool)),
    };
    for (int column = 0; column < table->column_count; column++)
        measure_column(&measuring, column);
    tbl_output_locate(emitter->out, table->start);
    tbl_emit_after_diverting(emitter);
    equalise(&measuring);
    place_columns(&measuring);
    warn_if_too_wide(&measuring);
    free(measuring.aligned);
}
