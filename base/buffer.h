/* A growing run of bytes. A zeroed struct is an empty buffer. */
#ifndef GALLEY_BASE_BUFFER_H
#define GALLEY_BASE_BUFFER_H

#include "base/compiler.h"

#include <stdarg.h>
#include <stddef.h>

struct buffer {
    char *bytes; /* not zero-terminated: see buffer_string */
    size_t length;
    size_t capacity;
};

/* Makes room for extra more bytes and returns where they go. The caller adds to length. */
char *buffer_reserve(struct buffer *buffer, size_t extra);

void buffer_add(struct buffer *buffer, const void *bytes, size_t length);
void buffer_add_string(struct buffer *buffer, const char *text);
PRINTF_LIKE(2, 3) void buffer_printf(struct buffer *buffer, const char *format, ...);
PRINTF_LIKE(2, 0) void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments);

void buffer_drop_front(struct buffer *buffer, size_t count);

/* The contents with a zero after them, valid until the next change. */
const char *buffer_string(struct buffer *buffer);

/* Leaves the buffer empty and reusable. */
void buffer_free(struct buffer *buffer);

static inline void buffer_add_byte(struct buffer *buffer, char byte)
{
    if (buffer->length == buffer->capacity)
        buffer_reserve(buffer, 1);
    buffer->bytes[buffer->length++] = byte;
}

#endif
