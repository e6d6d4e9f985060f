/* Ossanna's hyphenation: a list of exceptions, then common endings, then the odds of letter pairs.
 * The data and the rules for applying them are in the two hyphenation tables. */
#ifndef GALLEY_FORMATTER_HYPHENATION_H
#define GALLEY_FORMATTER_HYPHENATION_H

#include "base/buffer.h"
#include "formatter/tokens.h"

/* Bits of the argument of .hy. */
enum hyphenation_mode {
    HYPHENATE_NOT_BEFORE_TRAP = 2,
    HYPHENATE_NOT_LAST_TWO = 4,
    HYPHENATE_NOT_FIRST_TWO = 8,
};

enum { EXCEPTION_BUCKETS = 256 };

struct hyphenation {
    int threshold;
    size_t exception_count;
    struct exception *exceptions[EXCEPTION_BUCKETS]; /* chains, by a hash of the letters */
    struct buffer letters;                           /* of the word in hand, in lower case */
};

void hyphenation_init(struct formatter *f);
void hyphenation_free(struct formatter *f);

/* An ASCII letter in lower case; otherwise 0. */
char hyphenation_letter(token t);

/* Finds the breaks of the current word, if it is one run of five letters or more. */
void hyphenate(struct formatter *f);

#endif
