/* From a control line to a step. The parsers return where they stopped, or NULL if the text is not
 * plain enough. */
#include "formatter/arithmetic.h"
#include "formatter/shortcuts/expansion.h"
#include "formatter/shortcuts/step.h"
#include "formatter/state.h"

struct compiler {
    struct step *step;
    const token *line, *end;
    int term_count;
};

static uint32_t place_of(const struct compiler *c, const token *at)
{
    return (uint32_t)(at - c->line);
}

/* Leaves room for the TERM_NONE. */
static bool add_term(struct compiler *c, struct term term)
{
    if (c->term_count == STEP_TERMS - 1)
        return false;
    c->step->terms[c->term_count++] = term;
    c->step->terms[c->term_count].kind = TERM_NONE;
    return true;
}

static const token *digits(const token *at, int32_t *value)
{
    for (; *at >= '0' && *at <= '9'; at++)
        *value = wrap32((int64_t)*value * 10 + (*at - '0'));
    return at;
}

/* These two count input lines, and a step has passed its own by the time it looks. */
static bool is_line_counter(roff_name name)
{
    return name == NAME('.', 'c') || name == NAME('c', '.');
}

static const token *quantity(struct compiler *c, const token *at, struct term term)
{
    if (at[0] == PLAIN_ESCAPE && at[1] == 'n') {
        roff_name name = 0;
        at = expansion_register_name(at + 2, c->end, &name);
        if (!at || is_line_counter(name))
            return NULL;
        term.kind = TERM_REGISTER;
        term.value = name;
        c->step->interpolates = true;
    } else {
        const token *point = digits(at, &term.value);
        const token *end = *point == '.' ? digits(point + 1, &term.value) : point;
        if (end == at || end - point > UINT8_MAX)
            return NULL;
        term.kind = TERM_DIGITS;
        term.decimals = (uint8_t)(end > point ? end - point - 1 : 0);
        at = end;
    }
    if (unit_is_letter(*at))
        term.unit = (uint8_t)*at++;
    return add_term(c, term) ? at : NULL;
}

static const token *expression(struct compiler *c, const token *at)
{
    enum operation operation =
        *at == '+' || *at == '-' ? operation_named((int)*at++) : OPERATION_NONE;
    for (;;) {
        struct term term = {.kind = TERM_OPEN, .operation = (uint8_t)operation};
        if (*at == '(') {
            at = add_term(c, term) ? expression(c, at + 1) : NULL;
            at = at && *at == ')' ? at + 1 : NULL;
        } else {
            at = quantity(c, at, term);
        }
        operation = at && *at < NAME_BASE ? operation_named((int)*at) : OPERATION_NONE;
        if (operation == OPERATION_NONE)
            return at && add_term(c, (struct term){.kind = TERM_CLOSE}) ? at : NULL;
        at++;
        if (operation >= OPERATION_EQUAL && *at == '=') {
            operation = operation_or_equal(operation);
            at++;
        }
    }
}

static const token *whole_expression(struct compiler *c, const token *at)
{
    struct term *first = &c->step->terms[c->term_count];
    at = expression(c, at);
    if (at && first[1].kind == TERM_CLOSE && first->kind == TERM_DIGITS && !first->operation &&
        !first->unit && !first->decimals) {
        first->kind = TERM_COUNT;
        c->step->terms[--c->term_count].kind = TERM_NONE;
    }
    return at;
}

static bool ends_word(token t)
{
    return t == CODE_SPACE || t == CODE_NEWLINE;
}

/* Whatever follows a name of two characters is already the next argument. */
static const token *name(const token *at, roff_name *found)
{
    if (!is_name_character(at[0]))
        return NULL;
    bool is_short = ends_word(at[1]);
    *found = NAME(at[0], is_short ? 0 : at[1]);
    return is_short ? at + 1 : is_name_character(at[1]) ? at + 2 : NULL;
}

static const token *operand(struct compiler *c, const token *at, char form)
{
    if (form == OPERAND_NUMBER) {
        at = whole_expression(c, at);
        return at && (ends_word(*at) || *at == CODE_CLOSE_BLOCK) ? at : NULL;
    }
    roff_name found = 0;
    /* An earlier name may be that of the string, and be removed before this one is read. */
    if (at[0] == PLAIN_ESCAPE && at[1] == '*' &&
        (c->term_count == 0 || c->step->terms[0].kind != TERM_NAME)) {
        at = expansion_name(at + 2, c->end, &found);
        c->step->interpolates = true;
        return at && *at == CODE_NEWLINE &&
                       add_term(c, (struct term){.kind = TERM_STRING, .value = found})
                   ? at
                   : NULL;
    }
    bool may_be_ligature = *at == 'f' && !c->step->request->takes_names;
    at = may_be_ligature ? NULL : name(at, &found);
    return at && add_term(c, (struct term){.kind = TERM_NAME, .value = found}) ? at : NULL;
}

bool step_compile_operands(const token *at, const token *end, struct step *step)
{
    struct compiler c = {.step = step, .line = at, .end = end};
    const char *forms = step->request->operands;
    step->terms[0].kind = TERM_NONE;
    step->interpolates = false;
    for (at = after_spaces(at); forms && *forms && *at > CODE_SPACE; forms++) {
        at = operand(&c, at, *forms);
        if (!at)
            return false;
        at = after_spaces(at);
    }
    /* A closing brace could be taken for a name, or for a first number that is malformed. */
    if (forms && (!*forms || (c.term_count > 0 && *forms == OPERAND_NUMBER))) {
        while (*at == CODE_CLOSE_BLOCK || *at == CODE_SPACE)
            at++;
    }
    step->rest += place_of(&c, at);
    return *at == CODE_NEWLINE;
}

/* Up to the delimiter, which is where it stops. */
static const token *side(struct compiler *c, const token *at, token delimiter,
                         struct step_side *found)
{
    *found = (struct step_side){.kind = SIDE_LITERAL, .start = place_of(c, at)};
    if (is_argument_escape(at) && at[3] == delimiter) {
        found->kind = SIDE_ARGUMENT;
        at += 3;
    } else if (at[0] == PLAIN_ESCAPE && at[1] == 'n') {
        const token *after = expansion_register_name(at + 2, c->end, &found->name);
        if (after && *after == delimiter) {
            found->kind = SIDE_REGISTER;
            at = after;
        }
    }
    for (; *at != delimiter; at++) {
        if (*at == CODE_NEWLINE)
            return NULL;
        if (!is_name_character(*at))
            found->kind = SIDE_EXPANDED;
    }
    found->end = place_of(c, at);
    return at;
}

static const token *test(const struct formatter *f, struct compiler *c, const token *at)
{
    struct step_condition *condition = &c->step->condition;
    at = after_spaces(at);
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
        at = side(c, at + 1, first, &condition->sides[0]);
        at = at ? side(c, at + 1, first, &condition->sides[1]) : NULL;
        return at ? at + 1 : NULL;
    }
    condition->test = TEST_NUMBER;
    at = whole_expression(c, at);
    return at && (ends_word(*at) || *at == CODE_OPEN_BLOCK) ? at : NULL;
}

static const token *start_of_body(const struct compiler *c, const token *at)
{
    for (;;) {
        if (*at == CODE_SPACE || *at == CODE_OPEN_BLOCK)
            at++;
        else if (at[0] == PLAIN_ESCAPE && (at[1] == '{' || at[1] == CODE_NEWLINE) &&
                 at + 2 != c->end)
            at += 2;
        else
            return is_name_character(*at) || *at == CODE_INVISIBLE ? at : NULL;
    }
}

static enum step_kind condition(const struct formatter *f, struct compiler *c, const token *at)
{
    struct step *step = c->step;
    step->condition = (struct step_condition){
        .test = TEST_ELSE, .has_else = step->request->perform == request_if_else};
    if (step->request->perform != request_else)
        at = test(f, c, at);
    if (!at)
        return STEP_DECLINE;
    step->rest = place_of(c, at);
    const token *body = start_of_body(c, at);
    step->condition.body = body ? place_of(c, body) : 0;
    return STEP_CONDITION;
}

static enum step_kind string(struct compiler *c, const token *at)
{
    roff_name found = 0;
    at = name(after_spaces(at), &found);
    if (!at)
        return STEP_DECLINE;
    c->step->terms[0].value = found;
    c->step->rest = place_of(c, at);
    return STEP_STRING;
}

static enum step_kind control_line(const struct formatter *f, struct compiler *c)
{
    struct step *step = c->step;
    const token *at = c->line + 1;
    while (*at == CODE_SPACE || *at == CODE_TAB)
        at++;
    bool nameless = *at == CODE_NEWLINE || (at[0] == PLAIN_ESCAPE && at[1] == '"');
    at = nameless ? at : name(at, &step->name);
    if (!at)
        return STEP_DECLINE;
    step->rest = place_of(c, at);
    const struct macro *macro = macros_find(f, step->name);
    step->request = macro ? macro->request : NULL;
    if (!step->request)
        return STEP_CALL;
    request_function *perform = step->request->perform;
    if (perform == request_if || perform == request_if_else || perform == request_else)
        return condition(f, c, at);
    if (perform == request_define_string || perform == request_append_string)
        return string(c, at);
    if (step_compile_operands(at, c->end, step))
        return STEP_REQUEST;
    step->rest = place_of(c, at);
    return step->request->operands ? STEP_INDIRECT : STEP_DECLINE;
}

void step_compile(const struct formatter *f, const token *line, const token *end, struct step *step)
{
    struct compiler c = {.step = step, .line = line, .end = end};
    step->name = 0;
    step->requests_moved = f->macros.requests_moved;
    step->no_break = *line == '\'';
    step->interpolates = false;
    step->kind = control_line(f, &c);
}
