/* UTF-8, one character at a time. */
#ifndef GALLEY_BASE_UTF8_H
#define GALLEY_BASE_UTF8_H

#include "base/buffer.h"

#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4, UNICODE_REPLACEMENT = 0xFFFD };

/* Returns the length of the well-formed sequence that starts the bytes, or 0 if there is none. */
size_t utf8_decode(const void *bytes, size_t length, uint32_t *code_point);

void utf8_append(struct buffer *buffer, uint32_t code_point);

#endif
