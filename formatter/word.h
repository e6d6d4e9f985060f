/* The word being collected in fill mode, with the spaces before it. */
#ifndef GALLEY_FORMATTER_WORD_H
#define GALLEY_FORMATTER_WORD_H

#include "formatter/tokens.h"

/* Indexes of the tokens before which a word may be broken, ended by a 0.
 *
 * V7 quirk: the place to write the next is shared by all environments (filling.next_break). A word
 * that \c leaves open while another environment sets text so loses breaks, or inherits some from
 * the word before it. */
struct breaks {
    size_t *items;
    size_t capacity;
};

enum break_source {
    BREAKS_UNSOUGHT,
    BREAKS_FORBIDDEN, /* by a leading \% */
    BREAKS_TYPED,     /* after dashes and at \% */
    BREAKS_FOUND,     /* by hyphenation, among the letters from first_letter to last_letter */
};

struct word {
    struct tokens tokens;
    size_t placed; /* tokens already moved to a line */
    int64_t width; /* of the rest, as it was when read */
    bool open;     /* it ended in \c, and the next text line continues it */

    enum break_source source;
    struct breaks breaks;
    size_t first_letter, last_letter;
};

static inline bool word_is_waiting(const struct word *word)
{
    return word->placed < word->tokens.count;
}

void word_add_break(struct formatter *f, size_t index);

/* Only its very last character counts, and only at the end of an input line. */
bool word_ends_sentence(token last);

/* Reads the next word of a text line. False if the line ended first, or ends in \c. */
bool word_read(struct formatter *f);

/* Adds what a run has read of the word and the gap before it. */
void word_resume(struct formatter *f, const token *tokens, size_t count);

/* Ends a word that \c left open. */
void word_close(struct formatter *f);

/* Moves as much of the word to the line as fits. False if the line is then full. */
bool word_place(struct formatter *f);

#endif
