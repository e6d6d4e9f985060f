/* The frame around a table's rows: saving and restoring, and the macro that finishes the rules. */
#include "preproc/tbl/emit.h"

#include "preproc/tbl/leftovers.h"

enum { V7_TRACKED_ROWS = 30 };

#define CHOOSE_POSITION         \
    ".ds " TBL_POSITION " .d\n" \
    ".if \\(ts\\n(.z\\(ts\\(ts .ds " TBL_POSITION " nl\n"

static void save_state(struct tbl_output *out)
{
    tbl_put(out, ".de " TBL_RESTORE "\n"
                 ".ps \\n(.s\n"
                 ".vs \\n(.vu\n"
                 ".in \\n(.iu\n"
                 ".if \\n(.u .fi\n"
                 ".if \\n(.j .ad\n"
                 ".if \\n(.j=0 .na\n"
                 "..\n"
                 ".nf\n");
}

/* The formatter gives these warnings, as it did for V7, because each .tm leaves a trace in the
 * typesetter's stream. */
static void warn_of_demotions(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    for (size_t format = 0; format < table->format_count; format++) {
        for (size_t column = 0; column < table->formats[format].count; column++) {
            const struct tbl_style *style = &table->formats[format].styles[column];
            bool numeric = style->key == TBL_KEY_CENTRE;
            if (style->demoted)
                tbl_put(emitter->out, ".tm warning: can't span %c-type cols, changed to %c\n",
                        numeric ? 'n' : 'a', numeric ? 'c' : 'l');
        }
    }
}

static void begin(struct tbl_emitter *emitter)
{
    const struct tbl_options *options = &emitter->table->options;
    struct tbl_output *out = emitter->out;
    tbl_output_locate(out, emitter->table->start);
    save_state(out);
    tbl_put(out, ".nr " TBL_BAR_OFFSET " 0\n"
                 ".if n .nr " TBL_BAR_OFFSET " 0.6n\n" CHOOSE_POSITION ".fc\n"
                 ".nr " TBL_RULE_SIZE " \\n(.s\n");
    if (options->has_rule_size)
        tbl_put(out, ".nr " TBL_RULE_SIZE " %.*s\n", TBL_SHOW(options->rule_size));
    warn_of_demotions(emitter);
}

/* Counts no further than V7 did: that is more than any page, and more could overflow. */
static void keep_on_one_page(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    int lines = 0;
    int rules = 0;
    for (int row = 0; row < table->row_count && row < TBL_V7_ROWS; row++) {
        lines += table->rows[row].kind == TBL_ROW_DATA;
        rules += table->rows[row].kind == TBL_ROW_RULE;
    }
    tbl_put(emitter->out, ".ne %dv+%dp\n", lines, 2 * rules);
}

/* The register of the row's mark, if that follows the table from page to page. V7 quirk: it does
 * so only in the first rows. Marks that V7 had no name for are spared the fault. */
static const char *tracked_mark(const struct tbl_emitter *emitter, int row)
{
    int mark = emitter->table->rows[row].mark;
    if (mark == TBL_NONE || (row >= V7_TRACKED_ROWS && mark < TBL_V7_MARKS))
        return NULL;
    return emitter->names.marks[mark];
}

static void clear_marks(struct tbl_emitter *emitter)
{
    tbl_put(emitter->out, ".nr " TBL_PAGE_TOP " 0-1\n");
    for (int row = 0; row < emitter->table->row_count; row++) {
        const char *mark = tracked_mark(emitter, row);
        if (mark)
            tbl_put(emitter->out, ".nr %s 0-1\n", mark);
    }
    tbl_put(emitter->out, ".nr %s 0-1\n", emitter->names.marks[0]);
}

/* Begins a line that backs up over the last row, if the marked row has been reached. */
static void begin_overlay(struct tbl_emitter *emitter, int top)
{
    const char *mark = emitter->names.marks[emitter->table->rows[top].mark];
    tbl_put(emitter->out, ".if \\n(%s>=0 .sp -1\n.if \\n(%s>=0 ", mark, mark);
}

static void finish_rules(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    struct tbl_output *out = emitter->out;
    int last = table->row_count - 1;
    if (tbl_is_boxed(table) && table->rows[last].kind != TBL_ROW_RULE) {
        if (!out->line_printer)
            tbl_put(out, ".if \\n(" TBL_AT_END " " TBL_REDUCE_SPACING);
        tbl_put(out, ".if \\n(" TBL_AT_END " ");
        tbl_emit_box_bottom(emitter);
        tbl_put(out, "\n.if \\n(" TBL_AT_END " .vs\n");
    }
    for (int column = 0; column < table->column_count; column++) {
        int top = tbl_cell(table, last, column)->bars_top;
        if (top == TBL_NONE)
            continue;
        begin_overlay(emitter, top);
        tbl_emit_bars(emitter, last, column);
        tbl_put(out, "\\h'|\\n(" TBL_WIDTH "u'\n");
    }
    if (tbl_is_boxed(table)) {
        begin_overlay(emitter, 0);
        tbl_emit_box_side(emitter);
        tbl_put(out, "\n");
    }
}

/* A macro package calls this at the foot of each page. It is told of the end by a register, since
 * the $ of an argument may be one of eqn's delimiters. */
static void define_finish(struct tbl_emitter *emitter)
{
    struct tbl_output *out = emitter->out;
    tbl_put(out, ".eo\n"
                 ".de " TBL_FINISH "\n" CHOOSE_POSITION ".mk " TBL_BASELINE "\n"
                 ".nr " TBL_BASELINE " -1v\n"
                 ".ls 1\n");
    for (int row = 0; row < emitter->table->row_count; row++) {
        const char *mark = tracked_mark(emitter, row);
        if (mark)
            tbl_put(out, ".if \\n(" TBL_PAGE_TOP ">=0 .nr %s \\n(" TBL_PAGE_TOP "\n", mark);
    }
    if (emitter->table->row_count > 0)
        finish_rules(emitter);
    tbl_put(out, ".ls\n..\n.ec\n");
}

static void set_rows(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    struct tbl_output *out = emitter->out;
    if (tbl_is_boxed(table))
        keep_on_one_page(emitter);
    if (table->options.centre)
        tbl_put(out, ".nr " TBL_INDENT " \\n(.i\n"
                     ".in +(\\n(.lu-\\n(" TBL_WIDTH "u-\\n(.iu)/2u\n");
    tbl_put(out, ".fc %c %c\n", emitter->names.field, emitter->names.pad);
    clear_marks(emitter);
    define_finish(emitter);
    for (int row = 0; row < table->row_count; row++)
        tbl_emit_row(emitter, row);
    tbl_output_locate(out, table->end);
    tbl_put(out, ".fc\n.nr " TBL_AT_END " 1\n." TBL_FINISH " 1\n");
    if (table->options.centre)
        tbl_put(out, ".in \\n(" TBL_INDENT "u\n");
}

static void end(struct tbl_emitter *emitter)
{
    const struct tbl_table *table = emitter->table;
    tbl_put(emitter->out, "." TBL_RESTORE "\n");
    /* V7 quirk: the marks to zero are picked by row, not by number. The untracked marks of a later
     * table start from whatever is left. */
    for (int row = 0; row < table->row_count && row < V7_TRACKED_ROWS; row++) {
        if (table->rows[row].mark != TBL_NONE)
            tbl_put(emitter->out, ".nr #%c 0\n", 'a' + row);
    }
    for (int block = 0; block < table->block_count; block++)
        tbl_put(emitter->out, ".rm %s\n", emitter->names.blocks[block].diversion);
}

bool tbl_emit(struct tbl_output *out, const struct tbl_table *table, struct diag *diag)
{
    struct tbl_emitter emitter = {.table = table, .out = out, .consulted_row = TBL_NONE};
    bool named = tbl_names_choose(&emitter.names, table, diag);
    if (named) {
        begin(&emitter);
        tbl_emit_block_definitions(&emitter);
        tbl_emit_widths(&emitter);
        set_rows(&emitter);
        end(&emitter);
    }
    tbl_names_free(&emitter.names);
    return named;
}

void tbl_emit_unformatted(struct tbl_output *out, struct location start,
                          const struct tbl_line *lines, size_t line_count)
{
    tbl_output_locate(out, start);
    save_state(out);
    tbl_put(out, ".rm " TBL_FINISH "\n"); /* or a package might draw the last table's rules */
    for (size_t i = 0; i < line_count; i++)
        tbl_output_copy(out, &lines[i]);
    tbl_output_locate(out, start);
    tbl_put(out, "." TBL_RESTORE "\n");
}
