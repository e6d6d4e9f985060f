/* A stream names neither its fonts nor its page length, but its source may. */
#ifndef GALLEY_CLI_SIMULATOR_PREAMBLE_H
#define GALLEY_CLI_SIMULATOR_PREAMBLE_H

#include "sim/recipe.h"

#include <stdint.h>

/* Takes the .fp and .pl requests that come before any text, outside definitions, into a recipe
 * that has a device. Options already set are left alone. */
void preamble_read(struct recipe *recipe, const uint8_t *bytes, size_t length);

#endif
