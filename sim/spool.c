#include "sim/spool.h"

#include <string.h>
#include <unistd.h>

enum { HELD_IN_MEMORY = 4 << 20 };

static bool file_tail(struct spool *spool)
{
    if (!spool->file)
        spool->file = tmpfile();
    size_t length = spool->tail.length;
    if (!spool->file || write(fileno(spool->file), spool->tail.bytes, length) != (ssize_t)length)
        return false;
    spool->filed += length;
    spool->tail.length = 0;
    return true;
}

void spool_add(struct spool *spool, const uint8_t *bytes, size_t length)
{
    if (spool->tail.length > HELD_IN_MEMORY && !spool->file_failed)
        spool->file_failed = !file_tail(spool);
    buffer_add(&spool->tail, bytes, length);
}

size_t spool_length(const struct spool *spool)
{
    return spool->filed + spool->tail.length;
}

static size_t at_most(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t spool_read(const struct spool *spool, size_t offset, uint8_t *bytes, size_t length)
{
    if (offset >= spool_length(spool))
        return 0;
    length = at_most(length, spool_length(spool) - offset);
    size_t from_file = offset < spool->filed ? at_most(length, spool->filed - offset) : 0;
    if (from_file > 0 &&
        pread(fileno(spool->file), bytes, from_file, (off_t)offset) != (ssize_t)from_file)
        return 0;
    if (length > from_file) {
        size_t in_tail = offset + from_file - spool->filed;
        memcpy(bytes + from_file, spool->tail.bytes + in_tail, length - from_file);
    }
    return length;
}

void spool_free(struct spool *spool)
{
    if (spool->file)
        (void)fclose(spool->file);
    buffer_free(&spool->tail);
    *spool = (struct spool){0};
}
