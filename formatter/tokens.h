/* Growing lists of tokens, and the two-character names of the language. */
#ifndef GALLEY_FORMATTER_TOKENS_H
#define GALLEY_FORMATTER_TOKENS_H

#include "base/token.h"

#include <stddef.h>

struct formatter;

struct tokens {
    token *items;
    size_t count, capacity;
};

/* The part of some list that is still to be read. */
struct cursor {
    const token *next, *end;
};

/* Counts storage about to be taken against LIMIT_STORED_TEXT. */
void tokens_account(struct formatter *f, size_t count);

void tokens_grow(struct formatter *f, struct tokens *list, size_t extra);
void tokens_add_all(struct formatter *f, struct tokens *list, const token *items, size_t count);
void tokens_free(struct formatter *f, struct tokens *list);

/* Returns where extra more tokens go. The caller adds to count. */
static inline token *tokens_reserve(struct formatter *f, struct tokens *list, size_t extra)
{
    if (list->capacity - list->count <= extra)
        tokens_grow(f, list, extra);
    return list->items + list->count;
}

static inline void tokens_add(struct formatter *f, struct tokens *list, token t)
{
    if (list->count == list->capacity)
        tokens_grow(f, list, 1);
    list->items[list->count++] = t;
}

static inline struct cursor tokens_cursor(const struct tokens *list, size_t from, size_t to)
{
    return from < to ? (struct cursor){list->items + from, list->items + to} : (struct cursor){0};
}

/* One or two 7-bit characters. 0 is no name. */
typedef uint16_t roff_name;

enum { NAME_BASE = 128, NAME_COUNT = NAME_BASE * NAME_BASE };

#define NAME(first, second) ((roff_name)((first) + NAME_BASE * (second)))

struct name_text {
    char text[3];
};

static inline struct name_text name_text(roff_name name)
{
    return (struct name_text){{(char)(name % NAME_BASE), (char)(name / NAME_BASE), '\0'}};
}

#endif
