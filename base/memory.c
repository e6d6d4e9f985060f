#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 16 };

static _Noreturn void out_of_memory(void)
{
    (void)fputs("galley: out of memory\n", stderr);
    exit(2);
}

void *memory_new(size_t count, size_t item_size)
{
    void *items = calloc(count ? count : 1, item_size);
    if (!items)
        out_of_memory();
    return items;
}

void *memory_resize(void *items, size_t count, size_t item_size)
{
    if (count > SIZE_MAX / item_size)
        out_of_memory();
    void *moved = realloc(items, (count ? count : 1) * item_size);
    if (!moved)
        out_of_memory();
    return moved;
}

void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity)
        return items;
    size_t doubled = *capacity ? *capacity * 2 : FIRST_CAPACITY;
    *capacity = doubled > needed ? doubled : needed;
    return memory_resize(items, *capacity, item_size);
}

char *memory_copy_string(const char *text)
{
    return memory_copy_bytes(text, strlen(text));
}

char *memory_copy_bytes(const void *bytes, size_t length)
{
    char *copy = memory_new(length + 1, 1);
    if (length)
        memcpy(copy, bytes, length);
    return copy;
}
