#include "sim/deflate_block.h"

#include "sim/huffman.h"

enum {
    END_OF_BLOCK = 256,
    FIRST_LENGTH = 257,
    LENGTH_SYMBOLS = 286,
    DISTANCE_SYMBOLS = 30,
    HEADER_SYMBOLS = 19,
    HEADER_LONGEST = 7,
    DYNAMIC_BLOCK = 2,
    HEADER_ROOM = 512,
    TOKEN_ROOM = 6, /* bytes: 15 + 5 + 15 + 13 bits at most */
};

/* A symbol, and the bits that follow it to pick a value from its range. */
struct ranged {
    unsigned symbol;
    unsigned extra, extra_bits;
};

struct block {
    struct ranged lengths[DEFLATE_LONGEST + 1];
    struct huffman_code codes[LENGTH_SYMBOLS + DISTANCE_SYMBOLS];
};

/* The writer's state, apart from the buffer so that it can stay in registers. */
struct bits {
    uint8_t *next;
    uint64_t pending;
    unsigned count;
};

static unsigned highest_bit(unsigned value)
{
#ifdef __GNUC__
    return 31 - (unsigned)__builtin_clz(value);
#else
    unsigned bit = 0;
    while (value >>= 1)
        bit++;
    return bit;
#endif
}

/* Lengths and distances alike have 2 ** grain symbols for each power of two. */
static struct ranged find_range(unsigned value, unsigned grain)
{
    unsigned extra_bits = highest_bit(value | 1U << grain) - grain;
    return (struct ranged){(extra_bits << grain) + (value >> extra_bits),
                           value & ((1U << extra_bits) - 1), extra_bits};
}

static struct ranged distance_range(unsigned distance)
{
    struct ranged range = find_range(distance - 1, 1);
    range.symbol += LENGTH_SYMBOLS;
    return range;
}

static void tabulate_lengths(struct block *block)
{
    for (unsigned length = DEFLATE_SHORTEST; length < DEFLATE_LONGEST; length++) {
        block->lengths[length] = find_range(length - DEFLATE_SHORTEST, 2);
        block->lengths[length].symbol += FIRST_LENGTH;
    }
    block->lengths[DEFLATE_LONGEST] = (struct ranged){LENGTH_SYMBOLS - 1, 0, 0};
}

static void choose_codes(struct block *block, const struct deflate_token *tokens, size_t count)
{
    uint32_t counts[LENGTH_SYMBOLS + DISTANCE_SYMBOLS] = {[END_OF_BLOCK] = 1};
    for (size_t i = 0; i < count; i++) {
        if (tokens[i].distance) {
            counts[block->lengths[tokens[i].value].symbol]++;
            counts[distance_range(tokens[i].distance).symbol]++;
        } else {
            counts[tokens[i].value]++;
        }
    }
    huffman_build(block->codes, counts, LENGTH_SYMBOLS, HUFFMAN_LONGEST);
    huffman_build(block->codes + LENGTH_SYMBOLS, counts + LENGTH_SYMBOLS, DISTANCE_SYMBOLS,
                  HUFFMAN_LONGEST);
}

/* At most 32 bits at a time. */
static inline void put(struct bits *bits, uint64_t value, unsigned count)
{
    bits->pending |= value << bits->count;
    bits->count += count;
    /* Storing four bytes whether or not they are due saves a branch that cannot be predicted. */
    bits->next[0] = (uint8_t)bits->pending;
    bits->next[1] = (uint8_t)(bits->pending >> 8);
    bits->next[2] = (uint8_t)(bits->pending >> 16);
    bits->next[3] = (uint8_t)(bits->pending >> 24);
    unsigned whole = bits->count & ~7U;
    bits->next += whole / 8;
    bits->pending >>= whole;
    bits->count -= whole;
}

static inline void put_ranged(struct bits *bits, const struct block *block, struct ranged range)
{
    struct huffman_code code = block->codes[range.symbol];
    put(bits, code.bits | (uint64_t)range.extra << code.length, code.length + range.extra_bits);
}

/* Every length is spelt out: a page uses nearly all symbols, so runs would save little. */
static void put_header(struct bits *bits, const struct block *block, bool last)
{
    static const uint8_t order[HEADER_SYMBOLS] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                  11, 4,  12, 3, 13, 2, 14, 1, 15};
    uint32_t counts[HEADER_SYMBOLS] = {0};
    for (size_t i = 0; i < COUNT_OF(block->codes); i++)
        counts[block->codes[i].length]++;
    struct huffman_code codes[HEADER_SYMBOLS];
    huffman_build(codes, counts, HEADER_SYMBOLS, HEADER_LONGEST);

    put(bits, last, 1);
    put(bits, DYNAMIC_BLOCK, 2);
    put(bits, LENGTH_SYMBOLS - FIRST_LENGTH, 5);
    put(bits, DISTANCE_SYMBOLS - 1, 5);
    put(bits, HEADER_SYMBOLS - 4, 4);
    for (size_t i = 0; i < HEADER_SYMBOLS; i++)
        put(bits, codes[order[i]].length, 3);
    for (size_t i = 0; i < COUNT_OF(block->codes); i++)
        put(bits, codes[block->codes[i].length].bits, codes[block->codes[i].length].length);
}

void deflate_write_block(struct bit_writer *writer, const struct deflate_token *tokens,
                         size_t count, bool last)
{
    struct block block;
    tabulate_lengths(&block);
    choose_codes(&block, tokens, count);

    uint8_t *start = (uint8_t *)buffer_reserve(writer->out, HEADER_ROOM + count * TOKEN_ROOM);
    struct bits bits = {start, writer->pending, writer->count};
    put_header(&bits, &block, last);
    for (size_t i = 0; i < count; i++) {
        if (tokens[i].distance) {
            put_ranged(&bits, &block, block.lengths[tokens[i].value]);
            put_ranged(&bits, &block, distance_range(tokens[i].distance));
        } else {
            put_ranged(&bits, &block, (struct ranged){tokens[i].value, 0, 0});
        }
    }
    put_ranged(&bits, &block, (struct ranged){END_OF_BLOCK, 0, 0});
    if (last)
        put(&bits, 0, (8 - bits.count) % 8);
    writer->out->length += (size_t)(bits.next - start);
    writer->pending = bits.pending;
    writer->count = bits.count;
}
