/* The words whose hyphenation .hw has given. */
#ifndef GALLEY_FORMATTER_EXCEPTIONS_H
#define GALLEY_FORMATTER_EXCEPTIONS_H

#include "formatter/tokens.h"

enum { EXCEPTION_BREAK_BEFORE = 0x80 };

struct exception {
    struct exception *next;
    size_t rank; /* in order of entry */
    size_t length;
    uint8_t letters[]; /* lower case, perhaps with EXCEPTION_BREAK_BEFORE */
};

/* The earliest entry that spells either length of the letters, or NULL. */
const struct exception *exceptions_find(const struct formatter *f, const char *letters,
                                        size_t length, size_t other_length);

void exceptions_free(struct formatter *f);

#endif
