/* Short cuts for what reads the rest of a line in copy mode. Register hp starts again at the
 * newline, so nothing need be measured. Each returns false, having read no part of a line, if it
 * needs the reader. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_WHOLE_LINES_H
#define GALLEY_FORMATTER_SHORTCUTS_WHOLE_LINES_H

#include "formatter/state.h"

/* A suspended frame can see which numbers are interpolated meanwhile: see enum store. */
static inline bool whole_lines_allowed(const struct formatter *f)
{
    return f->reader.plain_syntax && !f->reader.held && !f->input.frame->shares_store;
}

/* Whether the rest of the line lies in one piece in a macro or a file. The functions below that are
 * given a place in the line need this to hold. */
static inline bool whole_lines_ahead(const struct formatter *f)
{
    const struct cursor *cursor = f->input.active;
    return whole_lines_allowed(f) && cursor->next != cursor->end &&
           cursor->end[-1] == CODE_NEWLINE && !f->input.frame->generating;
}

/* Reads up to and including this newline, but leaves reader.line_ended to the caller. */
static inline void whole_lines_end(struct formatter *f, const token *newline)
{
    struct cursor *cursor = f->input.active;
    cursor->next = newline + 1;
    f->reader.last_advance = *predefined(f, REGISTER_HP) = 0;
    if (cursor != &f->input.frame->body.cursor)
        *predefined(f, REGISTER_INPUT_LINE) = wrap16(*predefined(f, REGISTER_INPUT_LINE) + 1);
}

/* As call_collect_arguments. */
bool whole_lines_arguments(struct formatter *f, const token *from);

/* Pushes the text of a string on the scratch stack. */
bool whole_lines_string(struct formatter *f, const token *from);

/* Pushes the next line there for a macro's body, unless it may be the one that ends the body. */
bool whole_lines_body(struct formatter *f, roff_name terminator);

/* Skips the body of a condition, and adds the expansion traits of what it skips. It may give up
 * between two lines, with *depth blocks open. */
bool whole_lines_skip(struct formatter *f, size_t *depth, unsigned *traits);

#endif
