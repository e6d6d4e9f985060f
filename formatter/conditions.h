/* .if, .ie and .el. */
#ifndef GALLEY_FORMATTER_CONDITIONS_H
#define GALLEY_FORMATTER_CONDITIONS_H

#include "base/buffer.h"

struct conditions {
    struct buffer else_branches; /* a stack with a byte for each .ie: is its .el to be taken? */
};

#endif
