/* Whatever goes into the deflater comes back out of zlib. */
#include "sim/deflate.h"
#include "sim/huffman.h"
#include "tests/sim_support.h"

#include <zlib.h>

enum texture { BLANK, NOISE, PAGE_LIKE, SKEWED };

static void make_bytes(struct buffer *data, enum texture texture, size_t length, uint64_t *seed)
{
    while (data->length < length) {
        int byte = texture == BLANK ? 255 : roll(seed, 256);
        /* Each byte half as common as the last, which asks for code words that are too long. */
        if (texture == SKEWED)
            for (byte = 0; roll(seed, 2) == 0;)
                byte++;
        int count = texture == PAGE_LIKE ? roll(seed, 600) : 1;
        size_t distance = 1 + (size_t)roll(seed, roll(seed, 2) ? 40000 : 1);
        buffer_add_byte(data, (char)byte);
        for (; count > 1 && distance <= data->length; count--)
            buffer_add_byte(data, data->bytes[data->length - distance]);
    }
    data->length = length;
}

/* Returns the compressed size, or 0 if the bytes did not come back. */
static size_t round_trip(enum texture texture, size_t length)
{
    uint64_t seed = length;
    struct buffer data = {0};
    struct buffer packed = {0};
    make_bytes(&data, texture, length, &seed);
    struct deflater *deflater = deflater_new(&packed);
    for (size_t at = 0, piece = 0; at < length; at += piece) {
        piece = 1 + (size_t)roll(&seed, 50000);
        piece = piece < length - at ? piece : length - at;
        deflater_add(deflater, (const uint8_t *)data.bytes + at, piece);
    }
    deflater_finish(deflater);

    uLongf unpacked_length = length + 1;
    Bytef *unpacked = memory_new(unpacked_length, 1);
    bool same =
        uncompress(unpacked, &unpacked_length, (Bytef *)packed.bytes, packed.length) == Z_OK &&
        unpacked_length == length && memcmp(unpacked, buffer_string(&data), length) == 0;
    size_t size = same ? packed.length : 0;
    free(unpacked);
    buffer_free(&packed);
    buffer_free(&data);
    return size;
}

/* Counts that grow like Fibonacci's numbers make the deepest tree there is. */
static bool deep_code_is_cut_and_complete(void)
{
    enum { SYMBOLS = 30 };
    uint32_t counts[SYMBOLS] = {1, 1};
    for (int i = 2; i < SYMBOLS; i++)
        counts[i] = counts[i - 1] + counts[i - 2];
    struct huffman_code codes[SYMBOLS];
    huffman_build(codes, counts, SYMBOLS, HUFFMAN_LONGEST);
    unsigned space = 0;
    for (int i = 0; i < SYMBOLS; i++) {
        if (codes[i].length == 0 || codes[i].length > HUFFMAN_LONGEST)
            return false;
        space += 1U << (HUFFMAN_LONGEST - codes[i].length);
    }
    return space == 1U << HUFFMAN_LONGEST;
}

int main(void)
{
    static const char *const names[] = {"blank", "noise", "page-like", "skewed"};
    static const size_t lengths[] = {0, 1, 2, 3, 258, 259, 131071, 131072, 131073, 700001};
    struct tap tap = {0};
    for (enum texture texture = BLANK; texture <= SKEWED; texture++) {
        size_t passed = 0;
        while (passed < COUNT_OF(lengths) && round_trip(texture, lengths[passed]) > 0)
            passed++;
        if (!tap_ok(&tap, passed == COUNT_OF(lengths), "%s bytes come back", names[texture]))
            printf("# %zu bytes do not\n", lengths[passed]);
    }
    tap_ok(&tap, round_trip(BLANK, 1000000) - 1 < 2000, "blank paper shrinks 500 times");
    tap_ok(&tap, deep_code_is_cut_and_complete(),
           "a deep code is cut to length, and stays complete");
    return tap_finish(&tap);
}
