#include "formatter/conditions.h"

#include "formatter/requests.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"

/* Both strings are formatted, from the same font and size, and must agree in style too. */
static bool strings_match(struct formatter *f, int delimiter)
{
    struct tokens *first = &f->scratch;
    size_t start = first->count;
    struct type_choice type = f->env->type;
    *predefined(f, REGISTER_HP) = 0;
    for (token t = reader_next_before(f, delimiter); t; t = reader_next_before(f, delimiter))
        tokens_add(f, first, t);

    size_t matched = start;
    bool differs = false;
    if (!f->reader.line_ended) {
        typeface_restore(f, &type);
        *predefined(f, REGISTER_HP) = 0;
        for (token t = reader_next_before(f, delimiter); t; t = reader_next_before(f, delimiter))
            differs = differs || matched == first->count || first->items[matched++] != t;
    }
    bool same = !differs && matched == first->count;
    first->count = start;
    typeface_restore(f, &type);
    return same;
}

static bool read_test(struct formatter *f)
{
    /* A number is tried first, and whatever the attempt has read is gone. */
    struct number number = expression_read(f);
    if (number.given)
        return number.value > 0;
    token t = reader_next(f);
    switch (token_code(t)) {
    case 'e':
        return *predefined(f, REGISTER_PAGE) % 2 == 0;
    case 'o':
        return *predefined(f, REGISTER_PAGE) % 2 != 0;
    case 'n':
        return !is_typesetter(f);
    case 't':
        return is_typesetter(f);
    case CODE_SPACE:
        return false;
    default:
        return !token_is_motion(t) && strings_match(f, token_code(t));
    }
}

static bool read_condition(struct formatter *f)
{
    reader_has_argument(f);
    bool negated = reader_accept(f, '!');
    return read_test(f) != negated;
}

/* Its closing brace is left to be an invisible character. */
void conditions_take_body(struct formatter *f)
{
    token t = 0;
    do {
        *predefined(f, REGISTER_HP) = 0;
        t = reader_next(f);
    } while (token_code(t) == CODE_SPACE || token_code(t) == CODE_OPEN_BLOCK);
    reader_put_back(f, t);
    f->reader.keep_line = true;
}

/* In copy mode, so registers still step and strings may supply braces. */
void conditions_skip_body(struct formatter *f, size_t depth)
{
    f->reader.copying = true;
    for (;;) {
        run_copy(f, NULL, 0);
        int code = reader_next_code(f);
        if (code == CODE_OPEN_BLOCK)
            depth++;
        else if (code == CODE_NEWLINE && depth > 0)
            f->reader.line_ended = false;
        else if (code == CODE_NEWLINE || (code == CODE_CLOSE_BLOCK && depth > 0 && --depth == 0))
            break;
    }
    f->reader.copying = false;
}

void conditions_expect_else(struct formatter *f, bool taken)
{
    struct buffer *else_branches = &f->conditions.else_branches;
    if (else_branches->length == LIMIT_STORED_TEXT)
        report_limit(f, "stored text", LIMIT_STORED_TEXT);
    buffer_add_byte(else_branches, (char)taken);
}

bool conditions_take_else(struct formatter *f)
{
    struct buffer *else_branches = &f->conditions.else_branches;
    return else_branches->length > 0 && else_branches->bytes[--else_branches->length];
}

static void branch(struct formatter *f, bool taken)
{
    if (taken)
        conditions_take_body(f);
    else
        conditions_skip_body(f, 0);
}

void request_if(struct formatter *f)
{
    branch(f, read_condition(f));
}

void request_if_else(struct formatter *f)
{
    bool taken = read_condition(f);
    branch(f, taken);
    conditions_expect_else(f, !taken);
}

void request_else(struct formatter *f)
{
    branch(f, conditions_take_else(f));
}
