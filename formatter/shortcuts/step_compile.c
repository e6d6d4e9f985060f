/* From a control line to a step. The parsers return where they stopped, or NULL if the text is not
 * plain enough. */
#include "formatter/shortcuts/scan.h"
#include "formatter/shortcuts/step.h"
#include "formatter/state.h"

static uint32_t place_in(const struct cursor *line, const token *at)
{
    return (uint32_t)(at - line->next);
}

/* Stops at the delimiter. */
static const token *parse_side(const struct cursor *line, const token *at, token delimiter,
                               struct step_side *side)
{
    *side = (struct step_side){.kind = SIDE_LITERAL, .start = place_in(line, at)};
    const token *after_register =
        scan_is_escape(at, 'n') ? scan_register_name(at + 2, line->end, &side->name) : NULL;
    if (after_register && *after_register == delimiter) {
        side->kind = SIDE_REGISTER;
        at = after_register;
    } else if (scan_is_argument(at) && at[3] == delimiter) {
        side->kind = SIDE_ARGUMENT;
        at += 3;
    }
    for (; *at != delimiter; at++) {
        if (*at == CODE_NEWLINE)
            return NULL;
        if (!scan_is_name_character(*at))
            side->kind = SIDE_EXPANDED;
    }
    side->end = place_in(line, at);
    return at;
}

static const token *parse_test(const struct formatter *f, const struct cursor *line,
                               const token *at, struct step *step)
{
    struct step_condition *condition = &step->condition;
    at = scan_spaces(at);
    condition->negated = *at == '!';
    at += condition->negated;
    token first = *at;
    if (first == 'n' || first == 't') {
        condition->test = TEST_TRUE;
        condition->negated ^= is_typesetter(f) != (first == 't');
        return at + 1;
    }
    if (first == '"' || first == '\'' || first == '@') {
        condition->test = TEST_STRINGS;
        at = parse_side(line, at + 1, first, &condition->sides[0]);
        at = at ? parse_side(line, at + 1, first, &condition->sides[1]) : NULL;
        return at ? at + 1 : NULL;
    }
    condition->test = TEST_NUMBER;
    return operands_compile_number(&step->operands, at, line->end);
}

static const token *find_body(const struct cursor *line, const token *at)
{
    for (;;) {
        if (*at == CODE_SPACE || *at == CODE_OPEN_BLOCK)
            at++;
        else if ((scan_is_escape(at, '{') || scan_is_escape(at, CODE_NEWLINE)) &&
                 at + 2 != line->end)
            at += 2;
        else
            return scan_is_name_character(*at) || *at == CODE_INVISIBLE ? at : NULL;
    }
}

static const token *parse_condition(const struct formatter *f, const struct cursor *line,
                                    const token *at, struct step *step)
{
    request_function *perform = step->request->perform;
    step->condition =
        (struct step_condition){.test = TEST_ELSE, .has_else = perform == request_if_else};
    if (perform != request_else)
        at = parse_test(f, line, at, step);
    const token *body = at ? find_body(line, at) : NULL;
    step->condition.body = body ? place_in(line, body) : 0;
    return at;
}

static const token *parse_request(const struct formatter *f, const struct cursor *line,
                                  const token *at, struct step *step)
{
    request_function *perform = step->request->perform;
    if (perform == request_if || perform == request_if_else || perform == request_else) {
        step->kind = STEP_CONDITION;
        return parse_condition(f, line, at, step);
    }
    if (perform == request_define_string || perform == request_append_string) {
        step->kind = STEP_STRING;
        return scan_name(scan_spaces(at), &step->name);
    }
    const token *newline = operands_compile(&step->operands, step->request, at, line->end);
    step->kind = newline ? STEP_REQUEST : STEP_INDIRECT;
    return newline ? newline : step->request->operands ? at : NULL;
}

void step_compile(const struct formatter *f, const struct cursor *line, struct step *step)
{
    step->kind = STEP_CALL;
    step->name = 0;
    step->no_break = *line->next == '\'';
    step->requests_moved = f->macros.requests_moved;
    const token *at = line->next + 1;
    while (*at == CODE_SPACE || *at == CODE_TAB)
        at++;
    if (*at != CODE_NEWLINE && !scan_is_escape(at, '"'))
        at = scan_name(at, &step->name);
    const struct macro *macro = at ? macros_find(f, step->name) : NULL;
    step->request = macro ? macro->request : NULL;
    if (step->request)
        at = parse_request(f, line, at, step);
    step->kind = at ? step->kind : STEP_DECLINE;
    step->rest = at ? place_in(line, at) : 0;
}
