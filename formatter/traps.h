/* Traps at places on the page, in a diversion, and after so many input lines. */
#ifndef GALLEY_FORMATTER_TRAPS_H
#define GALLEY_FORMATTER_TRAPS_H

#include "base/limits.h"
#include "formatter/tokens.h"

struct trap {
    int16_t position; /* from the bottom if negative */
    roff_name macro;  /* 0 in a free place */
};

/* Where two traps fall together the earlier in the list wins, and a new one takes the first free
 * place. */
struct traps {
    int count;
    struct trap list[LIMIT_TRAPS];
};

/* Down to the next trap or the foot of the page: register .t. */
int16_t traps_distance(struct formatter *f);

/* After a move down the page from that position. Starts the first trap passed, if any. */
void traps_spring_on_page(struct formatter *f, int from, int distance);
void traps_spring_in_diversion(struct formatter *f);
void traps_count_input_line(struct formatter *f);

#endif
