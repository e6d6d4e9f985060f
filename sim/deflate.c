#include "sim/deflate.h"

#include "base/memory.h"
#include "sim/deflate_block.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    WORD = sizeof(uint64_t),
    FRESH_BYTES = 3 * DEFLATE_FARTHEST, /* taken at a time, after that much history */
    WINDOW_BYTES = DEFLATE_FARTHEST + FRESH_BYTES,
    HASHED_BYTES = 4,
    HASH_BITS = 14,
    USEFUL_MATCH = 4,
    LONG_RUN = 32, /* not worth trying to beat */
    BLOCK_TOKENS = 1 << 15,
};

struct deflater {
    struct bit_writer writer;
    uLong checksum;

    /* History, then bytes not yet looked at, then room to read past them. */
    uint8_t window[WINDOW_BYTES + DEFLATE_LONGEST + WORD];
    size_t done, filled;
    size_t dropped; /* bytes of the stream before the window */

    /* Where some bytes were last seen: the low bits of their place in the stream. A stale entry
     * does no harm, as every match is checked. */
    uint16_t seen[1 << HASH_BITS];

    struct deflate_token tokens[BLOCK_TOKENS + WINDOW_BYTES];
    size_t token_count;
};

/* The first byte is the lowest on any machine, so that all make the same file. */
static inline uint64_t load(const uint8_t *bytes)
{
    return (uint64_t)bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 |
           (uint64_t)bytes[3] << 24 | (uint64_t)bytes[4] << 32 | (uint64_t)bytes[5] << 40 |
           (uint64_t)bytes[6] << 48 | (uint64_t)bytes[7] << 56;
}

static inline size_t low_zero_bytes(uint64_t word)
{
#ifdef __GNUC__
    return (size_t)__builtin_ctzll(word) / 8;
#else
    size_t count = 0;
    for (; (word & 0xFF) == 0; word >>= 8)
        count++;
    return count;
#endif
}

static inline size_t match_length(const uint8_t *here, size_t distance, size_t most)
{
    for (size_t length = 0; length < most; length += WORD) {
        uint64_t difference = load(here + length) ^ load(here + length - distance);
        if (difference) {
            length += low_zero_bytes(difference);
            return length < most ? length : most;
        }
    }
    return most;
}

/* Notes this place, and returns the distance to the last that began alike. */
static inline size_t swap_seen(struct deflater *deflater, size_t at)
{
    uint64_t start = load(deflater->window + at) << 8 * (WORD - HASHED_BYTES);
    uint16_t *seen = &deflater->seen[start * 0x9E3779B97F4A7C15U >> (64 - HASH_BITS)];
    uint16_t place = (uint16_t)(deflater->dropped + at);
    size_t distance = (uint16_t)(place - *seen);
    *seen = place;
    return distance;
}

static inline struct deflate_token best_token(struct deflater *deflater, size_t at)
{
    const uint8_t *here = deflater->window + at;
    size_t left = deflater->filled - at;
    size_t most = left < DEFLATE_LONGEST ? left : DEFLATE_LONGEST;
    size_t run = at > 0 ? match_length(here, 1, most) : 0;
    if (run < LONG_RUN) {
        size_t distance = swap_seen(deflater, at);
        bool in_reach = distance - 1 < DEFLATE_FARTHEST && distance <= at;
        size_t length = in_reach ? match_length(here, distance, most) : 0;
        if (length >= USEFUL_MATCH && length > run + 1)
            return (struct deflate_token){(uint16_t)length, (uint16_t)distance};
    }
    if (run >= DEFLATE_SHORTEST)
        return (struct deflate_token){(uint16_t)run, 1};
    return (struct deflate_token){*here, 0};
}

static void digest(struct deflater *deflater)
{
    size_t at = deflater->done;
    deflater->checksum =
        adler32(deflater->checksum, deflater->window + at, (uInt)(deflater->filled - at));
    struct deflate_token *next = deflater->tokens + deflater->token_count;
    while (at < deflater->filled) {
        struct deflate_token token = best_token(deflater, at);
        *next++ = token;
        at += token.distance ? token.value : 1;
    }
    deflater->token_count = (size_t)(next - deflater->tokens);
}

static void slide(struct deflater *deflater)
{
    digest(deflater);
    if (deflater->token_count >= BLOCK_TOKENS) {
        deflate_write_block(&deflater->writer, deflater->tokens, deflater->token_count, false);
        deflater->token_count = 0;
    }
    memcpy(deflater->window, deflater->window + FRESH_BYTES, DEFLATE_FARTHEST);
    deflater->dropped += FRESH_BYTES;
    deflater->done = deflater->filled = DEFLATE_FARTHEST;
}

struct deflater *deflater_new(struct buffer *out)
{
    struct deflater *deflater = memory_new(1, sizeof *deflater);
    deflater->writer.out = out;
    deflater->checksum = 1;
    buffer_add(out, "\x78\x01", 2); /* deflate with a 32 KB window, made in a hurry */
    return deflater;
}

void deflater_add(struct deflater *deflater, const uint8_t *bytes, size_t length)
{
    while (length > 0) {
        if (deflater->filled == WINDOW_BYTES)
            slide(deflater);
        size_t room = WINDOW_BYTES - deflater->filled;
        size_t taken = length < room ? length : room;
        memcpy(deflater->window + deflater->filled, bytes, taken);
        deflater->filled += taken;
        bytes += taken;
        length -= taken;
    }
}

void deflater_finish(struct deflater *deflater)
{
    digest(deflater);
    deflate_write_block(&deflater->writer, deflater->tokens, deflater->token_count, true);
    for (int shift = 24; shift >= 0; shift -= 8)
        buffer_add_byte(deflater->writer.out, (char)(deflater->checksum >> shift));
    free(deflater);
}
