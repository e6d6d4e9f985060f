/* Allocation that cannot fail: when memory runs out the program says so and exits with status 2. */
#ifndef GALLEY_BASE_MEMORY_H
#define GALLEY_BASE_MEMORY_H

#include "base/compiler.h"

#include <stddef.h>

/* Zero-filled room for count items. */
RETURNS_NONNULL void *memory_new(size_t count, size_t item_size);

/* Like realloc: any added room is uninitialised. */
RETURNS_NONNULL void *memory_resize(void *items, size_t count, size_t item_size);

/* Makes *capacity at least needed, doubling so that a run of appends takes linear time. */
RETURNS_NONNULL void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

RETURNS_NONNULL char *memory_copy_string(const char *text);

/* A zero-terminated copy of length bytes. */
RETURNS_NONNULL char *memory_copy_bytes(const void *bytes, size_t length);

#endif
