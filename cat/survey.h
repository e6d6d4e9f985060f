/* A line as measured before any of it is sent. Lengths are in units. */
#ifndef GALLEY_CAT_SURVEY_H
#define GALLEY_CAT_SURVEY_H

#include "base/device.h"
#include "cat/codes.h"
#include "cat/strikes.h"

struct cat_survey {
    size_t first;                  /* the token after the opening motions */
    int64_t left, right;           /* its ends, from the page offset */
    int64_t drop;                  /* the sum of its vertical motions */
    int sizes[CAT_SIZE_COUNT + 1]; /* in order of first use */
    int size_count;
};

struct cat_survey cat_survey_line(struct cat_strikes *strikes, const struct device_line *line);

#endif
