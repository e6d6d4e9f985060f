/* The steps of .if, .ie and .el. */
#include "formatter/numerals.h"
#include "formatter/shortcuts/expansion.h"
#include "formatter/shortcuts/step.h"
#include "formatter/shortcuts/whole_lines.h"
#include "formatter/state.h"

/* What a side of a comparison comes to. The room holds it if it had to be put together. */
struct side_text {
    const token *items;
    size_t count;
    struct expansion room;
};

static bool contains(const struct side_text *text, token t)
{
    for (size_t i = 0; i < text->count; i++) {
        if (text->items[i] == t)
            return true;
    }
    return false;
}

/* Registers that are compared as strings are flags, as a rule. */
static bool is_digit_register(struct formatter *f, roff_name name, token *digit)
{
    struct number_register source = {0};
    bool plain = registers_peek(f, name, &source) && source.format <= NUMERAL_UNPADDED;
    *digit = (token)('0' + source.value);
    return plain && source.value >= 0 && source.value <= 9;
}

static ALWAYS_INLINE bool find_text(struct formatter *f, const token *line,
                                    const struct step_side *side, struct side_text *text)
{
    const struct arguments *arguments = &f->input.frame->arguments;
    token delimiter = line[side->end];
    text->items = line + side->start;
    text->count = side->end - side->start;
    if (side->kind == SIDE_LITERAL)
        return true;
    if (side->kind == SIDE_ARGUMENT && arguments->ordinary) {
        int i = (int)(text->items[2] - '1');
        text->count = i < arguments->count ? arguments->ends[i] - arguments->starts[i] : 0;
        text->items = text->count ? arguments->tokens.items + arguments->starts[i] : NULL;
    } else if (side->kind == SIDE_REGISTER && is_digit_register(f, side->name, text->room.items)) {
        text->items = text->room.items;
        text->count = 1;
        return true;
    } else {
        if (!expansion_of_part(f, text->items, line + side->end, &text->room) ||
            text->room.traits & EXPANSION_ACTIVE)
            return false;
        text->items = text->room.items;
        text->count = text->room.count;
    }
    return !contains(text, delimiter);
}

static bool compare(struct formatter *f, const struct step_condition *condition, const token *line,
                    bool *same)
{
    struct side_text left;
    struct side_text right;
    if (!find_text(f, line, &condition->sides[0], &left) ||
        !find_text(f, line, &condition->sides[1], &right))
        return false;
    /* Whether a ligature forms depends on where its letters come from. */
    if (left.count && right.count && f->reader.ligature_mode &&
        (contains(&left, 'f') || contains(&right, 'f')))
        return false;
    size_t matched = 0;
    while (matched < left.count && matched < right.count &&
           left.items[matched] == right.items[matched])
        matched++;
    *same = matched == left.count && matched == right.count;
    typeface_restyle(f);
    return true;
}

/* False if it declines. */
static bool apply_test(struct formatter *f, const struct step *step, const token *line, bool *holds)
{
    const struct term *terms = step->operands.terms;
    switch (step->condition.test) {
    case TEST_NUMBER:
        if (step->operands.interpolates && !operands_are_ready(f, &step->operands))
            return false;
        f->input.active->next = line + step->rest; /* for the place of a warning */
        *holds = wrap16(operands_evaluate(f, &terms, NULL)) > 0;
        return true;
    case TEST_STRINGS:
        return compare(f, &step->condition, line, holds);
    case TEST_ELSE:
        *holds = conditions_take_else(f);
        return true;
    default:
        *holds = true;
        return true;
    }
}

/* The reader may come to the end of the input, and that breaks the line. */
static void hand_over(struct formatter *f, const struct step *step)
{
    reader_begin_line(f);
    f->filling.no_break = step->no_break;
}

/* Notes where skipping ends, if only arguments and the removal of a register could change that. */
NEVER_INLINE static void skip_afresh(struct formatter *f, struct step *step, const token *line)
{
    hand_over(f, step);
    size_t depth = 0;
    unsigned traits = 0;
    if (!whole_lines_skip(f, &depth, &traits)) {
        conditions_skip_body(f, depth);
        reader_skip_line(f);
    } else if (!(traits & EXPANSION_STRINGS) && f->input.frame->arguments.inert) {
        step->condition.skip_end = (uint32_t)(f->input.active->next - line);
        step->condition.skip_removals = f->registers.removals;
    }
}

LINKER_INLINE bool step_branch(struct formatter *f, struct step *step, const token *line)
{
    const struct step_condition *condition = &step->condition;
    bool holds = false;
    if (!apply_test(f, step, line, &holds))
        return false;
    bool taken = holds != condition->negated;
    bool has_else = condition->has_else;

    /* A body that is taken starts hp afresh, and one that is skipped cannot show it. */
    *predefined(f, REGISTER_HP) = 0;
    struct cursor *cursor = f->input.active;
    cursor->next = line + step->rest;
    if (taken && condition->body) {
        cursor->next = line + condition->body;
    } else if (taken) {
        hand_over(f, step);
        conditions_take_body(f);
    } else if (condition->skip_end && condition->skip_removals == f->registers.removals &&
               f->input.frame->arguments.inert) {
        cursor->next = line + condition->skip_end;
        f->reader.last_advance = 0;
    } else {
        skip_afresh(f, step, line);
    }
    if (has_else)
        conditions_expect_else(f, !taken);
    return true;
}
