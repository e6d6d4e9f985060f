/* .if, .ie and .el. */
#ifndef GALLEY_FORMATTER_CONDITIONS_H
#define GALLEY_FORMATTER_CONDITIONS_H

#include "base/buffer.h"

#include <stdbool.h>

struct formatter;

struct conditions {
    struct buffer else_branches; /* a stack with a byte for each .ie: is its .el to be taken? */
};

/* Makes the body the next input line. */
void conditions_take_body(struct formatter *f);

/* Reads past the body, of which that many blocks are open already. */
void conditions_skip_body(struct formatter *f, size_t depth);

/* After .ie, and for .el: whether that is to be taken. */
void conditions_expect_else(struct formatter *f, bool taken);
bool conditions_take_else(struct formatter *f);

#endif
