/* From the options in a recipe to the machine they describe. */
#ifndef GALLEY_CLI_SIMULATOR_SETUP_H
#define GALLEY_CLI_SIMULATOR_SETUP_H

#include "base/diag.h"
#include "base/machine.h"
#include "sim/recipe.h"

/* Whether -T with this name means the C/A/T, of either model. */
bool setup_is_typesetter(const char *device);

/* The machine for the recipe's device (the C/A/T if it has none), for free(). NULL, with a message,
 * if an option is wrong. */
struct machine *setup_machine(const struct recipe *recipe, struct diag *diag);

#endif
