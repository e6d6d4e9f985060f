/* The loop that finds or compiles each step and performs it. A request can free the macro that it
 * is in, so nothing looks at a step once its request has begun. */
#include "formatter/definitions.h"
#include "formatter/shortcuts/expansion.h"
#include "formatter/shortcuts/step.h"
#include "formatter/shortcuts/whole_lines.h"
#include "formatter/state.h"

/* Each of these returns false if the step declines. */

static ALWAYS_INLINE bool call(struct formatter *f, const struct macro *macro, const token *rest)
{
    bool with_arguments = *rest != CODE_NEWLINE;
    if (!with_arguments)
        whole_lines_end(f, rest);
    else if (!whole_lines_arguments(f, rest))
        return false;
    if (macro)
        input_push(f, macro->name, macro->text, with_arguments);
    return true;
}

static ALWAYS_INLINE bool request(struct formatter *f, const struct step *step,
                                  const token *newline)
{
    if (step->has_registers && !operands_are_ready(f, step->terms))
        return false;
    whole_lines_end(f, newline);
    reader_begin_line(f);
    f->reader.line_ended = true;
    f->reader.operands = step->terms[0].kind == TERM_NONE ? NULL : step->terms;
    f->filling.no_break = step->no_break;
    step->perform(f);
    reader_skip_line(f);
    return true;
}

/* A request may change a register before it reads its operands, so none is interpolated early. */
NEVER_INLINE static bool indirect_request(struct formatter *f, const struct step *step,
                                          const struct macro *macro, const token *rest)
{
    struct expansion text;
    const token *newline = expansion_make(f, rest, CODE_NEWLINE, &text);
    if (!newline || text.traits & (EXPANSION_ACTIVE | EXPANSION_REGISTERS))
        return false;
    struct step direct;
    direct.perform = step->perform;
    direct.no_break = step->no_break;
    direct.rest = 0;
    return step_compile_operands(macro, text.items, text.items + text.count + 1, &direct) &&
           request(f, &direct, newline);
}

static bool string(struct formatter *f, const struct step *step, const token *rest)
{
    size_t start = f->scratch.count;
    if (!whole_lines_string(f, rest))
        return false;
    definitions_store(f, (roff_name)step->terms[0].value, start,
                      step->perform == request_append_string);
    return true;
}

static ALWAYS_INLINE bool perform(struct formatter *f, struct step *step, const token *line)
{
    const struct macro *macro = macros_find(f, step->name);
    if ((macro ? macro->perform : NULL) != step->perform)
        step_compile(f, line, f->input.active->end, step);
    const token *rest = line + step->rest;
    switch (step->kind) {
    case STEP_REQUEST:
        return request(f, step, rest);
    case STEP_CALL:
        return call(f, macro, rest);
    case STEP_CONDITION:
        return step_branch(f, step, line);
    case STEP_INDIRECT:
        return indirect_request(f, step, macro, rest);
    case STEP_STRING:
        return string(f, step, rest);
    default:
        return false;
    }
}

/* Into the macro's cache if that will have it, and otherwise into the spare step. */
NEVER_INLINE static struct step *compile_next(struct formatter *f, struct step *spare)
{
    const struct cursor *cursor = f->input.active;
    const struct playback *body = &f->input.frame->body;
    if (!whole_lines_ahead(f))
        return NULL;
    struct step *step = NULL;
    if (cursor == &body->cursor && !body->severed)
        step =
            step_cache_add(f, &body->text->steps, body->seen, (size_t)(cursor->end - cursor->next));
    step = step ? step : spare;
    step_compile(f, cursor->next, cursor->end, step);
    return step;
}

static ALWAYS_INLINE struct step *cached_step(const struct formatter *f,
                                              const struct cursor *cursor)
{
    const struct playback *body = &f->input.frame->body;
    if (cursor != &body->cursor || body->severed || body->text->steps.length != body->seen)
        return NULL;
    return body->text->steps.steps[cursor->end - cursor->next];
}

static ALWAYS_INLINE bool is_control_line(const struct formatter *f, token first)
{
    const struct environment *env = f->env;
    return (first == '.' || first == '\'') && env->control == '.' &&
           env->no_break_control == '\'' && !env->mid_text_line && !f->literal_lines;
}

void steps_perform(struct formatter *f)
{
    struct step spare;
    while (whole_lines_allowed(f)) {
        const struct cursor *cursor = f->input.active;
        if (cursor->next == cursor->end) {
            if (f->page.ejecting || !input_leave_spent_sources(f))
                return;
            continue;
        }
        if (!is_control_line(f, *cursor->next))
            return;
        struct step *step = cached_step(f, cursor);
        step = step ? step : compile_next(f, &spare);
        if (!step || !perform(f, step, cursor->next))
            return;
    }
}
