/* Short cuts past reader_next for runs of characters that mean nothing but themselves, which is
 * most of any document. Each has the effect of so many reads, and may stop at any point. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_RUNS_H
#define GALLEY_FORMATTER_SHORTCUTS_RUNS_H

#include "formatter/tokens.h"

/* In copy mode, up to a character of any of these reader classes. With NULL they are dropped. */
void run_copy(struct formatter *f, struct tokens *into, unsigned stop_classes);

/* The x or (xx of an escape, if it is written out; otherwise 0. With for_register, no sign either.
 */
roff_name run_escape_name(struct formatter *f, bool for_register);

/* Outside copy mode, up to the delimiter or a character of any of these reader classes. Returns the
 * width added. */
int run_text(struct formatter *f, struct tokens *into, unsigned stop_classes, int delimiter);

#endif
