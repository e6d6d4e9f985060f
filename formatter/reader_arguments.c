/* The pieces that requests and escapes read their arguments with. */
#include "formatter/reader.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"

int reader_next_code(struct formatter *f)
{
    return token_code(reader_next(f));
}

token reader_next_before(struct formatter *f, int delimiter)
{
    token t = reader_next(f);
    return token_code(t) == delimiter || token_code(t) == CODE_NEWLINE ? 0 : t;
}

void reader_put_back(struct formatter *f, token t)
{
    f->reader.held = t;
}

/* The code of the next token, which stays to be read. */
static inline int peek(struct formatter *f)
{
    f->reader.held = reader_next(f);
    return token_code(f->reader.held);
}

bool reader_accept(struct formatter *f, int code)
{
    if (peek(f) != code)
        return false;
    f->reader.held = 0;
    return true;
}

NEVER_INLINE static bool read_past_spaces(struct formatter *f)
{
    while (peek(f) == CODE_SPACE)
        f->reader.held = 0;
    return !f->reader.line_ended;
}

LINKER_INLINE bool reader_has_argument(struct formatter *f)
{
    return f->reader.operands || ((f->reader.held || !f->reader.line_ended) && read_past_spaces(f));
}

void reader_skip_past(struct formatter *f, int delimiter)
{
    while (reader_next_before(f, delimiter)) {
    }
}

NEVER_INLINE static void read_past_line(struct formatter *f)
{
    struct reader *reader = &f->reader;
    struct frame *frame = f->input.frame;
    reader->line_ended |= token_code(frame->lookahead) == CODE_NEWLINE;
    frame->lookahead = 0;
    *predefined(f, REGISTER_HP) = 0;
    bool was_copying = reader->copying;
    reader->copying = true;
    while (!reader->line_ended &&
           (f->ending.stage == ENDING_NOT_BEGUN || f->input.frame->depth > 0)) {
        reader_next(f);
        run_copy(f, NULL, 0);
    }
    reader->copying = was_copying;
}

LINKER_INLINE void reader_skip_line(struct formatter *f)
{
    f->reader.operands = NULL;
    if (f->reader.keep_line)
        return;
    f->reader.held = 0;
    if (!f->reader.line_ended || f->input.frame->lookahead)
        read_past_line(f);
    *predefined(f, REGISTER_HP) = 0;
}

int reader_name_character(struct formatter *f)
{
    bool had_no_ligatures = f->reader.no_ligatures;
    f->reader.no_ligatures = true;
    int code = peek(f);
    f->reader.no_ligatures = had_no_ligatures;
    if (code >= NAME_BASE || code == CODE_SPACE || code == CODE_NEWLINE)
        return 0;
    f->reader.held = 0;
    return code;
}

roff_name reader_name(struct formatter *f)
{
    int first = reader_name_character(f);
    return first ? NAME(first, reader_name_character(f)) : 0;
}

LINKER_INLINE roff_name reader_name_argument(struct formatter *f)
{
    const struct term *operand = f->reader.operands;
    if (operand) {
        reader_pass_operands(f, operand + 1);
        return operands_name(f, operand);
    }
    return reader_has_argument(f) ? reader_name(f) : 0;
}

roff_name reader_escape_name(struct formatter *f)
{
    roff_name written = run_escape_name(f, false);
    if (written)
        return written;
    int first = reader_name_character(f);
    if (first == '[')
        report_lint(f, "a name in [ ] is groff syntax; this troff takes [ as the name");
    return first == '(' ? reader_name(f) : NAME(first, 0);
}

int reader_character_argument(struct formatter *f, int fallback)
{
    if (!reader_has_argument(f))
        return fallback;
    token t = reader_next(f);
    return token_is_character(t) ? token_printed_code(t) : fallback;
}
