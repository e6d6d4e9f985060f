/* What galley prints for --help and --version. */
#ifndef GALLEY_CLI_SIMULATOR_HELP_H
#define GALLEY_CLI_SIMULATOR_HELP_H

#include "cli/simulator/options.h"

void help_print_overview(FILE *out);
void help_print_command(FILE *out, enum command command);
void help_print_version(FILE *out);

#endif
