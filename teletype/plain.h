/* Plain text: characters that are one byte in one cell, and gaps of a few whole spaces. That is
 * most of any line, and it can be written without following the carriage. */
#ifndef GALLEY_TELETYPE_PLAIN_H
#define GALLEY_TELETYPE_PLAIN_H

#include "base/buffer.h"
#include "base/token.h"
#include "teletype/table.h"

struct tty_plain {
    int cell;
    bool all_ascii;            /* every printable character is its own byte, and a gap a space */
    char bytes[CODE_LITERAL];  /* by code; 0 for a character that is not plain */
    uint8_t spaces[UINT8_MAX]; /* by length: how many make a short gap exactly, or 0 */
};

/* Zero it first. Gaps are not plain where they may be sent as tabs. */
void tty_plain_init(struct tty_plain *plain, const struct tty_table *table, bool output_tabs);

static inline bool tty_plain_is_character(const struct tty_plain *plain, token t)
{
    return t < TOKEN_ZERO_WIDTH && token_size(t) && token_is_character(t) &&
           plain->bytes[token_printed_code(t)];
}

/* These write a plain character and some that follow it in the same style, move *at past them, and
 * return how many cells that took. Underlined text stops at a gap. */
size_t tty_plain_write(const struct tty_plain *plain, const token **at, const token *end,
                       struct buffer *out);
size_t tty_plain_write_underlined(const struct tty_plain *plain, const token **at, const token *end,
                                  struct buffer *out);

/* False, having written nothing, if it is not a short gap. */
bool tty_plain_write_gap(const struct tty_plain *plain, int64_t length, struct buffer *out);

#endif
