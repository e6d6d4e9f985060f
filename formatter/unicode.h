/* Sets characters beyond ASCII with what the typesetter has. */
#ifndef GALLEY_FORMATTER_UNICODE_H
#define GALLEY_FORMATTER_UNICODE_H

#include "formatter/tokens.h"

/* Makes the character's spelling the next input, or warns that it has none. */
void unicode_spell(struct formatter *f, uint32_t code_point);

/* If the code point is a combining accent that can go on the character, merges it in. */
bool unicode_combine(token *character, uint32_t code_point);

#endif
