/* troff's devices: the C/A/T codeword generator, and the ASCII approximation of troff -a. */
#ifndef GALLEY_CAT_GENERATOR_H
#define GALLEY_CAT_GENERATOR_H

#include "base/device.h"

#include <stdbool.h>
#include <stdio.h>

struct cat_generator_options {
    bool no_feed;        /* -f: no trailer, and no stop at the end */
    bool gcos;           /* -g: label every stop with the fonts */
    bool single_pass;    /* -x: scan each line once, changing size as often as it takes */
    int forced_points;   /* -p: flash everything at this size; or 0 */
    FILE *announcements; /* -S: told of each stop; or NULL */
};

struct device *cat_generator_new(struct sink *sink, const struct cat_generator_options *options);
struct device *cat_ascii_new(struct sink *sink);

#endif
