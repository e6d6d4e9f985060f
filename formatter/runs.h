/* Short cuts past reader_next for runs of characters that mean nothing but themselves, which is
 * most of any document. Each has the effect of so many reads, and may stop at any point. */
#ifndef GALLEY_FORMATTER_RUNS_H
#define GALLEY_FORMATTER_RUNS_H

#include "formatter/tokens.h"

/* In copy mode, up to a character of any of these reader classes. With NULL they are dropped. */
void run_copy(struct formatter *f, struct tokens *into, unsigned stop_classes);

/* A name of two plain characters, or one before a space or newline; otherwise 0. */
roff_name run_name(struct formatter *f);

/* In a text line, up to a character of any of these reader classes. Returns the width added. */
int run_text(struct formatter *f, struct tokens *into, unsigned stop_classes);

/* In filled text, between words: adds whole words straight to the line while they fit. */
void run_words(struct formatter *f);

#endif
