/* The steps of a macro that runs often. */
#ifndef GALLEY_FORMATTER_SHORTCUTS_STEP_CACHE_H
#define GALLEY_FORMATTER_SHORTCUTS_STEP_CACHE_H

#include "formatter/tokens.h"

struct step;

/* Zero it to begin with. */
struct step_cache {
    struct step **steps; /* by the distance from a line's start to the end of the text */
    size_t length;       /* of the text, when those were compiled; 0 if there are none */
    size_t misses;       /* lines compiled and not kept */
};

/* A new step to compile that line into, or NULL if it is not yet worth keeping one. */
struct step *step_cache_add(struct formatter *f, struct step_cache *cache, size_t length,
                            size_t distance);

void step_cache_free(struct formatter *f, struct step_cache *cache);

#endif
