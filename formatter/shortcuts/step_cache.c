#include "formatter/shortcuts/step_cache.h"

#include "base/memory.h"
#include "formatter/shortcuts/step.h"
#include "formatter/state.h"

#include <stdlib.h>

enum {
    /* A miss is worth this much text. It spares short jobs and long diversions the memory. */
    TOKENS_PER_MISS = 4,
    MOST_BYTES = 4 << 20, /* in all caches */
};

static size_t table_bytes(size_t length)
{
    return (length + 1) * sizeof(struct step *);
}

struct step *step_cache_add(struct formatter *f, struct step_cache *cache, size_t length,
                            size_t distance)
{
    size_t *bytes = &f->macros.step_bytes;
    if (cache->length != length) {
        if (++cache->misses * TOKENS_PER_MISS < length || *bytes + table_bytes(length) > MOST_BYTES)
            return NULL;
        step_cache_free(f, cache);
        cache->steps = memory_new(1, table_bytes(length));
        cache->length = length;
        *bytes += table_bytes(length);
    }
    if (*bytes > MOST_BYTES)
        return NULL;
    *bytes += sizeof(struct step);
    return cache->steps[distance] = memory_new(1, sizeof(struct step));
}

void step_cache_free(struct formatter *f, struct step_cache *cache)
{
    if (cache->steps) {
        for (size_t i = 0; i <= cache->length; i++) {
            f->macros.step_bytes -= cache->steps[i] ? sizeof(struct step) : 0;
            free(cache->steps[i]);
        }
        f->macros.step_bytes -= table_bytes(cache->length);
        free(cache->steps);
    }
    *cache = (struct step_cache){0};
}
