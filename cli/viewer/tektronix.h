/* The command lines of tc and tk, which in 1979 showed troff's and nroff's output on a Tektronix
 * storage tube. Under those names the viewer takes their options. */
#ifndef GALLEY_CLI_VIEWER_TEKTRONIX_H
#define GALLEY_CLI_VIEWER_TEKTRONIX_H

#include "cli/simulator/options.h"
#include "sim/view/viewer.h"

/* "tc" or "tk" if that is what the path names; otherwise NULL. */
const char *tektronix_program(const char *path);

/* Like options_parse, for the program that argv[0] names. Messages go to the setup's diag. */
enum options_result tektronix_parse(struct options *options, struct viewer_setup *setup, int argc,
                                    char **argv);

#endif
