/* Sorts a page's marks into lines of characters, in the order a person would read them. */
#ifndef GALLEY_SIM_LINES_H
#define GALLEY_SIM_LINES_H

#include "base/mark.h"

/* A mark, or several that build one character. Lengths are in device units. */
struct letter {
    struct mark mark;
    uint32_t index; /* of its first mark */
    int advance, em;
    uint32_t block;   /* a column of the page, counted in stream order */
    int32_t baseline; /* of its line; a subscript's own y is lower */
};

/* By block, then baseline, then x. For free(). Rules are left out where they are not typed. */
struct letter *lines_sort(const struct paper *paper, const struct mark_list *marks, size_t *count);

#endif
