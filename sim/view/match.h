/* Finds a phrase in a page's text the way a reader would: across line ends and words broken by a
 * hyphen, whatever the accents or the shape of a quote or dash, and in either case unless it has a
 * capital. */
#ifndef GALLEY_SIM_VIEW_MATCH_H
#define GALLEY_SIM_VIEW_MATCH_H

#include <stdbool.h>
#include <stddef.h>

/* In bytes of the text. */
struct match {
    size_t start, end;
};

/* Replaces the match with the next one that starts at or after its end, so a zeroed match finds
 * the first. Both strings are UTF-8. A phrase with nothing but spaces is never found. */
bool match_next(const char *phrase, const char *text, struct match *match);

#endif
