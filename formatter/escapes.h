/* What follows the escape character. */
#ifndef GALLEY_FORMATTER_ESCAPES_H
#define GALLEY_FORMATTER_ESCAPES_H

#include "formatter/tokens.h"

/* Returns the token that the escape stands for, or 0 if it only had an effect. */
token escape_interpret(struct formatter *f);

/* The code for an escape that stands for one character, in copy mode too. 0 for the others. */
int escape_character(const struct formatter *f, int letter);

#endif
