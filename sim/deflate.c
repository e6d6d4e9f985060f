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
    HASHED_BYTES = 6,
    HASH_BITS = 14,
    USEFUL_MATCH = 4,
    TRIES = 4,        /* earlier places compared */
    NOTED_BYTES = 32, /* at the start of a match */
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
    uint16_t seen_before[DEFLATE_FARTHEST]; /* by place: the one before that began alike */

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

static inline uint16_t note_place(struct deflater *deflater, size_t at)
{
    uint64_t start = load(deflater->window + at) << 8 * (WORD - HASHED_BYTES);
    uint16_t *seen = &deflater->seen[start * 0x9E3779B97F4A7C15U >> (64 - HASH_BITS)];
    uint16_t place = (uint16_t)(deflater->dropped + at);
    deflater->seen_before[place % DEFLATE_FARTHEST] = *seen;
    *seen = place;
    return place;
}

static inline struct deflate_token find_match(struct deflater *deflater, size_t at, size_t most)
{
    struct deflate_token best = {USEFUL_MATCH - 1, 0};
    uint16_t place = note_place(deflater, at);
    uint16_t earlier = place;
    for (int i = 0; i < TRIES; i++) {
        earlier = deflater->seen_before[earlier % DEFLATE_FARTHEST];
        uint16_t distance = (uint16_t)(place - earlier);
        if (distance == 0 || distance > DEFLATE_FARTHEST || distance > at)
            break;
        size_t length = match_length(deflater->window + at, distance, most);
        if (length > best.value)
            best = (struct deflate_token){(uint16_t)length, distance};
    }
    return best;
}

/* A run is so cheap that nothing else is tried, and most of a page goes by in runs. */
static inline struct deflate_token best_token(struct deflater *deflater, size_t at)
{
    const uint8_t *here = deflater->window + at;
    size_t left = deflater->filled - at;
    size_t most = left < DEFLATE_LONGEST ? left : DEFLATE_LONGEST;
    size_t run = at > 0 ? match_length(here, 1, most) : 0;
    if (run >= DEFLATE_SHORTEST)
        return (struct deflate_token){(uint16_t)run, 1};
    struct deflate_token match = find_match(deflater, at, most);
    if (!match.distance)
        return (struct deflate_token){*here, 0};
    for (size_t i = 1; i < match.value && i < NOTED_BYTES; i++) {
        if (here[i] != here[i - 1])
            note_place(deflater, at + i);
    }
    return match;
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
