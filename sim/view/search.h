/* A search through a job. It goes a page at a time, so that the window stays alive during a long
 * one: first to the next match, then through the rest to count them. */
#ifndef GALLEY_SIM_VIEW_SEARCH_H
#define GALLEY_SIM_VIEW_SEARCH_H

#include "sim/view/shelf.h"

struct hit {
    size_t page;
    size_t index; /* among that page's matches */
};

/* A zeroed struct is no search. */
struct search {
    char *phrase;   /* NULL if there is none */
    size_t *counts; /* of matches, by page; SIZE_MAX until counted */
    size_t page_count;
    size_t counted; /* every page before this one has been */
    bool found;     /* so hit is valid */
    struct hit hit;
    bool backward;
    size_t next_page;  /* the one to try for a hit */
    size_t pages_left; /* to try; 0 when no hit is being sought */
};

/* Seeks the first match on the page or after it, going round the end. */
void search_start(struct search *search, const char *phrase, size_t page_count, size_t page);
void search_end(struct search *search);

/* For when the pages have changed: keeps the phrase, and counts again without moving. */
void search_recount(struct search *search, size_t page_count);

/* Seeks the match after or before the hit; or from the page, if the reader has left the hit's.
 * True if it is at hand; otherwise search_work will come to it. */
bool search_again(struct search *search, size_t page, bool backward);

bool search_is_busy(const struct search *search);

static inline bool search_is_seeking(const struct search *search)
{
    return search->pages_left > 0;
}

/* Reads one page. True if that gave the hit being sought. */
bool search_work(struct search *search, struct shelf *shelf);

/* The first mark of the hit, or NULL. */
const struct mark *search_hit_mark(const struct search *search, struct shelf *shelf);

/* Appends "match 3 of 17", "no match" or the like. */
void search_describe(const struct search *search, struct buffer *text);

#endif
