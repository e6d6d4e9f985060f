/* otroff and onroff: one formatter, wired to one device or the other. */
#ifndef GALLEY_CLI_FILTERS_ROFF_COMMAND_H
#define GALLEY_CLI_FILTERS_ROFF_COMMAND_H

#include "base/device.h"

/* Returns the exit status. */
int roff_command(enum device_kind kind, int argc, char **argv);

#endif
