/* Steps: control lines compiled, so that a macro is not parsed again each time it runs.
 *
 * The reader is slow because it allows for anything: any token may be an escape, and each one moves
 * register hp. An ordinary control line can observe none of that. A step either has the whole
 * effect of its line, or declines having changed nothing, and the reader takes the line instead. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_STEP_H
#define GALLEY_FORMATTER_SHORTCUTS_STEP_H

#include "formatter/requests.h"
#include "formatter/shortcuts/operands.h"

enum step_kind {
    STEP_DECLINE,
    STEP_CALL, /* of a macro, or of a name that means nothing */
    STEP_REQUEST,
    STEP_INDIRECT, /* a request that can be compiled only once its line is expanded */
    STEP_STRING,   /* .ds and .as */
    STEP_CONDITION,
};

enum step_test { TEST_TRUE, TEST_NUMBER, TEST_STRINGS, TEST_ELSE };

/* One side of a comparison of strings. */
struct step_side {
    enum { SIDE_LITERAL, SIDE_ARGUMENT, SIDE_REGISTER, SIDE_EXPANDED } kind;
    roff_name name; /* of the register */
    uint32_t start, end;
};

struct step_condition {
    enum step_test test;
    bool negated;
    bool has_else; /* .ie */
    struct step_side sides[2];
    uint32_t body; /* where it begins, or 0 if the reader must find that */
    /* Where skipping it ended, or 0, and registers.removals at the time. */
    uint32_t skip_end;
    uint64_t skip_removals;
};

/* Places are counted in tokens from the control character. */
struct step {
    enum step_kind kind;
    roff_name name; /* to call, or of the string */
    bool no_break;
    const struct request *request; /* NULL if the name is not one */
    uint64_t requests_moved;       /* as in struct macros, when it was compiled */
    uint32_t rest;                 /* the first place not compiled */
    struct step_condition condition;
    struct operands operands;
};

/* The cursor begins with a control character and ends with a newline. */
void step_compile(const struct formatter *f, const struct cursor *line, struct step *step);

/* False if it declines. */
bool step_branch(struct formatter *f, struct step *step, const token *line);

/* Takes lines, in place of the main loop, until it comes to one that needs the reader. */
void steps_perform(struct formatter *f);

#endif
