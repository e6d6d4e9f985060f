#include "base/sink.h"

#include <errno.h>
#include <unistd.h>

enum { WORTH_WRITING = 32768 };

void sink_flush(struct sink *sink)
{
    if (sink->descriptor == SINK_MEMORY)
        return;
    struct buffer *pending = &sink->pending;
    for (size_t done = 0; sink->descriptor >= 0 && !sink->error && done < pending->length;) {
        ssize_t written = write(sink->descriptor, pending->bytes + done, pending->length - done);
        if (written >= 0)
            done += (size_t)written;
        else if (errno != EINTR)
            sink->error = errno;
    }
    sink->flushed += pending->length;
    pending->length = 0;
}

void sink_drain(struct sink *sink)
{
    if (sink->pending.length >= WORTH_WRITING)
        sink_flush(sink);
}
