/* The viewer's main loop, which joins its inputs, its state and its window. */
#ifndef GALLEY_CLI_VIEWER_LOOP_H
#define GALLEY_CLI_VIEWER_LOOP_H

#include "cli/simulator/options.h"
#include "sim/view/viewer.h"

/* Shows the files of the options until the reader quits. Two files are two jobs, overlaid; any
 * other number makes one. The setup's names are filled in here. Trouble goes to its diag. */
void loop_view_files(const struct options *options, struct viewer_setup setup);

#endif
