/* Tabs, leaders and fields. They are worked out on input, from the start of the input line. */
#ifndef GALLEY_FORMATTER_TABS_H
#define GALLEY_FORMATTER_TABS_H

#include "formatter/tokens.h"

enum tab_alignment { TAB_LEFT, TAB_CENTRE, TAB_RIGHT };

struct tab_stop {
    int position; /* 0 ends the list */
    enum tab_alignment alignment;
};

struct tab_stops {
    struct tab_stop *items;
    size_t capacity;
};

void tabs_set_defaults(const struct formatter *f, struct tab_stops *stops);

/* Given a tab, a leader or the field delimiter, returns the token that stands in its place, or 0.
 * Fill characters and any aligned text follow as input. */
token tabs_interpret(struct formatter *f, int code);

#endif
