/* The requests that read text in copy mode and store it, ignore it or print it as a message. */
#ifndef GALLEY_FORMATTER_DEFINITIONS_H
#define GALLEY_FORMATTER_DEFINITIONS_H

#include "formatter/tokens.h"

/* Pops the scratch stack, from start upwards, into a macro or string. The old meaning has lasted
 * until now. */
void definitions_store(struct formatter *f, roff_name name, size_t start, bool append);

#endif
