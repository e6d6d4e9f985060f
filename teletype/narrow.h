/* The commonest part of a line, turned into bytes sixteen tokens at a time where the processor can
 * do that. */
#ifndef GALLEY_TELETYPE_NARROW_H
#define GALLEY_TELETYPE_NARROW_H

#include "base/token.h"

#include <stddef.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { NARROW_BLOCK = 16 };

#ifdef __SSE2__

/* Four codes, with the gap as a space. Any other token comes out under 0 or over 255, or as a code
 * that is not printable. */
static inline __m128i narrow_four(const token *in, __m128i style, __m128i gap)
{
    __m128i tokens = _mm_loadu_si128((const void *)in);
    __m128i is_gap = _mm_cmpeq_epi32(tokens, gap);
    return _mm_or_si128(_mm_andnot_si128(is_gap, _mm_xor_si128(tokens, style)),
                        _mm_and_si128(is_gap, _mm_set1_epi32(' ')));
}

/* Writes ASCII in the style as itself and the gap as a space, and returns how many tokens that
 * took. It may stop early, and may write a block beyond where it stops. */
static inline size_t narrow(char *out, const token *in, size_t count, token style, token gap)
{
    __m128i styles = _mm_set1_epi32((int)style);
    __m128i gaps = _mm_set1_epi32((int)gap);
    size_t done = 0;
    for (; count - done >= NARROW_BLOCK; done += NARROW_BLOCK) {
        const token *at = in + done;
        __m128i low =
            _mm_packs_epi32(narrow_four(at, styles, gaps), narrow_four(at + 4, styles, gaps));
        __m128i high =
            _mm_packs_epi32(narrow_four(at + 8, styles, gaps), narrow_four(at + 12, styles, gaps));
        __m128i bytes = _mm_packus_epi16(low, high);
        _mm_storeu_si128((void *)(out + done), bytes);
        /* Adding 1 puts DEL with the negative bytes. */
        __m128i other =
            _mm_cmplt_epi8(_mm_add_epi8(bytes, _mm_set1_epi8(1)), _mm_set1_epi8(' ' + 1));
        unsigned others = (unsigned)_mm_movemask_epi8(other);
        if (others)
            return done + (size_t)__builtin_ctz(others);
    }
    return done;
}

#else

static inline size_t narrow(char *out, const token *in, size_t count, token style, token gap)
{
    (void)out, (void)in, (void)count, (void)style, (void)gap;
    return 0;
}

#endif
#endif
