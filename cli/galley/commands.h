/* The commands of galley, apart from view, which is a program of its own. */
#ifndef GALLEY_CLI_GALLEY_COMMANDS_H
#define GALLEY_CLI_GALLEY_COMMANDS_H

#include "cli/simulator/options.h"

enum exit_status command_render(const struct options *options, struct diag *diag);
enum exit_status command_dump(const struct options *options, struct diag *diag);
enum exit_status command_text(const struct options *options, struct diag *diag);
enum exit_status command_diff(const struct options *options, struct diag *diag);
enum exit_status command_check(const struct options *options, struct diag *diag);

#endif
