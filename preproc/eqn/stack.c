#include "preproc/eqn/stack.h"

#include "base/memory.h"
#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"

#include <stdlib.h>

/* The new box's register serves as the span. */
static struct eqn_box *begin_stack(struct eqn_setter *setter, const struct eqn_box *first)
{
    struct eqn_box *stack = eqn_boxes_take(&setter->boxes);
    eqn_box_set_fonts(stack, FONT_NONE);
    roff_measure(setter->out, first, setter->size);
    roff_start_span(setter->out, stack, first);
    return stack;
}

static void make_room_for(FILE *out, const struct eqn_box *stack, const struct eqn_box *box,
                          int size)
{
    roff_measure(out, box, size);
    roff_widen_span(out, stack, box);
}

/* Limits */

static void put_limit(const struct eqn_setter *setter, const struct eqn_box *limit, int size)
{
    roff_size(setter->out, roff_usable_size(size));
    roff_put(setter->out, limit);
    roff_size(setter->out, roff_usable_size(setter->size));
}

struct eqn_box *eqn_stack_limits(struct eqn_setter *setter, struct eqn_box *base,
                                 struct eqn_box *lower, struct eqn_box *upper, int limit_size)
{
    FILE *out = setter->out;
    struct eqn_box *stack = begin_stack(setter, base);
    if (lower)
        make_room_for(out, stack, lower, limit_size);
    if (upper)
        make_room_for(out, stack, upper, limit_size);

    roff_define(out, stack);
    if (lower) {
        int drop = base->depth + eqn_box_ascent(lower);
        roff_down(out, drop);
        roff_margin(out, stack, lower);
        put_limit(setter, lower, limit_size);
        roff_back_centred(out, stack, lower);
        roff_down(out, -drop);
        roff_fold(out);
    }
    roff_margin(out, stack, base);
    roff_put(out, base);
    fprintf(out, "\\h'\\n(%su-\\n(%su%s/2u'", stack->name, base->name,
            setter->layout->limits_rounding);
    roff_fold(out);
    if (upper) {
        int rise = eqn_box_ascent(base) + upper->depth;
        roff_down(out, -rise);
        roff_back_centred(out, stack, upper);
        put_limit(setter, upper, limit_size);
        roff_margin(out, stack, upper);
        roff_down(out, rise);
        roff_fold(out);
    }
    roff_end(out);

    int below = lower ? lower->height : 0;
    eqn_box_resize(stack, below + base->height + (upper ? upper->height : 0), below + base->depth);
    eqn_boxes_release(&setter->boxes, base);
    eqn_boxes_release(&setter->boxes, lower);
    eqn_boxes_release(&setter->boxes, upper);
    return stack;
}

/* Piles */

/* The middle row stays on the baseline. With no middle row, the baseline is near the top of the
 * lower half. */
static void size_pile(struct eqn_box *pile, const struct eqn_column *column, int gap, int even_drop)
{
    size_t middle = (column->count - 1) / 2;
    int height = -gap;
    int depth = column->count % 2 != 0 ? column->rows[middle]->depth : -even_drop - gap;
    for (size_t i = 0; i < column->count; i++) {
        int pitch = column->rows[i]->height + gap;
        height = eqn_wrap(height + pitch);
        depth = eqn_wrap(depth + (i > middle ? pitch : 0));
    }
    eqn_box_resize(pile, height, depth);
}

/* Starts and ends at the pile's left edge, or at its right if that is the alignment. */
static void put_row(FILE *out, const struct eqn_box *pile, const struct eqn_box *row,
                    enum eqn_alignment alignment)
{
    if (alignment == ALIGN_LEFT) {
        roff_put(out, row);
        roff_back(out, row);
    } else if (alignment == ALIGN_RIGHT) {
        roff_back(out, row);
        roff_put(out, row);
    } else {
        roff_margin(out, pile, row);
        roff_put(out, row);
        roff_back_centred(out, pile, row);
    }
}

/* A motion of nothing is still written: the formatter counts it as a character. */
static void cross_pile(FILE *out, const struct eqn_box *pile, bool wanted)
{
    fprintf(out, "\\h'%du*\\n(%su'", wanted, pile->name);
}

struct eqn_box *eqn_stack_pile(struct eqn_setter *setter, const struct eqn_column *column)
{
    FILE *out = setter->out;
    struct eqn_spacing spacing = setter->layout->spacing(setter->size);
    int gap = column->alignment == ALIGN_TIGHT ? 0 : spacing.row_gap;
    struct eqn_box *pile = begin_stack(setter, column->rows[0]);
    for (size_t i = 1; i < column->count; i++)
        make_room_for(out, pile, column->rows[i], setter->size);
    size_pile(pile, column, gap, spacing.even_pile_drop);

    roff_define(out, pile);
    roff_down(out, pile->depth);
    cross_pile(out, pile, column->alignment == ALIGN_RIGHT);
    roff_fold(out);
    for (size_t i = column->count; i-- > 0;) {
        struct eqn_box *row = column->rows[i];
        roff_down(out, -row->depth);
        put_row(out, pile, row, column->alignment);
        roff_down(out, -eqn_box_ascent(row) - gap);
        roff_fold(out);
        eqn_boxes_release(&setter->boxes, row);
    }
    roff_down(out, eqn_box_ascent(pile) + gap);
    cross_pile(out, pile, column->alignment != ALIGN_RIGHT);
    roff_end(out);
    return pile;
}

/* Matrices */

/* Gives all the boxes of a row one height and depth, so that the columns can be set as piles. The
 * first column says how many rows there are. */
static void level_rows(const struct eqn_column columns[], size_t count)
{
    size_t rows = columns[0].count;
    struct extent {
        int ascent, depth;
    } *extents = memory_new(rows, sizeof *extents);
    for (const struct eqn_column *column = columns; column < columns + count; column++)
        for (size_t i = 0; i < rows && i < column->count; i++) {
            extents[i].ascent = eqn_max(extents[i].ascent, eqn_box_ascent(column->rows[i]));
            extents[i].depth = eqn_max(extents[i].depth, column->rows[i]->depth);
        }
    for (const struct eqn_column *column = columns; column < columns + count; column++)
        for (size_t i = 0; i < rows && i < column->count; i++)
            eqn_box_resize(column->rows[i], extents[i].ascent + extents[i].depth, extents[i].depth);
    free(extents);
}

struct eqn_box *eqn_stack_matrix(struct eqn_setter *setter, const struct eqn_column columns[],
                                 size_t count)
{
    FILE *out = setter->out;
    level_rows(columns, count);
    struct eqn_box **piles = memory_new(count, sizeof(struct eqn_box *));
    for (size_t i = 0; i < count; i++)
        piles[i] = eqn_stack_pile(setter, &columns[i]);

    struct eqn_box *matrix = eqn_boxes_take(&setter->boxes);
    eqn_box_resize(matrix, piles[0]->height, piles[0]->depth);
    eqn_box_set_fonts(matrix, FONT_NONE);
    roff_define(out, matrix);
    for (size_t i = 0; i < count; i++) {
        fputs(i == 0 ? "\"" : "\\ \\ ", out);
        roff_put(out, piles[i]);
        eqn_boxes_release(&setter->boxes, piles[i]);
    }
    roff_end(out);
    free(piles);
    return matrix;
}
