/* From the arguments on a control line to terms. The parsers return where they stopped, or NULL. */
#include "formatter/arithmetic.h"
#include "formatter/requests.h"
#include "formatter/shortcuts/operands.h"
#include "formatter/shortcuts/scan.h"

struct compiler {
    struct operands *into;
    const token *end;
    int count;
};

static struct compiler begin(struct operands *into, const token *end)
{
    into->interpolates = false;
    into->terms[0].kind = TERM_NONE;
    return (struct compiler){.into = into, .end = end};
}

/* Passes on the place after the term's text, unless there is none or no room. */
static const token *add_term(struct compiler *c, struct term term, const token *after)
{
    if (!after || c->count == MOST_TERMS - 1)
        return NULL;
    c->into->terms[c->count++] = term;
    c->into->terms[c->count].kind = TERM_NONE;
    c->into->interpolates |= term.kind == TERM_REGISTER || term.kind == TERM_STRING;
    return after;
}

static const token *parse_digits(const token *at, int32_t *value)
{
    for (; *at >= '0' && *at <= '9'; at++)
        *value = wrap32((int64_t)*value * 10 + (*at - '0'));
    return at;
}

static const token *parse_decimal(const token *at, struct term *term)
{
    const token *point = parse_digits(at, &term->value);
    const token *end = *point == '.' ? parse_digits(point + 1, &term->value) : point;
    term->kind = TERM_DIGITS;
    term->decimals = (uint8_t)(end > point ? end - point - 1 : 0);
    return end > at && end - point <= UINT8_MAX ? end : NULL;
}

/* A step has passed its own line by the time it looks, so it cannot have the line number. */
static const token *parse_register(const token *at, const token *end, struct term *term)
{
    roff_name name = 0;
    at = scan_register_name(at + 2, end, &name);
    term->kind = TERM_REGISTER;
    term->value = name;
    return name == NAME('.', 'c') || name == NAME('c', '.') ? NULL : at;
}

static const token *parse_sequence(struct compiler *c, const token *at);

static const token *parse_operand(struct compiler *c, const token *at, enum operation operation)
{
    struct term term = {.kind = TERM_OPEN, .operation = (uint8_t)operation};
    if (*at == '(') {
        at = add_term(c, term, at + 1);
        at = at ? parse_sequence(c, at) : NULL;
        return at && *at == ')' ? at + 1 : NULL;
    }
    at = scan_is_escape(at, 'n') ? parse_register(at, c->end, &term) : parse_decimal(at, &term);
    if (at && unit_is_letter(*at))
        term.unit = (uint8_t)*at++;
    return add_term(c, term, at);
}

static const token *parse_sequence(struct compiler *c, const token *at)
{
    bool is_signed = *at == '+' || *at == '-';
    at = parse_operand(c, at + is_signed, is_signed ? operation_named((int)*at) : OPERATION_NONE);
    while (at && *at < NAME_BASE && operation_named((int)*at) != OPERATION_NONE) {
        enum operation operation = operation_named((int)*at++);
        if (operation >= OPERATION_EQUAL && *at == '=') {
            operation = operation_or_equal(operation);
            at++;
        }
        at = parse_operand(c, at, operation);
    }
    return add_term(c, (struct term){.kind = TERM_CLOSE}, at);
}

/* A block's brace may end it too. */
static const token *parse_number(struct compiler *c, const token *at, token brace)
{
    int32_t count = 0;
    const token *end = parse_digits(at, &count);
    if (end > at && scan_ends_word(*end))
        return add_term(c, (struct term){.kind = TERM_COUNT, .value = count}, end);
    at = parse_sequence(c, at);
    return at && (scan_ends_word(*at) || *at == brace) ? at : NULL;
}

static const token *parse_name(struct compiler *c, const token *at, const struct request *request)
{
    roff_name name = 0;
    if (!scan_is_escape(at, '*')) {
        bool may_be_ligature = *at == 'f' && !request->takes_names;
        at = may_be_ligature ? NULL : scan_name(at, &name);
        return add_term(c, (struct term){.kind = TERM_NAME, .value = name}, at);
    }
    /* An earlier name may be that of the string, and be removed before this one is read. */
    at = c->into->terms[0].kind == TERM_NAME ? NULL : scan_escape_name(at + 2, c->end, &name);
    if (!at || *at != CODE_NEWLINE)
        return NULL;
    return add_term(c, (struct term){.kind = TERM_STRING, .value = name}, at);
}

const token *operands_compile(struct operands *into, const struct request *request, const token *at,
                              const token *end)
{
    struct compiler c = begin(into, end);
    const char *forms = request->operands;
    for (at = scan_spaces(at); forms && *forms && *at > CODE_SPACE; at = scan_spaces(at)) {
        at = *forms++ == OPERAND_NUMBER ? parse_number(&c, at, CODE_CLOSE_BLOCK)
                                        : parse_name(&c, at, request);
        if (!at)
            return NULL;
    }
    /* A closing brace could be taken for a name, or for a first number that is malformed. */
    if (forms && (!*forms || (c.count > 0 && *forms == OPERAND_NUMBER))) {
        while (*at == CODE_CLOSE_BLOCK || *at == CODE_SPACE)
            at++;
    }
    return *at == CODE_NEWLINE ? at : NULL;
}

const token *operands_compile_number(struct operands *into, const token *at, const token *end)
{
    struct compiler c = begin(into, end);
    return parse_number(&c, at, CODE_OPEN_BLOCK);
}
