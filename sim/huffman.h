/* Prefix codes in the form that deflate (RFC 1951) uses. */
#ifndef GALLEY_SIM_HUFFMAN_H
#define GALLEY_SIM_HUFFMAN_H

#include <stdint.h>

enum { HUFFMAN_MOST_SYMBOLS = 286, HUFFMAN_LONGEST = 15 };

struct huffman_code {
    uint16_t bits; /* the first to be sent is the lowest */
    uint8_t length;
};

/* Makes a complete code, with no word longer than longest, for symbols seen that often. An unseen
 * symbol gets length 0, unless it is needed to make up two words. */
void huffman_build(struct huffman_code *codes, const uint32_t *counts, int symbols, int longest);

#endif
