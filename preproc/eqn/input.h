/* The characters of a document: its files run together, with the text of definitions put in front
 * as they are used. The last line always ends in a newline. */
#ifndef GALLEY_PREPROC_EQN_INPUT_H
#define GALLEY_PREPROC_EQN_INPUT_H

#include "preproc/eqn/eqn.h"
#include "preproc/places.h"

/* Not a code point. */
enum { EQN_INPUT_END = 0x110000 };

/* A definition being read, as offsets in eqn_input.expanded. */
struct eqn_expansion {
    size_t start, next, end;
};

/* Zero it and set files and diag to begin. */
struct eqn_input {
    struct eqn_files files;
    struct diag *diag;

    struct source *source;
    struct source_piece unread; /* its file name is one of names */
    bool line_open;             /* the last piece did not end in a newline */
    bool ended;
    struct place_names names;

    struct buffer expanded;
    struct eqn_expansion *expansions; /* innermost last */
    size_t depth, expansion_capacity;

    /* The character last looked at in a file. */
    uint32_t latest;
    struct location where;
};

void eqn_input_free(struct eqn_input *input);

uint32_t eqn_input_peek(struct eqn_input *input);
uint32_t eqn_input_take(struct eqn_input *input);

/* Adds to text what comes before the next newline or stop (0 for none). Returns that
 * character, which is taken too, or EQN_INPUT_END. */
uint32_t eqn_input_take_until(struct eqn_input *input, uint32_t stop, struct buffer *text);

/* Has the text, and a space, read next. */
void eqn_input_expand(struct eqn_input *input, const char *text);

void eqn_input_drop_expansions(struct eqn_input *input);

#endif
