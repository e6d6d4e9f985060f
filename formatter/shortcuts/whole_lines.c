#include "formatter/shortcuts/whole_lines.h"

#include "formatter/calls.h"
#include "formatter/shortcuts/expansion.h"
#include "formatter/shortcuts/scan.h"

/* Adds one argument at *out, and returns where the next may begin. */
static const token *split_argument(const token *at, token **out)
{
    token *next = *out;
    if (*at != '"') {
        while (*at != CODE_SPACE && *at != CODE_NEWLINE)
            *next++ = *at++;
    } else {
        for (at++; *at != CODE_NEWLINE; *next++ = *at++) {
            if (*at == '"' && *++at != '"')
                break;
        }
    }
    *out = next;
    return at;
}

bool whole_lines_arguments(struct formatter *f, const token *from)
{
    struct arguments *arguments = &f->input.collected;
    struct expansion text;
    const token *end = expansion_of_line(f, from, &text);
    if (!end)
        return false;
    arguments->tokens.count = 0;
    token *start = tokens_reserve(f, &arguments->tokens, text.count);
    token *out = start;
    int count = 0;
    for (const token *at = scan_spaces(text.items);
         *at != CODE_NEWLINE && count < CALL_MOST_ARGUMENTS; at = scan_spaces(at), count++) {
        uint32_t begun = (uint32_t)(out - start);
        at = split_argument(at, &out);
        if (count < NUMBERED_ARGUMENTS) {
            arguments->starts[count] = begun;
            arguments->ends[count] = (uint32_t)(out - start);
        }
    }
    arguments->count = count;
    arguments->ordinary = !(text.traits & EXPANSION_ACTIVE);
    arguments->inert = !(text.traits & (EXPANSION_DEFERRED | EXPANSION_BRACES));
    arguments->tokens.count = (size_t)(out - start);
    whole_lines_end(f, end);
    return true;
}

bool whole_lines_string(struct formatter *f, const token *from)
{
    struct expansion text;
    const token *end = expansion_of_line(f, from, &text);
    if (!end)
        return false;
    const token *at = scan_spaces(text.items);
    at += *at == '"';
    tokens_add_all(f, &f->scratch, at, text.count - (size_t)(at - text.items));
    whole_lines_end(f, end);
    return true;
}

bool whole_lines_body(struct formatter *f, roff_name terminator)
{
    if (!whole_lines_ahead(f))
        return false;
    struct expansion text;
    const token *end = expansion_of_line(f, f->input.active->next, &text);
    if (!end || (text.items[0] == '.' && text.items[1] == terminator % NAME_BASE))
        return false;
    tokens_add_all(f, &f->scratch, text.items, text.count + 1);
    whole_lines_end(f, end);
    return true;
}

/* Once the outermost block closes, no more braces count. */
static size_t follow_braces(const struct expansion *text, size_t depth)
{
    for (size_t i = 0; i < text->count; i++) {
        if (text->items[i] == CODE_OPEN_BLOCK)
            depth++;
        else if (text->items[i] == CODE_CLOSE_BLOCK && depth > 0 && --depth == 0)
            break;
    }
    return depth;
}

bool whole_lines_skip(struct formatter *f, size_t *depth, unsigned *traits)
{
    while (whole_lines_ahead(f)) {
        struct expansion text;
        const token *end = expansion_of_line(f, f->input.active->next, &text);
        if (!end)
            break;
        *traits |= text.traits;
        if (text.traits & EXPANSION_BRACES)
            *depth = follow_braces(&text, *depth);
        whole_lines_end(f, end);
        if (*depth == 0)
            return true;
    }
    return false;
}
