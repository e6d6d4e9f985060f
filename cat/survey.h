/* A line as laid out before any of it is sent. Lengths are in units. */
#ifndef GALLEY_CAT_SURVEY_H
#define GALLEY_CAT_SURVEY_H

#include "base/device.h"
#include "cat/codes.h"
#include "cat/strikes.h"

/* A token other than a motion across. Places count only those motions and plain strikes, and wrap,
 * as the encoder's totals do. */
struct cat_item {
    uint32_t place;
    uint32_t strike; /* a plain strike, or else CAT_NOT_PLAIN plus the token's index in the line */
};

/* Zero it to begin with. The items are kept for the next line, and are the owner's to free. */
struct cat_survey {
    struct cat_item *items;
    size_t count, capacity;
    uint32_t end;                  /* the place after the last */
    int64_t left, right;           /* the line's ends, from the page offset */
    int64_t drop;                  /* the sum of its vertical motions */
    int sizes[CAT_SIZE_COUNT + 1]; /* in order of first use */
    int size_count;
};

void cat_survey_line(struct cat_survey *survey, struct cat_strikes *strikes,
                     const struct device_line *line);

#endif
