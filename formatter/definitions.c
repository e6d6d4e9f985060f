#include "formatter/definitions.h"

#include "base/utf8.h"
#include "formatter/calls.h"
#include "formatter/requests.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/shortcuts/whole_lines.h"
#include "formatter/state.h"

#include <stdlib.h>

/* Having read a dot at the start of a line, stores what follows for as long as it matches the
 * terminator, and returns the first token that does not. Returns 0 if all of it matched. */
static token match_terminator(struct formatter *f, roff_name terminator)
{
    token t = reader_next(f);
    if (token_code(t) != terminator % NAME_BASE)
        return t;
    tokens_add(f, &f->scratch, t);
    t = reader_next(f);
    if (terminator >= NAME_BASE) {
        if (token_code(t) == terminator / NAME_BASE)
            return 0;
    } else {
        reader_put_back(f, t);
        bool name_goes_on = reader_name_character(f) != 0;
        reader_put_back(f, t);
        if (!name_goes_on)
            return 0;
    }
    /* V7 quirk: a near miss can be stored twice, so that ... becomes .... */
    tokens_add(f, &f->scratch, t);
    return reader_next(f);
}

/* Pushes a macro's body on the scratch stack, and returns the name that ended it. Only a dot can
 * begin that line, whatever the control character is. */
static roff_name read_body(struct formatter *f, bool keep)
{
    roff_name terminator = reader_name_argument(f);
    terminator = terminator ? terminator : '.';
    f->reader.copying = true;
    reader_skip_line(f);
    size_t start = f->scratch.count;
    for (;;) {
        f->reader.line_ended = false;
        size_t line_start = f->scratch.count = keep ? f->scratch.count : start;
        if (whole_lines_body(f, terminator))
            continue;
        token t = reader_next(f);
        if (token_code(t) == '.') {
            tokens_add(f, &f->scratch, t);
            t = match_terminator(f, terminator);
        }
        if (!t) {
            f->scratch.count = line_start;
            f->reader.copying = false;
            return terminator;
        }
        for (; token_code(t) != CODE_NEWLINE; t = reader_next(f)) {
            tokens_add(f, &f->scratch, t);
            run_copy(f, &f->scratch, 0);
        }
        tokens_add(f, &f->scratch, t);
    }
}

static void read_rest_of_line(struct formatter *f)
{
    for (token t = reader_next(f); token_code(t) != CODE_NEWLINE; t = reader_next(f)) {
        tokens_add(f, &f->scratch, t);
        run_copy(f, &f->scratch, 0);
    }
}

void definitions_store(struct formatter *f, roff_name name, size_t start, bool append)
{
    struct text *text = append ? macros_find_text(f, name) : NULL;
    if (text) {
        /* V7 quirk: the old end mark stays, which .pm counts and an eject takes for more text. */
        text_append(f, text, (const token[]){CODE_NOTHING}, 1);
    } else {
        text = macros_define(f, name);
    }
    if (f->scratch.count > start)
        text_append(f, text, f->scratch.items + start, f->scratch.count - start);
    f->scratch.count = start;
}

static void define_macro(struct formatter *f, bool append)
{
    roff_name name = reader_name_argument(f);
    if (!name)
        return;
    size_t start = f->scratch.count;
    f->ending.open_definition = name;
    roff_name terminator = read_body(f, true);
    f->ending.open_definition = 0;
    definitions_store(f, name, start, append);
    if (terminator != '.')
        call_by_name(f, terminator);
}

static void define_string(struct formatter *f, bool append)
{
    roff_name name = reader_name_argument(f);
    if (!name)
        return;
    size_t start = f->scratch.count;
    f->reader.copying = true;
    if (reader_has_argument(f)) {
        reader_accept(f, '"');
        read_rest_of_line(f);
    }
    f->reader.copying = false;
    definitions_store(f, name, start, append);
}

void request_define(struct formatter *f)
{
    define_macro(f, false);
}

void request_append(struct formatter *f)
{
    define_macro(f, true);
}

void request_define_string(struct formatter *f)
{
    define_string(f, false);
}

void request_append_string(struct formatter *f)
{
    define_string(f, true);
}

void request_ignore(struct formatter *f)
{
    size_t start = f->scratch.count;
    roff_name terminator = read_body(f, false);
    f->scratch.count = start;
    if (terminator != '.')
        call_by_name(f, terminator);
}

/* V7 quirk: each token is written as its low byte, so \- and the like come out as private codes. */
static void write_message(struct formatter *f, size_t start)
{
    struct buffer message = {0};
    tokens_add(f, &f->scratch, CODE_NEWLINE);
    for (size_t i = start; i < f->scratch.count; i++) {
        token t = f->scratch.items[i];
        char byte = (char)(token_is_motion(t) ? abs(token_value(t)) : token_printed_code(t));
        if (token_code(t) == CODE_UNICODE)
            utf8_append(&message, (uint32_t)token_value(t));
        else if (byte)
            buffer_add_byte(&message, byte);
        else
            break;
    }
    f->scratch.count = start;
    (void)fwrite(buffer_string(&message), 1, message.length, f->diag->stream);
    buffer_free(&message);
}

void request_message(struct formatter *f)
{
    size_t start = f->scratch.count;
    f->reader.copying = true;
    reader_has_argument(f);
    read_rest_of_line(f);
    f->reader.copying = false;
    output_flush(f);
    write_message(f, start);
}

void request_abort(struct formatter *f)
{
    f->reader.copying = true;
    if (!reader_has_argument(f)) {
        output_flush(f);
        (void)fputs("User Abort.", f->diag->stream);
    }
    request_message(f);
    ending_abort(f);
}
