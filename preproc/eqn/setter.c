#include "preproc/eqn/setter.h"

#include "base/memory.h"
#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/bracket.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"
#include "preproc/eqn/stack.h"
#include "preproc/eqn/style.h"
#include "preproc/eqn/word.h"

#include <stdlib.h>

/* The register in which mark leaves its place for lineup. */
#define MARK_REGISTER "97"

/* Points by which limits are smaller, whatever the step for scripts. */
enum { FROM_TO_STEP = 3 };

static struct eqn_box *set_node(struct eqn_setter *setter, const struct eqn_node *node);

struct eqn_setter eqn_setter_new(const struct eqn_options *options, FILE *out)
{
    return (struct eqn_setter){
        .out = out,
        .layout = eqn_layout_for(options->device),
        .global_size = eqn_wrap(options->size),
        .script_step = eqn_wrap(options->script_step),
        .global_font = options->font,
    };
}

void eqn_setter_free(struct eqn_setter *setter)
{
    eqn_boxes_free(&setter->boxes);
}

/* Size and font */

static void apply_settings(struct eqn_setter *setter, size_t count)
{
    while (setter->settings_applied < count)
        eqn_apply_setting(setter, &setter->tree->settings[setter->settings_applied++]);
}

static struct eqn_box *set_sized(struct eqn_setter *setter, const struct eqn_node *node)
{
    int outer = setter->size;
    setter->size = eqn_changed_size(outer, node->variant.size);
    struct eqn_box *box = set_node(setter, node->body);
    fprintf(setter->out, ".ds %s \\s%d\\*(%s\\s%d\n", box->name, roff_usable_size(setter->size),
            box->name, roff_usable_size(outer));
    setter->size = outer;
    return box;
}

static struct eqn_box *set_in_font(struct eqn_setter *setter, const struct eqn_node *node)
{
    char outer = setter->font;
    eqn_use_font(setter, eqn_font_position(setter->layout, node->variant.font));
    struct eqn_box *box = set_node(setter, node->body);
    eqn_box_set_fonts(box, eqn_letter_font(setter));
    fprintf(setter->out, ".ds %s \\f%c\\*(%s\\f%c\n", box->name, setter->font, box->name, outer);
    eqn_use_font(setter, outer);
    return box;
}

/* Changes to one box */

/* Struck twice, a little apart. */
static void fatten(struct eqn_setter *setter, const struct eqn_box *box)
{
    FILE *out = setter->out;
    roff_measure(out, box, setter->size);
    roff_define(out, box);
    roff_put(out, box);
    fprintf(out, "\\h'-\\n(%su+%du'", box->name, setter->size / 4);
    roff_put(out, box);
    roff_end(out);
}

/* The box keeps its measurements, so nothing makes room for it. */
static void move(struct eqn_setter *setter, const struct eqn_box *box, const struct eqn_node *node)
{
    FILE *out = setter->out;
    enum eqn_direction direction = node->variant.direction;
    int distance = setter->layout->motion(setter->size, node->distance);
    bool vertical = direction == MOVE_UP || direction == MOVE_DOWN;
    bool negative = direction == MOVE_UP || direction == MOVE_BACK;
    roff_define(out, box);
    fprintf(out, "\\%c'%s%du'", vertical ? 'v' : 'h', negative ? "-" : "", distance);
    roff_put(out, box);
    if (vertical)
        fprintf(out, "\\v'%s%du'", negative ? "" : "-", distance);
    roff_end(out);
}

static struct eqn_box *set_modified(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_box *box = set_node(setter, node->body);
    switch (node->kind) {
    case NODE_BRACKETS:
        eqn_add_brackets(setter, box, node->variant.brackets.left, node->variant.brackets.right);
        break;
    case NODE_ROOT:
        setter->layout->add_root(setter, box);
        break;
    case NODE_ACCENT:
        setter->layout->add_accent(setter, box, node->variant.accent);
        break;
    case NODE_FAT:
        fatten(setter, box);
        break;
    case NODE_MOTION:
        move(setter, box, node);
        break;
    default:
        setter->marked = true;
        roff_surround(setter->out, box, "\\k(" MARK_REGISTER, "");
    }
    return box;
}

/* Boxes side by side */

/* Within a row, lineup is the row's business. At the start of one it is only a motion.
 * V7 quirk: that motion is never measured, so it is as tall as the last box to have had its name,
 * which is usually the whole of the equation before. */
static struct eqn_box *set_lineup(struct eqn_setter *setter, const struct eqn_node *node)
{
    setter->marked = true;
    if (node->body)
        return set_node(setter, node->body);
    struct eqn_box *box = eqn_boxes_take(&setter->boxes);
    fprintf(setter->out, ".ds %s \\h'|\\n(" MARK_REGISTER "u'\n", box->name);
    return box;
}

static void join(struct eqn_setter *setter, struct eqn_box *row, struct eqn_box *box, bool line_up)
{
    FILE *out = setter->out;
    const char *space = eqn_italic_meets_roman(setter, row, box) ? ROFF_THIN_SPACE : "";
    if (line_up) {
        fprintf(out, ".nr %s \\w'\\s%d\\*(%s%s'\n", row->name, setter->size, row->name, space);
        fprintf(out, ".ds %s \\h'|\\n(" MARK_REGISTER "u-\\n(%su'\\*(%s\n", row->name, row->name,
                row->name);
    }
    fprintf(out, ".as %s \"%s\\*(%s\n", row->name, space, box->name);
    int depth = eqn_max(row->depth, box->depth);
    eqn_box_resize(row, eqn_max(eqn_box_ascent(row), eqn_box_ascent(box)) + depth, depth);
    row->right_font = box->right_font;
    eqn_boxes_release(&setter->boxes, box);
}

static struct eqn_box *set_row(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_box *row = set_node(setter, node->body);
    for (const struct eqn_node *item = node->body->next; item; item = item->next)
        join(setter, row, set_node(setter, item), item->kind == NODE_LINEUP);
    return row;
}

/* Boxes above each other */

static struct eqn_box *set_fraction(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_box *numerator = set_node(setter, node->upper);
    struct eqn_box *denominator = set_node(setter, node->lower);
    struct eqn_box *span = eqn_boxes_take(&setter->boxes);
    roff_measure(setter->out, numerator, setter->size);
    roff_measure(setter->out, denominator, setter->size);
    roff_start_span(setter->out, span, numerator);
    roff_widen_span(setter->out, span, denominator);
    setter->layout->make_fraction(setter, numerator, denominator, span);
    eqn_box_set_fonts(numerator, FONT_NONE);
    eqn_boxes_release(&setter->boxes, denominator);
    eqn_boxes_release(&setter->boxes, span);
    return numerator;
}

/* V7 quirk: the size is not restored between a subscript and a superscript, so the second is laid
 * out two steps down. The layout brings the size back. */
static struct eqn_box *set_script(struct eqn_setter *setter, const struct eqn_node *node)
{
    if (!node)
        return NULL;
    eqn_step_size(setter, -1);
    return set_node(setter, node);
}

static struct eqn_box *set_scripts(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_scripts scripts = {.on_integral = node->variant.on_integral};
    scripts.base = set_node(setter, node->body);
    scripts.lower = set_script(setter, node->lower);
    scripts.upper = set_script(setter, node->upper);
    setter->layout->add_scripts(setter, &scripts);
    eqn_boxes_release(&setter->boxes, scripts.lower);
    eqn_boxes_release(&setter->boxes, scripts.upper);
    return scripts.base;
}

/* V7 quirk: it had one flag, however deep the nesting, to say that "from" had already made the size
 * smaller for "to". Limits inside limits therefore leave the rest of the equation a step out. */
static struct eqn_box *set_limits(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_box *base = set_node(setter, node->body);
    struct eqn_box *lower = NULL;
    struct eqn_box *upper = NULL;
    if (node->lower) {
        setter->size = eqn_wrap(setter->size - FROM_TO_STEP);
        setter->after_from = true;
        lower = set_node(setter, node->lower);
    }
    if (node->upper) {
        if (!setter->after_from)
            setter->size = eqn_wrap(setter->size - FROM_TO_STEP);
        upper = set_node(setter, node->upper);
    }
    if (lower)
        setter->after_from = false;
    int small = setter->size;
    setter->size = eqn_wrap(small + FROM_TO_STEP);
    return eqn_stack_limits(setter, base, lower, upper, small);
}

/* The caller frees the column's array. */
static struct eqn_column set_column(struct eqn_setter *setter, const struct eqn_node *pile)
{
    struct eqn_column column = {.alignment = pile->variant.alignment};
    column.rows = memory_new(eqn_list_length(pile->body), sizeof(struct eqn_box *));
    for (const struct eqn_node *row = pile->body; row; row = row->next)
        column.rows[column.count++] = set_node(setter, row);
    return column;
}

static struct eqn_box *set_pile(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_column column = set_column(setter, node);
    struct eqn_box *box = eqn_stack_pile(setter, &column);
    free(column.rows);
    return box;
}

static struct eqn_box *set_matrix(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_column *columns = memory_new(eqn_list_length(node->body), sizeof *columns);
    size_t count = 0;
    for (const struct eqn_node *pile = node->body; pile; pile = pile->next) {
        columns[count++] = set_column(setter, pile);
        apply_settings(setter, pile->settings_after);
    }
    struct eqn_box *box = eqn_stack_matrix(setter, columns, count);
    for (size_t i = 0; i < count; i++)
        free(columns[i].rows);
    free(columns);
    return box;
}

/* The walk */

static struct eqn_box *set_sign(struct eqn_setter *setter, const struct eqn_node *node)
{
    struct eqn_box *box = eqn_boxes_take(&setter->boxes);
    if (node->kind == NODE_INTEGRAL)
        setter->layout->make_integral(setter, box);
    else
        setter->layout->make_operator(setter, box, node->variant.roff);
    eqn_box_set_fonts(box, FONT_ROMAN);
    return box;
}

static struct eqn_box *set_by_kind(struct eqn_setter *setter, const struct eqn_node *node)
{
    switch (node->kind) {
    case NODE_WORD:
        return eqn_set_word(setter, node->text, node->leftover);
    case NODE_QUOTED:
        return eqn_set_literal(setter, node->text);
    case NODE_SPACE:
        return eqn_set_literal(setter, node->variant.roff);
    case NODE_OPERATOR:
    case NODE_INTEGRAL:
        return set_sign(setter, node);
    case NODE_ROW:
        return set_row(setter, node);
    case NODE_LINEUP:
        return set_lineup(setter, node);
    case NODE_PILE:
        return set_pile(setter, node);
    case NODE_MATRIX:
        return set_matrix(setter, node);
    case NODE_FRACTION:
        return set_fraction(setter, node);
    case NODE_SCRIPTS:
        return set_scripts(setter, node);
    case NODE_LIMITS:
        return set_limits(setter, node);
    case NODE_SIZE:
        return set_sized(setter, node);
    case NODE_FONT:
        return set_in_font(setter, node);
    default:
        return set_modified(setter, node);
    }
}

static struct eqn_box *set_node(struct eqn_setter *setter, const struct eqn_node *node)
{
    apply_settings(setter, node->settings_before);
    struct eqn_box *box = set_by_kind(setter, node);
    apply_settings(setter, node->settings_after);
    return box;
}

struct eqn_box *eqn_set(struct eqn_setter *setter, const struct eqn_tree *tree)
{
    setter->tree = tree;
    setter->settings_applied = 0;
    setter->marked = false;
    eqn_use_global_size(setter);
    eqn_use_font(setter, setter->global_font);
    struct eqn_box *box = tree->root ? set_node(setter, tree->root) : NULL;
    apply_settings(setter, tree->setting_count);
    if (box)
        eqn_enclose_style(setter, box);
    setter->tree = NULL;
    return box;
}
