/* Reads a descriptor one read() at a time, undoing gzip if that is what comes. */
#ifndef GALLEY_CLI_PIPELINE_READER_H
#define GALLEY_CLI_PIPELINE_READER_H

#include "base/buffer.h"
#include "base/diag.h"

#include <stdbool.h>
#include <zlib.h>

enum reader_status { READER_MORE, READER_ENDED, READER_FAILED };

/* Zero it and set the first two to begin. */
struct reader {
    const char *name; /* for messages */
    int descriptor;

    enum { READER_UNTRIED, READER_PLAIN, READER_GZIP } form;
    struct buffer raw; /* read, and not yet passed on */
    z_stream gzip;
    bool mid_member;
};

/* Appends what has come, which may be nothing. A failure has been reported. */
enum reader_status reader_read(struct reader *reader, struct buffer *bytes, struct diag *diag);

/* Leaves the descriptor open. */
void reader_free(struct reader *reader);

#endif
