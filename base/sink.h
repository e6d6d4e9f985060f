/* Where a device's bytes go: a file descriptor, memory, or nowhere. */
#ifndef GALLEY_BASE_SINK_H
#define GALLEY_BASE_SINK_H

#include "base/buffer.h"

#include <stdbool.h>

enum { SINK_MEMORY = -1, SINK_NOWHERE = -2 };

/* Set the descriptor and zero the rest. Writers add to pending; whoever made the sink frees it. */
struct sink {
    int descriptor;
    struct buffer pending; /* with SINK_MEMORY, everything so far */
    size_t flushed;        /* how many bytes came before those */
    int error;             /* errno of the first failed write, after which bytes are dropped */
};

/* How many bytes it has been given, written or not. */
static inline size_t sink_total(const struct sink *sink)
{
    return sink->flushed + sink->pending.length;
}

void sink_flush(struct sink *sink);

/* Flushes once enough is pending to be worth a system call. */
void sink_drain(struct sink *sink);

#endif
