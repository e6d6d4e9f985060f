/* The words that a document has defined. A zeroed struct has none. */
#ifndef GALLEY_PREPROC_EQN_DEFINITIONS_H
#define GALLEY_PREPROC_EQN_DEFINITIONS_H

#include <stddef.h>

struct eqn_definitions {
    struct eqn_definition *slots; /* an open hash table, at most half full */
    size_t slot_count;            /* a power of two */
    size_t count;
    size_t bytes; /* in all names and texts */
};

void eqn_definitions_free(struct eqn_definitions *definitions);

/* Copies both strings. A NULL text leaves the name undefined. */
void eqn_definitions_set(struct eqn_definitions *definitions, const char *name, const char *text);

/* NULL if the name is not defined. */
const char *eqn_definitions_find(const struct eqn_definitions *definitions, const char *name);

#endif
