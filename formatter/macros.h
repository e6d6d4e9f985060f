/* The one name space of requests, macros, strings and diversions. */
#ifndef GALLEY_FORMATTER_MACROS_H
#define GALLEY_FORMATTER_MACROS_H

#include "formatter/shortcuts/step_cache.h"
#include "formatter/tokens.h"

/* V7 stored text in blocks of a temporary file, which .pm reports. */
enum { V7_BLOCK_WORDS = 128 };

/* Stored text, shared by its name and by whoever is reading it or diverting into it. */
struct text {
    struct tokens tokens;
    unsigned users;
    unsigned diversions;      /* open on it; a reader must not chase what they add */
    bool machine_made;        /* by a macro package or a preprocessor */
    size_t unreachable_words; /* that V7 stored beyond an end mark, for .pm */
    struct step_cache steps;
    struct text *outgrown; /* earlier storage that a reader may still be pointing into */
};

struct request;

/* Exactly one of request and text is set, unless the place is free. */
struct macro {
    const struct request *request;
    struct text *text;
    roff_name name;
};

struct macros {
    size_t count;                   /* places ever used */
    size_t first_free;              /* none before it is */
    uint64_t requests_moved;        /* times that one has lost its name */
    size_t step_bytes;              /* in the caches of all texts */
    struct text *spare;             /* unused, and kept with its storage */
    uint16_t places[NAME_COUNT];    /* by name: an index into table, plus 1 */
    struct macro table[NAME_COUNT]; /* in the order that .pm lists */
};

/* NULL if the name means nothing. */
const struct macro *macros_find(const struct formatter *f, roff_name name);

/* NULL unless it is a macro, string or diversion. */
struct text *macros_find_text(const struct formatter *f, roff_name name);

void macros_add_request(struct formatter *f, roff_name name, const struct request *request);

/* Gives the name a new, empty text in place of whatever it meant. */
struct text *macros_define(struct formatter *f, roff_name name);

void macros_free(struct formatter *f);

void text_append(struct formatter *f, struct text *text, const token *items, size_t count);

static inline size_t text_v7_words(token t)
{
    return token_code(t) == CODE_LINE_SPACING ? 2 : 1;
}

/* Takes NULL too. */
void text_release(struct formatter *f, struct text *text);

#endif
