/* Invoking requests and macros. */
#ifndef GALLEY_FORMATTER_CALLS_H
#define GALLEY_FORMATTER_CALLS_H

#include "formatter/tokens.h"

enum {
    CALL_MOST_ARGUMENTS = 19,    /* V7 quirk: register .$ stops here */
    CALL_OVERWRITTEN_PLACE = 71, /* see call_note_empty_string */
};

/* Runs a request, or starts a macro, on the rest of the line. */
void call_by_name(struct formatter *f, roff_name name);

/* Starts a macro with no arguments. False if the name is a request's or means nothing. */
bool call_trap(struct formatter *f, roff_name name);

/* Reads the rest of the line into the arguments for the next frame. */
void call_collect_arguments(struct formatter *f);

/* V7 quirk: a string interpolated among a macro's arguments puts its frame on top of their 72nd
 * character, counting one more for the end of each. If the string has text V7 gives up, but an
 * empty one just ends that argument there, and the printed manual shows it. */
void call_note_empty_string(struct formatter *f);

#endif
