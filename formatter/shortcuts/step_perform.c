/* The loop that finds or compiles each step and performs it. A request can free the macro that it
 * is in, so nothing looks at a step once its request has returned. */
#include "formatter/definitions.h"
#include "formatter/shortcuts/expansion.h"
#include "formatter/shortcuts/step.h"
#include "formatter/shortcuts/whole_lines.h"
#include "formatter/state.h"

/* Each of these returns false if the step declines. */

static ALWAYS_INLINE bool perform_call(struct formatter *f, const struct step *step,
                                       const token *rest)
{
    const struct macro *macro = macros_find(f, step->name);
    bool with_arguments = *rest != CODE_NEWLINE;
    if (!with_arguments)
        whole_lines_end(f, rest);
    else if (!whole_lines_arguments(f, rest))
        return false;
    if (macro)
        input_push(f, macro->name, macro->text, with_arguments);
    return true;
}

static ALWAYS_INLINE bool perform_request(struct formatter *f, const struct step *step,
                                          const struct operands *operands, const token *newline)
{
    if (operands->interpolates && !operands_are_ready(f, operands))
        return false;
    whole_lines_end(f, newline);
    reader_begin_line(f);
    f->reader.line_ended = true;
    reader_pass_operands(f, operands->terms);
    f->filling.no_break = step->no_break;
    step->request->perform(f);
    reader_skip_line(f);
    return true;
}

/* A request may change a register before it reads its operands, so none is interpolated early. */
NEVER_INLINE static bool perform_indirect(struct formatter *f, const struct step *step,
                                          const token *rest)
{
    struct expansion text;
    const token *newline = expansion_of_line(f, rest, &text);
    if (!newline || text.traits & (EXPANSION_ACTIVE | EXPANSION_REGISTERS))
        return false;
    struct operands operands;
    return operands_compile(&operands, step->request, text.items, text.items + text.count + 1) &&
           perform_request(f, step, &operands, newline);
}

static bool perform_string(struct formatter *f, const struct step *step, const token *rest)
{
    size_t start = f->scratch.count;
    if (!whole_lines_string(f, rest))
        return false;
    definitions_store(f, step->name, start, step->request->perform == request_append_string);
    return true;
}

/* Into the macro's cache if that will have it, and otherwise into the spare step. NULL if the line
 * is not one to compile. */
NEVER_INLINE static struct step *compile_next(struct formatter *f, struct step *cached,
                                              struct step *spare)
{
    const struct cursor *cursor = f->input.active;
    const struct playback *body = &f->input.frame->body;
    if (!whole_lines_ahead(f))
        return NULL;
    struct step *step = cached;
    if (!step && cursor == &body->cursor && !body->severed)
        step =
            step_cache_add(f, &body->text->steps, body->seen, (size_t)(cursor->end - cursor->next));
    step = step ? step : spare;
    step_compile(f, cursor, step);
    return step;
}

static ALWAYS_INLINE struct step *next_step(struct formatter *f, const struct cursor *cursor,
                                            struct step *spare)
{
    if (*cursor->next != '.' && *cursor->next != '\'')
        return NULL;
    const struct playback *body = &f->input.frame->body;
    bool is_cached =
        cursor == &body->cursor && body->text->steps.length == body->seen && !body->severed;
    struct step *step = is_cached ? body->text->steps.steps[cursor->end - cursor->next] : NULL;
    return step && step->requests_moved == f->macros.requests_moved ? step
                                                                    : compile_next(f, step, spare);
}

static ALWAYS_INLINE bool may_perform(const struct formatter *f)
{
    const struct environment *env = f->env;
    return whole_lines_allowed(f) && env->control == '.' && env->no_break_control == '\'' &&
           !env->mid_text_line && !f->literal_lines;
}

/* Returns whether the next line may be a step too. Only a request can change most of what that
 * depends on; a condition may leave the reader anywhere. */
static ALWAYS_INLINE bool perform(struct formatter *f, struct step *step, const token *line)
{
    const token *rest = line + step->rest;
    switch (step->kind) {
    case STEP_REQUEST:
        return perform_request(f, step, &step->operands, rest) && may_perform(f);
    case STEP_CALL:
        return perform_call(f, step, rest);
    case STEP_CONDITION:
        return step_branch(f, step, line) && !f->reader.held && !f->env->mid_text_line;
    case STEP_INDIRECT:
        return perform_indirect(f, step, rest) && may_perform(f);
    case STEP_STRING:
        return perform_string(f, step, rest);
    default:
        return false;
    }
}

void steps_perform(struct formatter *f)
{
    struct step spare;
    for (bool going = may_perform(f); going;) {
        const struct cursor *cursor = f->input.active;
        if (cursor->next == cursor->end) {
            going = !f->page.ejecting && input_leave_spent_sources(f) && !f->env->mid_text_line;
            continue;
        }
        struct step *step = next_step(f, cursor, &spare);
        going = step && perform(f, step, cursor->next);
    }
}
