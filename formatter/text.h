/* Input lines that are text, filled or not.
 *
 * A trap only queues its macro, so when one springs in the middle of a line this returns to the
 * main loop, and is called again for the rest of the line once the macro has been read. */
#ifndef GALLEY_FORMATTER_TEXT_H
#define GALLEY_FORMATTER_TEXT_H

#include "formatter/tokens.h"

void text_line(struct formatter *f);

/* The style bits for which a terminal may underline. V7 quirk: the underline font's position is
 * used as a mask, not compared. */
token text_underlining_mask(const struct formatter *f);

/* Applies a terminal's rules for what is underlined. */
token text_underline(const struct formatter *f, token t);

/* The same to the next token. */
token text_next(struct formatter *f);

#endif
