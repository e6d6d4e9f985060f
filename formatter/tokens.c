#include "formatter/tokens.h"

#include "base/memory.h"
#include "formatter/state.h"

#include <stdlib.h>
#include <string.h>

enum { SMALLEST_CAPACITY = 8 };

void tokens_account(struct formatter *f, size_t count)
{
    if (f->stored_tokens + count > LIMIT_STORED_TEXT)
        report_limit(f, "stored text", LIMIT_STORED_TEXT);
    f->stored_tokens += count;
}

void tokens_grow(struct formatter *f, struct tokens *list, size_t extra)
{
    size_t capacity = list->count + extra + SMALLEST_CAPACITY;
    if (capacity < 2 * list->capacity)
        capacity = 2 * list->capacity;
    tokens_account(f, capacity - list->capacity);
    list->items = memory_resize(list->items, capacity, sizeof(token));
    list->capacity = capacity;
}

void tokens_add_all(struct formatter *f, struct tokens *list, const token *items, size_t count)
{
    if (count == 0)
        return;
    memcpy(tokens_reserve(f, list, count), items, count * sizeof(token));
    list->count += count;
}

void tokens_free(struct formatter *f, struct tokens *list)
{
    f->stored_tokens -= list->capacity;
    free(list->items);
    *list = (struct tokens){0};
}
