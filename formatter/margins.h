/* What goes beside the text of a line: its number, and the margin character. */
#ifndef GALLEY_FORMATTER_MARGINS_H
#define GALLEY_FORMATTER_MARGINS_H

#include "formatter/tokens.h"

struct line_numbering {
    bool on;
    int multiple;           /* only these numbers are printed */
    int separation, indent; /* in digit widths */
    int unnumbered;         /* lines still to pass over */
    token style;
};

struct margin_character {
    token character; /* or 0 */
    int distance;    /* in device units */
    bool on;
    bool printed; /* if not, it marks one line even after being turned off */
};

void margins_put_number(struct formatter *f);
void margins_put_character(struct formatter *f);

#endif
