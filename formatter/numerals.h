/* Numbers written in the formats of .af. */
#ifndef GALLEY_FORMATTER_NUMERALS_H
#define GALLEY_FORMATTER_NUMERALS_H

#include <stdint.h>

enum { NUMERAL_PLAIN = 0, NUMERAL_UNPADDED = 1 /* as .af x 1 leaves it */ };

struct numeral {
    char bytes[UINT8_MAX + 2];
};

/* The format is one of the letters i, I, a and A, or else the least number of digits. The text
 * returned lies in the room. */
const char *numeral(struct numeral *room, int16_t value, uint8_t format);

#endif
