/* .rd: text taken from the standard input in the middle of a document. */
#ifndef GALLEY_FORMATTER_INSERTION_H
#define GALLEY_FORMATTER_INSERTION_H

#include "formatter/tokens.h"

/* 0 once the insertion has ended. */
token insertion_next(struct formatter *f);

#endif
