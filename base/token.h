/* The unit of text inside the formatter, and of the lines it hands to a device.
 *
 * The low 9 bits are a code. Above them a character has its style (font, size and whether it is
 * under \z), and any other token has a signed value. Zero is no token. */
#ifndef GALLEY_BASE_TOKEN_H
#define GALLEY_BASE_TOKEN_H

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t token;

/* A glyph's code is its slot plus CODE_SPACE. The other codes under CODE_LITERAL keep their V7
 * values, since .tm and troff -a write them out as bytes. */
enum code {
    CODE_LEADER = 0x01,
    CODE_NOTHING = 0x04, /* skipped on input, so no character ever equals it */
    CODE_BACKSPACE = 0x08,
    CODE_TAB = 0x09,
    CODE_NEWLINE = 0x0A,
    CODE_COLON = 0x0B,            /* \: */
    CODE_HYPHEN_MARK = 0x14,      /* \% */
    CODE_CONTINUE = 0x15,         /* \c */
    CODE_PRINTABLE_ESCAPE = 0x16, /* \e */
    CODE_TROFF_FIXED_SPACE = 0x17,
    CODE_TRANSPARENT = 0x18, /* \! */
    CODE_ESCAPE = 0x1B,      /* the escape character, once recognised */
    CODE_OPEN_BLOCK = 0x1D,  /* \{ */
    CODE_CLOSE_BLOCK = 0x1E, /* \} */
    CODE_INVISIBLE = 0x1F,   /* \& */
    CODE_SPACE = 0x20,
    CODE_SIXTH_EM = 0x7F, /* \| */
    CODE_HYPHEN = 0x80,
    CODE_EM_DASH = 0x83,
    CODE_RULE = 0x84,
    CODE_MINUS = 0x88,
    CODE_FI = 0x89,
    CODE_FL = 0x8A,
    CODE_FF = 0x8B,
    CODE_FFI = 0x8C,
    CODE_FFL = 0x8D,
    CODE_ACUTE = 0x92,
    CODE_GRAVE = 0x93,
    CODE_UNDERRULE = 0x94,
    CODE_TWELFTH_EM = 0x96, /* \^ */
    CODE_NROFF_FIXED_SPACE = 0x97,
    CODE_ROOT_EXTENDER = 0xBE,
    CODE_BOX_RULE = 0xDF,
    CODE_LEFT_HAND = 0xE3,

    /* Added to an ASCII code: prints the same, but is never a control character or delimiter. */
    CODE_LITERAL = 0x100,

    CODE_FIRST_VALUED = 0x180,
    CODE_ACROSS = CODE_FIRST_VALUED, /* motion to the right, in device units */
    CODE_DOWN,                       /* motion down the page */
    CODE_EXTRA_SPACE,                /* \x: before the line if negative, otherwise after */
    CODE_MARK,                       /* \j: the register to set */
    CODE_LINE_SPACING,               /* in a diversion, that of the line about to end */
    CODE_REPEAT,                     /* how many times to read the next token */
    CODE_UNICODE,                    /* a code point not yet spelled in troff's characters */

    CODE_COUNT = 0x200,
};

enum {
    TOKEN_VALUE_SHIFT = 9,
    TOKEN_FONT_SHIFT = 9,
    TOKEN_SIZE_SHIFT = 11,
    TOKEN_FONT_MASK = 0x3 << TOKEN_FONT_SHIFT,
    TOKEN_SIZE_MASK = 0xF << TOKEN_SIZE_SHIFT,
    TOKEN_STYLE_MASK = TOKEN_FONT_MASK | TOKEN_SIZE_MASK,
    TOKEN_ZERO_WIDTH = 1 << 15,
    TOKEN_STYLE_COUNT = 64,
    MOTION_RANGE = 8192, /* V7 keeps 13 bits of a motion's length */
};

static inline int token_code(token t)
{
    return (int)(t % CODE_COUNT);
}

static inline bool token_is_character(token t)
{
    return token_code(t) < CODE_FIRST_VALUED;
}

static inline bool token_is_motion(token t)
{
    return token_code(t) == CODE_ACROSS || token_code(t) == CODE_DOWN;
}

/* The code that a character prints as, with CODE_LITERAL taken off. */
static inline int token_printed_code(token t)
{
    return (int)(t % CODE_LITERAL);
}

/* The same style with another code. */
static inline token token_recoded(token t, int code)
{
    return t - t % CODE_COUNT + (token)code;
}

/* Font positions count from 0 and sizes from 1. Size 0 is text that was read in copy mode and has
 * no style yet. */
static inline token token_style(int font, int size)
{
    return (token)font << TOKEN_FONT_SHIFT | (token)size << TOKEN_SIZE_SHIFT;
}

static inline int token_font(token t)
{
    return (int)((t & TOKEN_FONT_MASK) >> TOKEN_FONT_SHIFT);
}

static inline int token_size(token t)
{
    return (int)((t & TOKEN_SIZE_MASK) >> TOKEN_SIZE_SHIFT);
}

static inline unsigned token_style_index(token t)
{
    return (t & TOKEN_STYLE_MASK) >> TOKEN_FONT_SHIFT;
}

static inline token token_with_value(enum code code, int value)
{
    return (token)value << TOKEN_VALUE_SHIFT | (token)code;
}

static inline int token_value(token t)
{
    return (int32_t)t >> TOKEN_VALUE_SHIFT;
}

/* All ones for a motion across, and otherwise 0. The loops that every character goes through select
 * with this, since a branch at each word gap would be mispredicted. */
static inline int token_across_mask(token t)
{
    return -(token_code(t) == CODE_ACROSS);
}

/* V7 quirk: long motions wrap, so \h'20i' moves about an inch. */
static inline token token_motion(enum code direction, int64_t distance)
{
    return token_with_value(direction, (int)(distance % MOTION_RANGE));
}

/* V7 quirk: its registers and totals are PDP-11 words, and documents can see them overflow. */
static inline int16_t wrap16(int64_t value)
{
    return (int16_t)(uint16_t)value;
}

#endif
