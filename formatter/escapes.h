/* What follows the escape character. */
#ifndef GALLEY_FORMATTER_ESCAPES_H
#define GALLEY_FORMATTER_ESCAPES_H

#include "formatter/tokens.h"

/* Returns the token that the escape stands for, or 0 if it only had an effect. */
token escape_interpret(struct formatter *f);

#endif
