/* Text blocks. Each is stored in a macro for its column, which diverts it once the column's other
 * entries have been measured; the diversion is laid over its row after the row has been set. */
#include "preproc/tbl/emit.h"

static void set_type(struct tbl_output *out, const struct tbl_style *style)
{
    if (style->font[0])
        tbl_put(out, ".nr " TBL_SAVED_FONT " \\n(.f\n.ft %s\n", style->font);
    tbl_put(out, ".ft \\n(.f\n"); /* so that a stray \fP in the block changes nothing */
    if (!style->size[0] && !style->spacing[0])
        return;
    tbl_put(out, ".nr " TBL_SAVED_SPACING " \\n(.v\n");
    if (style->size[0])
        tbl_put(out, ".ps %s\n", style->size);
    tbl_put(out, ".vs %s\n", style->spacing[0] ? style->spacing : "\\n(.s+2");
    /* The first line stays on the row's baseline. */
    tbl_put(out, ".if \\n(" TBL_SAVED_SPACING "u>\\n(.vu .sp \\n(" TBL_SAVED_SPACING "u-\\n(.vu\n");
}

/* V7 quirk: a spacing given without a size stays in force until the next block begins. */
static void restore_type(struct tbl_output *out, const struct tbl_style *style)
{
    if (style->font[0])
        tbl_put(out, ".ft \\n(" TBL_SAVED_FONT "\n");
    if (style->size[0])
        tbl_put(out, ".br\n.ps\n.vs\n");
}

static void set_line_length(struct tbl_emitter *emitter, const struct tbl_block *block)
{
    const struct tbl_table *table = emitter->table;
    struct tbl_output *out = emitter->out;
    int spanned = tbl_span_last(table, block->row, block->column) - block->column + 1;
    if (block->width.length > 0)
        tbl_put(out, ".ll %.*sn\n", TBL_SHOW(block->width));
    else
        tbl_put(out, ".ll \\n(" TBL_LINE_LENGTH "u*%du/%du\n", spanned, block->table_columns + 1);
    const char *widest = emitter->names.columns[block->column].right;
    tbl_put(out, ".if \\n(.l<\\n(%s .ll \\n(%su\n", widest, widest);
    if (tbl_key(table, block->row, block->column) == TBL_KEY_ALPHABETIC)
        tbl_put(out, ".ll -2n\n");
    tbl_put(out, ".in 0\n");
}

static void define_block(struct tbl_emitter *emitter, int index)
{
    const struct tbl_block *block = &emitter->table->blocks[index];
    const struct tbl_block_names *names = &emitter->names.blocks[index];
    const struct tbl_style *style = tbl_style(emitter->table, block->row, block->column);
    struct tbl_output *out = emitter->out;
    tbl_output_locate(out, block->where);
    tbl_put(out, ".eo\n.am %s\n", emitter->names.columns[block->column].blocks);
    tbl_put(out, ".br\n.di %s\n." TBL_RESTORE "\n", names->diversion);
    set_type(out, style);
    set_line_length(emitter, block);
    for (size_t i = 0; i < block->line_count; i++)
        tbl_output_copy(out, &block->lines[i]);
    tbl_output_locate(out, block->where);
    restore_type(out, style);
    tbl_put(out, ".br\n.di\n.nr %s \\n(dn\n.nr %s \\n(dl\n", names->height, names->width);
    tbl_put(out, "..\n.ec\n");
}

void tbl_emit_block_definitions(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    for (int column = 0; column < table->column_count; column++)
        tbl_put(emitter->out, ".rm %s\n", emitter->names.columns[column].blocks);
    if (table->block_count > 0)
        tbl_put(emitter->out, ".nr " TBL_LINE_LENGTH " \\n(.lu\n");
    for (int block = 0; block < table->block_count; block++)
        define_block(emitter, block);
    /* Nothing needs restoring yet, but this changes what a bare .ps, .vs or .ll goes back to. */
    tbl_emit_after_diverting(emitter);
}

void tbl_emit_after_diverting(struct tbl_emitter *emitter)
{
    if (emitter->table->block_count > 0)
        tbl_put(emitter->out, "." TBL_RESTORE "\n.nf\n.ll \\n(" TBL_LINE_LENGTH "u\n");
}

/* V7 quirk: a block goes by the nearest key letter at or above the last row of its span, where
 * other entries go by the first row. And only centring takes account of a horizontal span. */
static void indent_block(struct tbl_emitter *emitter, int row, int column, const char *width)
{
    const struct tbl_table *table = emitter->table;
    const struct tbl_column_names *names = &emitter->names.columns[column];
    struct tbl_output *out = emitter->out;
    int keyed = row;
    while (table->rows[keyed].above != TBL_NONE &&
           (tbl_key(table, keyed, column) == TBL_KEY_FROM_ABOVE ||
            tbl_key_strokes(tbl_key(table, keyed, column))))
        keyed = table->rows[keyed].above;

    enum tbl_key key = tbl_key(table, keyed, column);
    tbl_put(out, ".nr " TBL_BLOCK_INDENT " ");
    if (key == TBL_KEY_CENTRE || key == TBL_KEY_NUMERIC)
        tbl_put(out, "(\\n(%su+\\n(%su-\\n(%su)/2u\n", names->left,
                emitter->names.columns[tbl_span_last(table, row, column)].right, width);
    else if (key == TBL_KEY_RIGHT)
        tbl_put(out, "\\n(%su-\\n(%su\n", names->right, width);
    else if (key == TBL_KEY_LEFT || key == TBL_KEY_ALPHABETIC)
        tbl_put(out, "\\n(%su\n", key == TBL_KEY_LEFT ? names->left : names->middle);
    else
        tbl_put(out, "0\n");
    tbl_put(out, ".in +\\n(" TBL_BLOCK_INDENT "u\n");
}

static void rise_into_span(struct tbl_emitter *emitter, int row, int column, const char *height)
{
    const char *top = emitter->names.columns[column].span_top;
    tbl_put(emitter->out, ".sp |\\n(%su\n", top);
    if (!tbl_style(emitter->table, row, column)->at_top)
        tbl_put(emitter->out,
                ".nr " TBL_SCRATCH " \\n(" TBL_ROW_BOTTOM "u-\\n(%s-\\n(%s+1v\n"
                ".if \\n(" TBL_SCRATCH ">0 .sp \\n(" TBL_SCRATCH "u/2u\n",
                top, height);
}

static void place_block(struct tbl_emitter *emitter, int row, int column)
{
    const struct tbl_table *table = emitter->table;
    const struct tbl_block_names *names =
        &emitter->names.blocks[tbl_cell(table, row, column)->entry.block];
    const char *font = tbl_style(table, row, column)->font;
    struct tbl_output *out = emitter->out;
    tbl_put(out, ".sp |\\n(" TBL_BASELINE "u-1v\n");
    indent_block(emitter, row, column, names->width);
    tbl_emit_font(emitter, font); /* a request may follow a change of font */
    if (tbl_spans_down(table, table->rows[row].above, column))
        rise_into_span(emitter, row, column, names->height);
    tbl_put(out, ".%s\n.in -\\n(" TBL_BLOCK_INDENT "u\n", names->diversion);
    tbl_emit_font(emitter, font[0] ? "P" : "");
    tbl_put(out, ".mk " TBL_BLOCK_END "\n"
                 ".if \\n(" TBL_BLOCK_END ">\\n(" TBL_LOWEST_BLOCK " .nr " TBL_LOWEST_BLOCK
                 " \\n(" TBL_BLOCK_END "\n");
}

void tbl_emit_block_placement(struct tbl_emitter *emitter, int row)
{
    tbl_put(emitter->out, ".mk " TBL_BASELINE "\n.nr " TBL_LOWEST_BLOCK " \\n(" TBL_BASELINE "\n");
    for (int column = 0; column < emitter->table->column_count; column++) {
        if (tbl_cell(emitter->table, row, column)->entry.block != TBL_NONE)
            place_block(emitter, row, column);
    }
    tbl_put(emitter->out, ".sp |\\n(" TBL_LOWEST_BLOCK "u\n");
}
