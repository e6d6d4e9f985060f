/* Turns a resolved table into roff. Only the formatter knows how wide text is, so the roff first
 * measures the entries and works out the columns, and then sets each row as a line of fields.
 *
 * The arithmetic keeps to V7's order of operations, and the motions to V7's sequence: troff rounds
 * at every step, and sends the typesetter its characters in the order it met them. */
#ifndef GALLEY_PREPROC_TBL_EMIT_H
#define GALLEY_PREPROC_TBL_EMIT_H

#include "preproc/tbl/names.h"
#include "preproc/tbl/output.h"

/* Returns false, having reported an error and written nothing, if the names run out. */
bool tbl_emit(struct tbl_output *out, const struct tbl_table *table, struct diag *diag);

/* Sets the lines of a faulty table as they were typed, so that their text is not lost. */
void tbl_emit_unformatted(struct tbl_output *out, struct location start,
                          const struct tbl_line *lines, size_t line_count);

/* The rest is shared by the parts of the emitter. */

struct tbl_emitter {
    const struct tbl_table *table;
    struct tbl_output *out;
    struct tbl_names names;

    /* V7 quirk: the head of a spanning number is centred in its span, or not, as the last whole
     * field was, even one in another column or row. */
    bool centre_in_span;
    /* V7 quirk: whether to come down from a span after a cell is judged by this row. It is the row
     * above for a cell that has a field; for one that has none it is the last row looked at. */
    int consulted_row;
};

/* emit_blocks.c */
void tbl_emit_block_definitions(struct tbl_emitter *emitter);
void tbl_emit_after_diverting(struct tbl_emitter *emitter);
void tbl_emit_block_placement(struct tbl_emitter *emitter, int row);

/* emit_widths.c */
void tbl_emit_widths(struct tbl_emitter *emitter);

/* emit_row.c */
void tbl_emit_row(struct tbl_emitter *emitter, int row);
void tbl_emit_font(struct tbl_emitter *emitter, const char *font);

/* emit_rules.c. The first writes whole lines, and the others part of a line. */
void tbl_emit_rule_row(struct tbl_emitter *emitter, int row, int strokes);
void tbl_emit_rule_in_cell(struct tbl_emitter *emitter, int row, int column, int strokes);
void tbl_emit_box_bottom(struct tbl_emitter *emitter);
void tbl_emit_bars(struct tbl_emitter *emitter, int row, int column);
void tbl_emit_box_side(struct tbl_emitter *emitter);

/* A line that holds only rules takes no more room than the gap between lines of text. */
#define TBL_REDUCE_SPACING ".vs \\n(.vu-\\n(.sp\n"
void tbl_emit_reduced_spacing(struct tbl_emitter *emitter);
void tbl_emit_usual_spacing(struct tbl_emitter *emitter);

/* Reads the vertical position, in a diversion or out of one. */
#define TBL_HERE "\\n(\\*(" TBL_POSITION

#endif
