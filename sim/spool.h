/* Bytes that are appended and read back at random. Past a few megabytes they move to a nameless
 * temporary file, so that memory stays flat. A zeroed struct is an empty spool. */
#ifndef GALLEY_SIM_SPOOL_H
#define GALLEY_SIM_SPOOL_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct spool {
    FILE *file;
    size_t filed;       /* how many bytes are there */
    struct buffer tail; /* the rest */
    bool file_failed;   /* so the rest stays in memory */
};

void spool_add(struct spool *spool, const uint8_t *bytes, size_t length);
size_t spool_length(const struct spool *spool);

/* Copies up to length bytes and returns how many: fewer only at the end or on a read error. Many
 * threads may read at once. */
size_t spool_read(const struct spool *spool, size_t offset, uint8_t *bytes, size_t length);

void spool_free(struct spool *spool);

#endif
