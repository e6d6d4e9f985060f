/* Moving down the page or the diversion, and turning pages. Lengths are in device units. */
#ifndef GALLEY_FORMATTER_PAGE_H
#define GALLEY_FORMATTER_PAGE_H

#include "formatter/environment.h"

enum { BEFORE_FIRST_PAGE = -1 }; /* register nl */

struct page {
    int16_t length;
    struct setting offset;
    int16_t saved_space;  /* .sv */
    int diverted_spacing; /* read from a diversion for the next line, whichever that is; or 0 */

    bool trap_sprung; /* since the last break: its macro is waiting to be read */
    bool ejecting;
    int eject_depth; /* of the frame that asked; the eject resumes as traps return to it */

    int number_character; /* .pc */
    bool number_is_set;
    int16_t next_number;
    long count;
};

void page_init(struct formatter *f);

/* Register .d. */
int16_t page_position(struct formatter *f);

/* Starts the first page if it is due, and says so. */
bool page_begin_first(struct formatter *f);
void page_turn(struct formatter *f);

/* Ends the output line, moves down, and starts any trap that this reaches. */
void page_advance(struct formatter *f, int spacing);
void page_note_high_water(struct formatter *f);

/* Breaks, then spaces as far as the next trap at most. */
void page_space(struct formatter *f, int distance);

void page_eject(struct formatter *f, int depth);

/* Continues an eject if a trap macro has just run out. */
bool page_resume_eject(struct formatter *f);

#endif
