/* How to write a Unicode character in the troff of 1979. */
#ifndef GALLEY_BASE_SPELLING_H
#define GALLEY_BASE_SPELLING_H

#include <stdint.h>

struct spelling {
    uint32_t code_point;
    char roff[12];  /* such as \(*a; for an accented letter, the letter */
    char accent[8]; /* roff text to strike over it, or empty */
};

/* NULL if the typesetter has nothing like it. The table is spellings.tsv. */
const struct spelling *spelling_find(uint32_t code_point);

/* The one character that equals base followed by a combining accent, or 0 if there is none. */
uint32_t spelling_combine(uint32_t base, uint32_t accent);

#endif
