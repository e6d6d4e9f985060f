/* Literals and matches to the blocks of a deflate stream (RFC 1951). */
#ifndef GALLEY_SIM_DEFLATE_BLOCK_H
#define GALLEY_SIM_DEFLATE_BLOCK_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdint.h>

enum { DEFLATE_SHORTEST = 3, DEFLATE_LONGEST = 258, DEFLATE_FARTHEST = 32768 };

struct deflate_token {
    uint16_t value;    /* a byte, or the length of a match */
    uint16_t distance; /* 0 for a byte */
};

/* Zero it and set out to begin. */
struct bit_writer {
    struct buffer *out;
    uint64_t pending;
    unsigned count; /* of pending bits */
};

/* The last block also pads the output to a whole byte. */
void deflate_write_block(struct bit_writer *writer, const struct deflate_token *tokens,
                         size_t count, bool last);

#endif
