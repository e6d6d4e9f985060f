/* col: rewrites a terminal stream so that the paper only ever moves forward. */
#ifndef GALLEY_TELETYPE_COL_COL_H
#define GALLEY_TELETYPE_COL_COL_H

#include "base/diag.h"

#include <stdbool.h>
#include <stdio.h>

struct col_options {
    bool no_backspaces; /* -b: of the characters in one place, keep the last */
    bool half_lines;    /* -f: the device can feed half a line */
    bool no_tabs;       /* -x */
};

/* Filters all of in. Trouble with the input goes to diag; the caller checks out for errors. */
void col_filter(const struct col_options *options, FILE *in, FILE *out, struct diag *diag);

#endif
