/* Which pages are printed, and before which the device stops: -o, +N, -N and -s.
 *
 * Pages are picked by equality with the next number wanted, not by range, so the order of the
 * list and any renumbering matter. The job ends when the list does. */
#ifndef GALLEY_FORMATTER_PAGE_LIST_H
#define GALLEY_FORMATTER_PAGE_LIST_H

#include "formatter/tokens.h"

struct page_choice {
    int number;
    bool onward; /* -N: everything up to N, from wherever the job has got to */
};

struct page_list {
    struct page_choice *choices;
    size_t count, capacity, next;
    int first, last; /* the numbers that turn printing on, and off after them */
    int printing;    /* V7 quirk: a count, which register .P shows */
    int stop_every, since_stop;
};

void page_list_init(struct formatter *f);
void page_list_select(struct formatter *f, const char *text);

/* Between the page that is finished and the one to come. */
void page_list_turn(struct formatter *f, int finished, int coming);

#endif
