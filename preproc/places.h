/* Where a preprocessor's output came from, told to the next program by the markers of
 * base/source.h. */
#ifndef GALLEY_PREPROC_PLACES_H
#define GALLEY_PREPROC_PLACES_H

#include "base/diag.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* Output placed at this line is about a file, not from it. It may hold the file's name, and so any
 * character, but no equation: the next preprocessor passes it on unread. */
enum { PLACE_WHOLE_FILE = 0 };

/* Copies of file names, since a table or an equation may outlast its file. Zero it to begin. */
struct place_names {
    char **names;
    size_t count, capacity;
};

/* The copy lasts until the names are freed. A run of equal names shares one. */
const char *place_names_keep(struct place_names *names, const char *name);
void place_names_free(struct place_names *names);

/* Where the next program will take the next line to be from. Zero it to begin. */
struct place_tracker {
    struct location next;
    bool one_place;
};

/* Comes before a line, or with one_place before any number of them, and writes a marker if one is
 * needed. The file's name is a kept one: it is compared by address. */
void place_mark(struct place_tracker *tracker, FILE *out, struct location where, bool one_place);

#endif
