/* One row: a line of fields between tab stops, with the vertical rules that end in it. */
#include "preproc/tbl/emit.h"

/* V7 quirk: after this many vertical motions it ends the line and backs up to go on, which changes
 * the order of the typesetter's passes. A vertical rule counts twice. */
enum { MOST_MOTIONS = 7 };

struct setting {
    struct tbl_emitter *emitter;
    const struct tbl_table *table;
    struct tbl_output *out;
    int row, above;
    int motions;
    bool raised;           /* into a vertical span */
    bool leaves_span_open; /* in a field: one that begins under a rule key does not count */
};

void tbl_emit_font(struct tbl_emitter *emitter, const char *font)
{
    if (font[0])
        tbl_put(emitter->out, "\\f%s%s", font[1] ? "(" : "", font);
}

/* The key that a cell is set by: that of the first row of its vertical span. */
static enum tbl_key governing_key(const struct setting *setting, int column)
{
    return tbl_key(setting->table, tbl_cell(setting->table, setting->row, column)->top, column);
}

static bool is_split(const struct setting *setting, int column)
{
    return tbl_cell(setting->table, setting->row, column)->entry.split &&
           tbl_key_splits(governing_key(setting, column));
}

static bool is_spanned(const struct setting *setting, int column)
{
    return tbl_spans_down(setting->table, setting->above, column);
}

/* The last row's vertical rules are left to the finishing macro. */
static bool ends_bars(const struct setting *setting, int column)
{
    return setting->row + 1 < setting->table->row_count &&
           tbl_cell(setting->table, setting->row, column)->bars_top != TBL_NONE;
}

static const char *block_height(const struct setting *setting, int row, int column)
{
    int block = tbl_cell(setting->table, row, column)->entry.block;
    return block == TBL_NONE ? NULL : setting->emitter->names.blocks[block].height;
}

static void need_room_for_blocks(const struct setting *setting)
{
    for (int column = 0; column < setting->table->column_count; column++) {
        int bottom = tbl_cell(setting->table, setting->row, column)->bottom;
        const char *height = block_height(setting, bottom, column);
        if (height)
            tbl_put(setting->out, ".ne \\n(%su+\\n(.Vu\n", height);
        if (bottom != setting->row)
            setting->emitter->consulted_row = bottom;
    }
}

/* Finds the row's top and bottom, for centring the spans. Returns whether it has text blocks. */
static bool measure_height(const struct setting *setting)
{
    const struct tbl_table *table = setting->table;
    bool has_spans = false;
    for (int column = 0; column < table->column_count; column++)
        has_spans |= is_spanned(setting, column) || tbl_spans_down(table, setting->row, column);
    if (has_spans)
        tbl_put(setting->out, ".nr " TBL_ROW_TOP " " TBL_HERE "u\n"
                              ".nr " TBL_ROW_BOTTOM " \\n(" TBL_ROW_TOP "\n");
    bool has_blocks = false;
    for (int column = 0; column < table->column_count; column++) {
        const char *height = block_height(setting, setting->row, column);
        if (!height)
            continue;
        const char *top = is_spanned(setting, column)
                              ? setting->emitter->names.columns[column].span_top
                              : TBL_ROW_TOP;
        tbl_put(setting->out,
                ".if (\\n(%s+\\n(%s-1v)>\\n(" TBL_ROW_BOTTOM " .nr " TBL_ROW_BOTTOM
                " +(\\n(%s+\\n(%s-\\n(" TBL_ROW_BOTTOM "-1v)\n",
                height, top, height, top);
        has_blocks = true;
    }
    return has_blocks;
}

static bool stops_at_right(const struct setting *setting, int column)
{
    const struct tbl_table *table = setting->table;
    const struct tbl_column *usage = &table->columns[column];
    enum tbl_key key = governing_key(setting, column);
    if (key == TBL_KEY_FROM_LEFT)
        return tbl_key(table, setting->row, column) == TBL_KEY_FROM_LEFT &&
               tbl_key(table, setting->row, column + 1) != TBL_KEY_FROM_LEFT;
    if (key == TBL_KEY_FROM_ABOVE || tbl_key_strokes(key))
        return false;
    return is_split(setting, column) ? usage->has_tail : usage->has_whole || usage->has_head;
}

static void set_tabs(const struct setting *setting)
{
    const struct tbl_table *table = setting->table;
    tbl_put(setting->out, ".ta ");
    for (int column = 0; column < table->column_count; column++) {
        const struct tbl_column_names *names = &setting->emitter->names.columns[column];
        int top = tbl_cell(table, setting->row, column)->top;
        if (tbl_key(table, top, column + 1) == TBL_KEY_FROM_LEFT)
            continue;
        if (is_split(setting, column) && table->columns[column].has_head)
            tbl_put(setting->out, "\\n(%su ", names->middle);
        if (stops_at_right(setting, column))
            tbl_put(setting->out, "\\n(%su ", names->right);
    }
    tbl_put(setting->out, "\n");
}

/* Moves up to where the entry of a vertical span belongs, or back down from there. */
static void move_in_span(struct setting *setting, int column, bool up)
{
    const char *top = setting->emitter->names.columns[column].span_top;
    tbl_put(setting->out, "\\v'%s(" TBL_HERE "u-\\n(%su", up ? "-" : "", top);
    if (setting->emitter->centre_in_span)
        tbl_put(setting->out, "-((\\n(" TBL_ROW_BOTTOM "u-\\n(%su)/2u)", top);
    tbl_put(setting->out, "'");
    setting->motions++;
}

static void raise_if_spanned(struct setting *setting, int column)
{
    setting->emitter->consulted_row = setting->above;
    if (is_spanned(setting, column) && !setting->raised) {
        move_in_span(setting, column, true);
        setting->raised = true;
    }
}

/* Neighbours that span the same rows in the same way share one trip up and down. */
static bool stays_raised(const struct setting *setting, int column)
{
    const struct tbl_table *table = setting->table;
    int consulted = setting->emitter->consulted_row;
    int next = column + 1;
    return tbl_spans_down(table, consulted, next) &&
           tbl_cell(table, consulted, next)->top == tbl_cell(table, consulted, column)->top &&
           setting->emitter->centre_in_span != tbl_style(table, setting->row, next)->at_top &&
           tbl_cell(table, setting->row, next)->bars_top == TBL_NONE;
}

static void lower_if_spanned(struct setting *setting, int column)
{
    bool spanned = tbl_spans_down(setting->table, setting->emitter->consulted_row, column);
    setting->raised = spanned && stays_raised(setting, column);
    if (spanned && !setting->raised)
        move_in_span(setting, column, false);
}

static void put_field(struct setting *setting, int column, struct tbl_text text, enum tbl_key key)
{
    const struct tbl_names *names = &setting->emitter->names;
    const struct tbl_cell *cell = tbl_cell(setting->table, setting->row, column);
    const struct tbl_style *style = tbl_style(setting->table, cell->top, column);
    struct tbl_output *out = setting->out;
    tbl_put(out, "%c%.*s", names->field, key != TBL_KEY_LEFT, &names->pad);
    if (cell->entry.block == TBL_NONE && !tbl_text_is(text, TBL_SPAN_ENTRY)) {
        tbl_emit_font(setting->emitter, style->font);
        tbl_put(out, "%s%s%.*s%s%s", style->size[0] ? "\\s" : "", style->size, TBL_SHOW(text),
                style->font[0] ? "\\f\\n(" TBL_SAVED_FONT : "", style->size[0] ? "\\s0" : "");
    }
    tbl_put(out, "%.*s%c", key != TBL_KEY_RIGHT, &names->pad, names->field);
}

/* Sets an entry, or its tail. Returns false if that turns out to be a rule and not a field. */
static bool put_text(struct setting *setting, int column, struct tbl_text text, enum tbl_key key)
{
    struct tbl_emitter *emitter = setting->emitter;
    if (tbl_text_strokes(text)) {
        tbl_emit_rule_in_cell(emitter, setting->row, column, tbl_text_strokes(text));
        return false;
    }
    if (tbl_text_skip(&text, tbl_text_of(TBL_REPEAT_ENTRY))) {
        tbl_put(setting->out, "\\l'|\\n(%su\\&%.*s'", emitter->names.columns[column].right,
                TBL_SHOW(text));
        return false;
    }
    emitter->centre_in_span = !tbl_style(setting->table, setting->row, column)->at_top;
    raise_if_spanned(setting, column);
    put_field(setting, column, text, key);
    setting->leaves_span_open |= tbl_text_is(text, TBL_SPAN_ENTRY);
    return true;
}

/* Returns whether the cell is one of text, even if empty, as against a rule or part of a span. */
static bool put_cell(struct setting *setting, int column)
{
    const struct tbl_column_names *names = &setting->emitter->names.columns[column];
    const struct tbl_column *usage = &setting->table->columns[column];
    const struct tbl_entry *entry = &tbl_cell(setting->table, setting->row, column)->entry;
    enum tbl_key key = governing_key(setting, column);
    if (key == TBL_KEY_FROM_LEFT)
        return false;
    bool split = is_split(setting, column);
    bool from_middle = key == TBL_KEY_ALPHABETIC || (split && !usage->has_head);
    tbl_put(setting->out, "\\h'|\\n(%su'", from_middle ? names->middle : names->left);
    if (tbl_key_strokes(key))
        tbl_emit_rule_in_cell(setting->emitter, setting->row, column, tbl_key_strokes(key));
    if (tbl_key_strokes(key) || key == TBL_KEY_FROM_ABOVE)
        return false;
    if (!split)
        return !usage->has_whole ||
               put_text(setting, column, entry->text, tbl_key_splits(key) ? TBL_KEY_CENTRE : key);
    if (usage->has_head) {
        raise_if_spanned(setting, column);
        put_field(setting, column, entry->text, TBL_KEY_RIGHT);
    }
    return !usage->has_tail || put_text(setting, column, entry->tail, TBL_KEY_LEFT);
}

static void put_line(struct setting *setting, bool with_bars)
{
    const struct tbl_table *table = setting->table;
    tbl_put(setting->out, ".nr " TBL_SAVED_FONT " \\n(.f\n.nr " TBL_EM " 1m\n\\&");
    for (int column = 0; column < table->column_count; column++) {
        if (with_bars && ends_bars(setting, column)) {
            tbl_emit_bars(setting->emitter, setting->row, column);
            setting->motions += 2;
        }
        /* V7 quirk: the last column counts as empty even if a later format has a key there. */
        if (table->bar_at_right && column + 1 == table->column_count)
            break;
        if (!put_cell(setting, column))
            continue;
        lower_if_spanned(setting, column);
        if (setting->motions > MOST_MOTIONS) {
            tbl_put(setting->out, "\n.sp-1\n\\&");
            setting->motions = 0;
        }
    }
    tbl_put(setting->out, "\n");
}

/* Below text blocks the vertical rules have a line of their own. */
static void put_bars_alone(const struct setting *setting)
{
    bool begun = false;
    for (int column = 0; column < setting->table->column_count; column++) {
        if (!ends_bars(setting, column))
            continue;
        if (!begun)
            tbl_put(setting->out, ".sp -1\n");
        begun = true;
        tbl_emit_bars(setting->emitter, setting->row, column);
    }
    if (begun)
        tbl_put(setting->out, "\n");
}

static void set_data(struct setting *setting)
{
    struct tbl_emitter *emitter = setting->emitter;
    const struct tbl_table *table = setting->table;
    bool only_rules = table->rows[setting->row].only_rules;
    bool has_blocks = measure_height(setting);
    if (table->options.all_box && setting->above != TBL_NONE)
        tbl_emit_rule_row(emitter, setting->row, 1);
    set_tabs(setting);
    if (only_rules)
        tbl_emit_reduced_spacing(emitter);
    put_line(setting, !has_blocks);
    if (only_rules)
        tbl_emit_usual_spacing(emitter);
    if (has_blocks) {
        tbl_emit_block_placement(emitter, setting->row);
        put_bars_alone(setting);
    }
    for (int column = 0; setting->leaves_span_open && column < table->column_count; column++) {
        if (tbl_spans_down(table, setting->row, column) && !is_spanned(setting, column))
            tbl_put(setting->out, ".nr %s \\n(" TBL_ROW_TOP "u\n",
                    emitter->names.columns[column].span_top);
    }
}

void tbl_emit_row(struct tbl_emitter *emitter, int row)
{
    const struct tbl_table *table = emitter->table;
    const struct tbl_row *current = &table->rows[row];
    struct setting setting = {.emitter = emitter,
                              .table = table,
                              .out = emitter->out,
                              .row = row,
                              .above = current->above};
    tbl_output_locate(emitter->out, current->source.where);
    if (row == 0 && tbl_is_boxed(table))
        tbl_emit_rule_row(emitter, 0, table->options.double_box ? 2 : 1);
    need_room_for_blocks(&setting);
    if (current->mark != TBL_NONE)
        tbl_put(emitter->out, ".mk %s\n", emitter->names.marks[current->mark]);
    if (current->kind == TBL_ROW_DATA)
        set_data(&setting);
    else if (current->kind == TBL_ROW_REQUEST)
        tbl_put(emitter->out, "%.*s\n", TBL_SHOW(current->source.text));
    else if (current->strokes > 0)
        tbl_emit_rule_row(emitter, row, current->strokes);
}
