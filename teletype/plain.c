#include "teletype/plain.h"

#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { WIDEST_GAP = 8, LONGEST_RUN = 256, BLOCK = 16 };

void tty_plain_init(struct tty_plain *plain, const struct tty_table *table, bool output_tabs)
{
    plain->cell = table->cell;
    for (int slot = 1; slot < GLYPH_SLOTS; slot++) {
        const struct tty_character *character = &table->characters[slot];
        const char *bytes = character->bytes;
        if (character->cells == 1 && bytes && *bytes && (uint8_t)*bytes < TTY_PLOT && !bytes[1])
            plain->bytes[slot + CODE_SPACE] = *bytes;
    }
    bool gaps_are_spaces = table->space_width == table->cell && !output_tabs;
    for (int count = 1, gap = table->cell;
         gaps_are_spaces && count <= WIDEST_GAP && gap < UINT8_MAX; count++, gap += table->cell)
        plain->spaces[gap] = (uint8_t)count;
    plain->all_ascii = gaps_are_spaces;
    for (int code = '!'; code <= '~'; code++)
        plain->all_ascii &= plain->bytes[code] == code;
}

static inline size_t spaces_in(const struct tty_plain *plain, int64_t length)
{
    return length >= 0 && length < UINT8_MAX ? plain->spaces[length] : 0;
}

static inline size_t spaces_for(const struct tty_plain *plain, token t)
{
    if (token_code(t) == CODE_ACROSS)
        return spaces_in(plain, token_value(t));
    return token_code(t) == CODE_SPACE ? spaces_in(plain, plain->cell) : 0;
}

#ifdef __SSE2__

/* Four codes, with the gap as a space. Any other token comes out as no printable code. */
static inline __m128i four_codes(const token *in, __m128i style, __m128i gap)
{
    __m128i tokens = _mm_loadu_si128((const void *)in);
    __m128i is_gap = _mm_cmpeq_epi32(tokens, gap);
    return _mm_or_si128(_mm_andnot_si128(is_gap, _mm_xor_si128(tokens, style)),
                        _mm_and_si128(is_gap, _mm_set1_epi32(' ')));
}

/* Writes ASCII and single spaces a block at a time, always leaving a token over. Returns how many,
 * and may write a block beyond them. Compilers make this five times as long from plain C. */
static inline size_t write_blocks(const struct tty_plain *plain, char *out, const token *in,
                                  size_t count, token style)
{
    __m128i styles = _mm_set1_epi32((int)style);
    __m128i gaps = _mm_set1_epi32((int)token_with_value(CODE_ACROSS, plain->cell));
    size_t done = 0;
    for (; count - done > BLOCK && plain->all_ascii; done += BLOCK) {
        const token *at = in + done;
        __m128i bytes = _mm_packus_epi16(
            _mm_packs_epi32(four_codes(at, styles, gaps), four_codes(at + 4, styles, gaps)),
            _mm_packs_epi32(four_codes(at + 8, styles, gaps), four_codes(at + 12, styles, gaps)));
        _mm_storeu_si128((void *)(out + done), bytes);
        /* Adding 1 puts DEL with the negative bytes. */
        __m128i raised = _mm_add_epi8(bytes, _mm_set1_epi8(1));
        int unprintable = _mm_movemask_epi8(_mm_cmplt_epi8(raised, _mm_set1_epi8(' ' + 1)));
        if (unprintable)
            return done + (size_t)__builtin_ctz((unsigned)unprintable);
    }
    return done;
}

#endif

static inline const token *end_of_run(const token *at, const token *end)
{
    return end - at > LONGEST_RUN ? at + LONGEST_RUN : end;
}

size_t tty_plain_write(const struct tty_plain *plain, const token **at, const token *end,
                       struct buffer *out)
{
    const token *in = *at;
    end = end_of_run(in, end);
    token style = *in & TOKEN_STYLE_MASK;
    char *bytes = buffer_reserve(out, (size_t)(end - in) * WIDEST_GAP + BLOCK);
    size_t length = 0;
    for (; in < end; in++) {
#ifdef __SSE2__
        size_t done = write_blocks(plain, bytes + length, in, (size_t)(end - in), style);
        length += done;
        in += done;
#endif
        token code = *in ^ style;
        if (code < CODE_LITERAL && plain->bytes[code]) {
            bytes[length++] = plain->bytes[code];
        } else if (spaces_for(plain, *in)) {
            memset(bytes + length, ' ', WIDEST_GAP);
            length += spaces_for(plain, *in);
        } else {
            break;
        }
    }
    /* A gap is sent only when a character follows it. */
    for (; spaces_for(plain, in[-1]); in--)
        length -= spaces_for(plain, in[-1]);
    *at = in;
    out->length += length;
    return length;
}

size_t tty_plain_write_underlined(const struct tty_plain *plain, const token **at, const token *end,
                                  struct buffer *out)
{
    enum { BYTES_PER_CELL = 3 };
    const token *in = *at;
    end = end_of_run(in, end);
    token style = *in & TOKEN_STYLE_MASK;
    char *bytes = buffer_reserve(out, (size_t)(end - in) * BYTES_PER_CELL);
    for (; in < end && (*in ^ style) < CODE_LITERAL && plain->bytes[*in ^ style]; in++) {
        *bytes++ = '_';
        *bytes++ = '\b';
        *bytes++ = plain->bytes[*in ^ style];
    }
    size_t cells = (size_t)(in - *at);
    *at = in;
    out->length += cells * BYTES_PER_CELL;
    return cells;
}

bool tty_plain_write_gap(const struct tty_plain *plain, int64_t length, struct buffer *out)
{
    size_t spaces = spaces_in(plain, length);
    if (spaces)
        memset(buffer_reserve(out, WIDEST_GAP), ' ', WIDEST_GAP);
    out->length += spaces;
    return spaces > 0;
}
