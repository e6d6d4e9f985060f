/* The command line that oeqn and oneqn share. */
#ifndef GALLEY_CLI_FILTERS_EQN_COMMAND_H
#define GALLEY_CLI_FILTERS_EQN_COMMAND_H

#include "preproc/eqn/eqn.h"

/* Returns the exit status. */
int eqn_command(enum eqn_device device, int argc, char **argv);

#endif
