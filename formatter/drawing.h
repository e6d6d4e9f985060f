/* The escapes that build a figure from characters and motions: \l, \L, \b and \o. */
#ifndef GALLEY_FORMATTER_DRAWING_H
#define GALLEY_FORMATTER_DRAWING_H

#include "formatter/tokens.h"

/* Reads the argument, and makes the figure the next input. */
void drawing_interpret(struct formatter *f, int letter);

/* Replaces the scratch stack from start upwards with those characters struck over each other. */
void drawing_overstrike(struct formatter *f, size_t start);

/* V7 quirk: style bits and a motion's length share a word, so where it styles a token without
 * looking, as it does the hyphen after one, a motion lends bits of its length. */
token drawing_style_of_motion(token motion);

#endif
