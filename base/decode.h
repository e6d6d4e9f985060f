/* Turns text as it is saved today into UTF-8 whose lines end in a line feed. */
#ifndef GALLEY_BASE_DECODE_H
#define GALLEY_BASE_DECODE_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum encoding {
    ENCODING_GUESS,
    ENCODING_UTF8, /* a stray byte is read as Windows-1252 */
    ENCODING_UTF16LE,
    ENCODING_UTF16BE,
    ENCODING_WINDOWS_1252,
    ENCODING_7BIT, /* as V7: the top bit is dropped and a carriage return ends no line */
};

/* For help texts and messages. */
#define ENCODING_NAMES "auto, utf-8, utf-16le, utf-16be, windows-1252, latin-1 or 7bit"

/* Reads the argument of --encoding. */
bool encoding_from_name(const char *name, enum encoding *encoding);

/* A file's first lines decide. Among line feeds a carriage return is dropped, as V7 did. */
enum line_ending { LINE_ENDING_UNKNOWN, LINE_ENDING_FEED, LINE_ENDING_RETURN };

/* Zero it and set the encoding to begin. */
struct decoder {
    enum encoding encoding;
    bool started; /* the place for a byte-order mark is past */
    enum line_ending line_ending;
    bool after_return; /* so a line feed here is the second half of CR LF */

    /* Western text has no long runs of high bytes, and other code pages have little else. */
    bool guessed_western;
    int high_bytes;    /* in a row */
    size_t doubted_at; /* the text's length at the first such run, or 0; the caller may clear it */
};

/* Appends the decoded bytes to text and returns how many it used. It leaves over only a character
 * cut short, and not even that at the end of the file. */
size_t decode(struct decoder *decoder, const uint8_t *bytes, size_t length, bool at_end,
              struct buffer *text);

#endif
